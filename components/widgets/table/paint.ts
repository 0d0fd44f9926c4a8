import { fade } from '../../../core/base/color.js';
import { inset, type Rect } from '../../../core/base/rect.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import type { TextOptions } from '../../../core/draw/text.js';
import { EDGE } from '../../lists/styles.js';
import { fromEnd, fromStart, middle } from '../../rows/boxes.js';
import { numberWithin } from '../../rows/fit-number.js';
import type { TableAccess } from './access.js';
import { cellText, reportFault } from './cell-text.js';
import type { TableColumn, TableRow } from './columns.js';
import { canSort } from './header.js';

const [HEADER_TINT, STRIPE_TINT, HOVER_TINT] = [0.04, 0.03, 0.06];
const optionsFor = (tabular: boolean): Record<string, TextOptions> => ({
  start: { align: 'start', tabular },
  center: { align: 'center', tabular },
  end: { align: 'end', tabular },
});
const [AS_TEXT, AS_NUMBER] = [optionsFor(false), optionsFor(true)];

export function cellBox(cx: DrawCx, { layout, view }: TableAccess, row: Rect, at: number): Rect {
  return fromStart(cx, row, layout.edges[at] - view.start, layout.widthOf(at));
}

function alignmentOf(column: TableColumn, value: unknown): 'start' | 'center' | 'end' {
  if (column.align) return column.align;
  if (column.editor === 'checkbox') return 'center';
  return typeof value === 'number' && !column.draw ? 'end' : 'start';
}

const paddingOf = (cx: DrawCx): number => Math.round(cx.sizes.fontSize * 0.6);

export function paintRow(
  cx: DrawCx,
  table: TableAccess,
  box: Rect,
  index: number,
  [first, end]: number[],
): void {
  const row = table.source.rowAt(index);
  if (!row) return;
  if (index % 2) cx.roundedBox(box, 0, fade(cx.colors.text, STRIPE_TINT));
  for (let at = first; at < end; at++)
    if (!table.isEditing(index, at))
      paintCell(cx, table, cellBox(cx, table, box, at), table.layout.all[at], row);
}

function paintCell(cx: DrawCx, table: TableAccess, box: Rect, column: TableColumn, row: TableRow): void {
  const value: unknown = row[column.key];
  if (column.draw) {
    try {
      return cx.withClipRegion(box, () => column.draw!(cx, box, value, row));
    } catch (error) {
      reportFault(column, error);
    }
  }
  if (column.editor === 'checkbox') {
    const side = cx.sizes.checkBox;
    return cx.checkBox(middle(inset(box, Math.round((box.width - side) / 2), 0), side), Boolean(value));
  }
  const isNumber = typeof value === 'number';
  const options = (isNumber ? AS_NUMBER : AS_TEXT)[alignmentOf(column, value)];
  const [room, text] = [inset(box, paddingOf(cx), 0), cellText(table, column, row)];
  cx.text(
    room,
    isNumber ? numberWithin(cx, room.width, text, column.format ? null : '').text : text,
    options,
  );
}

export function headerBox(cx: DrawCx, { view }: TableAccess): Rect {
  return { ...inset(cx.rect, EDGE), height: view.header };
}

export function paintHeader(cx: DrawCx, table: TableAccess, [first, end]: number[]): void {
  const { colors, sizes } = cx;
  const { layout, sort, hovered } = table;
  const header = headerBox(cx, table);
  const radius = table.appearance === 'framed' ? Math.max(0, cx.radiusOf(cx.rect) - EDGE) : 0;
  cx.roundedBox(header, [radius, radius, 0, 0], fade(colors.text, HEADER_TINT));
  cx.separator({ ...header, y: header.y + header.height - 1, height: 1 });
  cx.withClipRegion(header, () => {
    for (let at = first; at < end; at++) {
      const [column, box] = [layout.all[at], cellBox(cx, table, header, at)];
      if (hovered?.index === -1 && hovered.part === at && canSort(table, at))
        cx.roundedBox(inset(box, 1), cx.radiusOf(box), fade(colors.text, HOVER_TINT));
      const align = alignmentOf(column, table.source.all[0]?.[column.key]);
      let room = inset(box, paddingOf(cx), 0);
      if (sort?.key === column.key) {
        const side = sizes.checkBox;
        const mark = (align === 'end' ? fromStart : fromEnd)(cx, box, 2, side);
        cx.mark(middle(mark, side), sort.direction === 'ascending' ? 'chevron-up' : 'chevron-down');
        room = (align === 'end' ? fromEnd : fromStart)(cx, room, 0, room.width + paddingOf(cx) - side - 2);
      }
      cx.text(room, column.label, {
        align,
        bold: true,
        color: cx.disabled ? cx.textColor : colors.mutedText,
      });
      if (layout.edges[at + 1] - table.view.start < table.view.width - 1)
        cx.separator(inset(fromEnd(cx, box, 0, 1), 0, Math.round(box.height / 5)));
    }
  });
}
