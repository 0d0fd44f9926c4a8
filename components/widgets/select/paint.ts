import { fromEdges, inset, type Rect } from '../../../core/base/rect.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import type { ListController } from '../../lists/controller.js';
import { fromEnd, fromStart, middle } from '../../rows/boxes.js';
import { type Entries, isHeading } from './entries.js';
import { groupOf } from './option.js';
import { LIST_PADDING } from './styles.js';

export interface ValueLook {
  /** Of a label inside the box. */
  readonly labelWidth: number | null;
  /** The labels of the chosen options, or what stands in for them. */
  readonly text: string;
  /** How many options `text` names. */
  readonly count: number;
  /** Shown where several labels do not fit. */
  countText(): string;
  readonly hasFailed: boolean;
  readonly mark: 'spinner' | 'chevron-up' | 'chevron-down';
}

/** Draws what is in a select's `box`. */
export function paintValue(cx: DrawCx, box: Rect, look: ValueLook): void {
  const { contentRect: rect, colors, sizes } = cx;
  const { padding, checkBox: markSize } = sizes;
  const { labelWidth, text, count, mark } = look;
  const start =
    padding + (labelWidth === null ? cx.rect.width - box.width : labelWidth + sizes.fontSize * 0.7);
  const usual = count > 0 || cx.variant ? colors.onButton : colors.mutedText;
  const color = cx.disabled ? cx.textColor : look.hasFailed && !cx.variant ? colors.error : usual;
  const room = fromStart(cx, rect, start, rect.width - start - markSize - padding);
  const isCrowded = count > 1 && cx.measureTextUpTo(room.width, text) > room.width;
  cx.text(room, isCrowded ? look.countText() : text, { color, align: labelWidth === null ? 'start' : 'end' });
  const markBox = middle(fromEnd(cx, rect, padding / 2, markSize), markSize);
  if (mark === 'spinner') cx.spinner(inset(markBox, 1));
  else cx.mark(markBox, mark);
}

export interface ListLook {
  readonly multiple: boolean;
  /** What it says while it has no rows. */
  readonly message: string;
  /** The row that tells of a failed load, which is no option. */
  readonly retryRow: Element;
}

/** Draws the rows in view of a select's list, from `top` down. */
export function paintEntries(
  cx: DrawCx,
  top: number,
  list: ListController<Element>,
  entries: Entries,
  look: ListLook,
): void {
  const { colors, rect, sizes } = cx;
  const { padding, checkBox: markSize } = sizes;
  const { view, active } = list;
  const body = fromEdges(
    LIST_PADDING,
    top + LIST_PADDING,
    rect.width - LIST_PADDING,
    rect.height - LIST_PADDING,
  );
  if (entries.count === 0) cx.text(fromStart(cx, body, padding), look.message, { color: colors.mutedText });

  const paintEntry = (row: Rect, index: number): void => {
    const [entry, label] = [entries.all[index], entries.labelAt(index)];
    const start = groupOf(entry) ? padding * 2 : padding;
    const room = fromStart(cx, row, start, row.width - start - padding / 2 - markSize);
    if (isHeading(entry)) return cx.text(room, label, { color: colors.mutedText, bold: true });
    cx.row = index === active ? 'pointed' : 'other';
    if (index === active) cx.selection(row, 'both');
    if (entry === look.retryRow) return cx.text(room, label, { color: colors.error });
    const mark = middle(fromEnd(cx, row, padding / 2, markSize), markSize);
    if (look.multiple) cx.checkBox(mark, list.isSelected(index));
    else if (list.isSelected(index)) cx.mark(mark, 'check');
    cx.text(room, label, { color: entries.isEnabled(index) ? colors.text : colors.disabledText });
  };

  const lane = fromStart(cx, body, 0, view.width);
  const [first, end] = view.near();
  cx.withClipRegion(body, () => {
    for (let index = first; index < Math.min(end, entries.count); index++)
      paintEntry({ ...lane, y: body.y + view.offsetOf(index), height: view.rowHeight }, index);
  });
}
