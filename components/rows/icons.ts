import { css } from 'lit';
import type { Color } from '../../core/base/color.js';
import type { Rect } from '../../core/base/rect.js';
import { singleton } from '../../core/base/singleton.js';
import type { DrawCx } from '../../core/draw/draw-cx.js';
import { fromStart, middle } from './boxes.js';
import { IconCache } from './icon-cache.js';

/** In ems: the side of an icon, and the gap between it and a label. */
export const ICON = 1.25;
const GAP = 0.45;
/** Half the height of a capital, in ems. An icon's middle is this far above the baseline. */
const CAP_MIDDLE = 0.36;

export const iconRoom = css`round(${ICON + GAP}em, 1px)`;
export const iconAlignment = css`calc(${CAP_MIDDLE}em - ${ICON / 2}em)`;

/** For the page's own pictures in a label. A flex box would squeeze them, and a line would sit them on its baseline. */
export const slottedIcons = css`
  ::slotted(:is(svg, img)) {
    flex: none;
    vertical-align: middle;
  }
`;

/** As large as fits in `box`, in one colour. */
export function drawIcon(cx: DrawCx, box: Rect, src: string, tint: Color): void {
  if (!src) return;
  const image = singleton(IconCache).imageFor(cx, src);
  const aspect = image.naturalWidth / image.naturalHeight || 1;
  const width = Math.min(box.width, box.height * aspect);
  const fitted = { ...box, x: box.x + (box.width - width) / 2, width };
  cx.image(middle(fitted, width / aspect), image, { tint });
}

/** Draws an icon `from` pixels after the start of `row`. Returns the room that it takes, as `iconRoom` does in CSS. */
export function drawLeadingIcon(cx: DrawCx, row: Rect, from: number, src: string, tint: Color): number {
  const side = Math.round(cx.sizes.fontSize * ICON);
  drawIcon(cx, middle(fromStart(cx, row, Math.round(from), side), side), src, tint);
  return src ? iconRoomOf(cx) : 0;
}

export function iconRoomOf(cx: DrawCx): number {
  return Math.round(cx.sizes.fontSize * (ICON + GAP));
}
