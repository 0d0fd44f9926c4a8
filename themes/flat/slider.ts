import { type Color, fade, mix } from '../../core/base/color.js';
import { clamp } from '../../core/base/math.js';
import { inset, type Rect, scratchBox, setBox } from '../../core/base/rect.js';
import type { Draw } from '../../core/draw/draw.js';
import type { SliderState } from '../../core/draw/parts.js';
import { FILL_TINT } from './colors.js';
import { SliderText } from './slider-text.js';
import { dimmed, emphasis } from './state.js';

const THUMB_INSET = 2;
/** The thickness of the line at the value, and of that along the fill. */
const EDGE = 2;

/** Paints sliders. A thousand may be drawn in a frame, so it keeps its working objects from one to the next. */
export class SliderPainter {
  readonly #text = new SliderText();
  readonly #strip = scratchBox();

  paint(draw: Draw, rect: Rect, state: SliderState): void {
    const { colors, sizes } = draw;
    const { indicator, vertical, edges = 'high' } = state;
    const lift = emphasis(draw);
    const radius = draw.radiusOf(rect);
    const ink = draw.disabled ? fade(colors.disabledText, 0.6) : colors.accent;
    const tint = fade(ink, FILL_TINT + 0.02 * lift);
    this.#text.layOut(draw, rect, state);
    draw.roundedBox(rect, radius, dimmed(draw, mix(colors.control, colors.text, 0.02 * lift)));
    draw.border(rect, radius, sizes.borderWidth, dimmed(draw, colors.border));

    if (state.kind === 'thumb') {
      const [thumb, corners] = [inset(indicator, THUMB_INSET), Math.max(0, radius - THUMB_INSET)];
      // With no text to keep legible, it can be solid.
      draw.roundedBox(thumb, corners, state.label || state.valueText ? tint : ink);
      draw.border(thumb, corners, 1, ink);
    } else {
      const { x, y, width, height } = indicator;
      fillPart(draw, rect, indicator, tint);
      if (vertical) setBox(this.#strip, draw.rtl ? x + width - EDGE : x, y, EDGE, height);
      else setBox(this.#strip, x, y + height - EDGE, width, EDGE);
      fillPart(draw, rect, this.#strip, ink);
      const highIsFar = !vertical && !draw.rtl;
      if (edges !== 'low') this.#paintEdge(draw, rect, state, highIsFar, ink);
      if (edges !== 'high') this.#paintEdge(draw, rect, state, !highIsFar, ink);
    }
    this.#text.paint(draw, rect, state);
  }

  /** A line across the track at one end of the fill. Where text is in its way, only its ends show. */
  #paintEdge(draw: Draw, rect: Rect, state: SliderState, isFar: boolean, color: Color): void {
    const { indicator, vertical } = state;
    const [along, length] = vertical ? (['y', 'height'] as const) : (['x', 'width'] as const);
    const wanted = indicator[along] + (isFar ? indicator[length] - EDGE : 0);
    const at = clamp(wanted, rect[along], rect[along] + rect[length] - EDGE);
    const thickness = vertical ? rect.width : rect.height;
    const paint = (from: number, size: number): void => {
      if (vertical) setBox(this.#strip, rect.x + from, at, size, EDGE);
      else setBox(this.#strip, at, rect.y + from, EDGE, size);
      fillPart(draw, rect, this.#strip, color);
    };
    if (!this.#text.crosses(draw, state, at + EDGE / 2)) return paint(0, thickness);
    const tick = clamp(Math.floor((thickness - draw.sizes.fontSize) / 2) - 1, EDGE, 3 * EDGE);
    paint(0, tick);
    paint(thickness - tick, tick);
  }
}

/** Fills what lies in `part` of the track's shape. */
function fillPart(draw: Draw, rect: Rect, part: Rect, color: Color): void {
  draw.withClipRegion(part, () => draw.roundedBox(rect, draw.radiusOf(rect), color));
}
