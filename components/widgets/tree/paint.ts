import { fade } from '../../../core/base/color.js';
import { inset, type Rect } from '../../../core/base/rect.js';
import { folded } from '../../../core/base/search.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import type { TextEffect } from '../../../core/draw/text.js';
import { fromStart, middle } from '../../rows/boxes.js';
import { drawIcon, drawLeadingIcon, ICON } from '../../rows/icons.js';
import type { CheckState } from './checks.js';
import { FIRST_TOGGLE, type RowGeometry, toggleState, type TreeToggle } from './geometry.js';
import type { TreeNode } from './nodes.js';

/** What a row shows, to the eye and to assistive technology. */
export interface RowState {
  readonly geometry: RowGeometry;
  readonly toggles: readonly TreeToggle[];
  readonly open: boolean;
  readonly loading: boolean;
  /** Why its children are missing. */
  readonly failure: string | undefined;
  /** `null` in a tree that has no check boxes. */
  readonly checked: CheckState | null;
}

export interface RowLook extends RowState {
  readonly words: readonly string[];
  /** It is being dragged. */
  readonly lifted: boolean;
  readonly hoveredPart: number | undefined;
}

export function paintRow(cx: DrawCx, row: Rect, node: TreeNode, look: RowLook): void {
  const { geometry, failure } = look;
  const { colors, sizes } = cx;
  const square = (start: number, side: number): Rect =>
    middle(fromStart(cx, row, start + Math.round((geometry.slot - side) / 2), side), side);
  const color = look.lifted ? colors.disabledText : cx.textColor;
  const quiet = cx.disabled || look.lifted ? color : colors.mutedText;

  const chevron = square(geometry.chevronStart(node.depth), sizes.checkBox);
  if (look.loading) cx.spinner(inset(chevron, 1));
  else if (node.expandable)
    cx.mark(chevron, look.open ? 'chevron-down' : cx.rtl ? 'chevron-left' : 'chevron-right');
  if (look.checked !== null)
    cx.checkBox(square(geometry.checkStart(node.depth), sizes.checkBox), look.checked);

  let start = geometry.contentStart(node.depth);
  start += drawLeadingIcon(cx, row, start, node.item.icon ?? '', quiet);
  const room = (): Rect => fromStart(cx, row, start, geometry.togglesStart - start - 2);
  cx.text(room(), node.label, { color, effects: matchesIn(cx, node.label, look.words) });
  if (failure) {
    start += cx.measureTextUpTo(row.width, node.label) + sizes.padding;
    cx.text(room(), failure, { color: colors.error });
  }

  look.toggles.forEach((toggle, index) => {
    const on = toggleState(node, toggle);
    if (on === undefined) return;
    const at = geometry.toggleStart(index);
    const pad = square(at, geometry.slot - 4);
    if (look.hoveredPart === FIRST_TOGGLE + index)
      cx.roundedBox(pad, cx.radiusOf(pad), fade(colors.text, 0.1));
    if (!toggle.icon) return cx.checkBox(square(at, sizes.checkBox), on);
    const tint = on ? color : toggle.offIcon ? quiet : fade(quiet, 0.45);
    drawIcon(cx, square(at, Math.round(sizes.fontSize * ICON)), (!on && toggle.offIcon) || toggle.icon, tint);
  });
}

function matchesIn(cx: DrawCx, label: string, words: readonly string[]): TextEffect[] | undefined {
  if (words.length === 0) return undefined;
  // Folding can change the length, so each folded letter keeps the span of the character that it came from.
  const spans: [start: number, end: number][] = [];
  let plain = '';
  for (const { 0: character, index } of label.matchAll(/.\p{M}*/gsu)) {
    plain += folded(character);
    while (spans.length < plain.length) spans.push([index, index + character.length]);
  }
  return words
    .filter((word) => plain.includes(word))
    .map((word) => {
      const at = plain.indexOf(word);
      return {
        start: spans[at][0],
        end: spans[at + word.length - 1][1],
        underline: true,
        color: cx.colors.accentText,
      };
    });
}

/** The line that shows where dragged rows would go, at the top of `row`. */
export function paintGap(cx: DrawCx, row: Rect, start: number): void {
  cx.roundedBox(
    { ...fromStart(cx, row, start, row.width - start - 4), y: row.y - 1, height: 2 },
    1,
    cx.colors.accent,
  );
}
