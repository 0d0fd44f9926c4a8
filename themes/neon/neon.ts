import { fade, mix, rgb } from '../../core/base/color.js';
import { EMPTY_RECT, inset, intersection, type Rect } from '../../core/base/rect.js';
import { singleton } from '../../core/base/singleton.js';
import type { Draw } from '../../core/draw/draw.js';
import type { Corners } from '../../core/draw/corners.js';
import type { ThemeExtension } from '../../core/draw/theme.js';
import { filledPart } from '../flat/bars.js';
import { knobOf, squareIn } from '../flat/marks.js';
import { SliderText } from '../flat/slider-text.js';
import { frame } from './frame.js';
import { charge, cutCorners, glow } from './glow.js';

const CYAN = rgb(0x2ee6ff);
const NIGHT = rgb(0x0a0c1b);

/** A track that is lit along `lit`, dimly enough for text to stay legible across it. */
function litTrack(
  draw: Draw,
  rect: Rect,
  lit: Rect,
  vertical: boolean,
  level: number,
  reversed?: boolean,
): void {
  const { colors, sizes } = draw;
  const corners = cutCorners(draw, rect);
  const light = draw.disabled ? colors.disabledText : colors.accent;
  glow(draw, rect, corners, light, 0.18 + 0.5 * level);
  draw.roundedBox(rect, corners, colors.control);
  draw.withClipRegion(lit, () => {
    const angle = (vertical ? 0 : draw.rtl ? 270 : 90) + (reversed ? 180 : 0);
    draw.roundedBox(rect, corners, fade(light, 0.12));
    const reach = intersection(lit, rect);
    draw.gradient(inset(reach, 1), {
      from: fade(light, 0),
      to: fade(light, 0.2),
      angle,
      radius: -draw.radiusOf(rect),
    });
  });
  draw.border(rect, corners, sizes.borderWidth, mix(colors.border, light, 0.3 * level));
  draw.withClipRegion(lit, () => draw.border(rect, corners, sizes.borderWidth * 2, light));
}

/** A game theme: cut corners, and light that eases in under the pointer. */
export const neon: ThemeExtension = {
  extends: 'flat',

  colors(tokens, base) {
    const accent = tokens.accent ?? CYAN;
    const colors = base.colors({
      ...tokens,
      accent,
      currentColor: rgb(0xe4f7ff),
      surface: tokens.surface ?? NIGHT,
      control: tokens.control ?? mix(tokens.surface ?? NIGHT, accent, 0.06),
      border: tokens.border ?? fade(accent, 0.38),
      focusRing: tokens.focusRing ?? rgb(0xff4fd8),
    });
    return { ...colors, outline: tokens.border ?? fade(accent, 0.7) };
  },

  sizes: (tokens, base) => base.sizes({ ...tokens, radius: tokens.radius ?? { pixels: 8, percent: 0 } }),

  frame,

  slider(draw, rect, state) {
    const { indicator, kind, vertical } = state;
    litTrack(draw, rect, kind === 'track' ? indicator : EMPTY_RECT, vertical, charge(draw));
    if (kind === 'thumb') litTrack(draw, inset(indicator, 2), indicator, vertical, charge(draw));
    const text = singleton(SliderText);
    text.layOut(draw, rect, state);
    text.paint(draw, rect, state);
  },

  progressBar: (draw, rect, state) =>
    litTrack(draw, rect, filledPart(draw, rect, state), state.vertical, 0, state.reversed),

  switchBox(draw, rect, { amount }) {
    const light = draw.disabled ? draw.colors.disabledText : draw.colors.accent;
    const cut = (box: Rect): Corners => [-box.height / 4, 0, -box.height / 4, 0];
    const knob = knobOf(draw, rect, amount);
    glow(draw, rect, cut(rect), light, 0.4 * amount + 0.4 * charge(draw));
    draw.roundedBox(rect, cut(rect), mix(draw.colors.control, light, 0.2 * amount));
    draw.border(rect, cut(rect), Math.max(1, draw.sizes.borderWidth), light);
    draw.roundedBox(knob, cut(knob), fade(light, 0.45 + 0.55 * amount));
  },

  checkBox(draw, rect, { mixed, amount }) {
    const square = squareIn(rect);
    const side = square.width;
    const light = draw.disabled ? draw.colors.disabledText : draw.colors.accent;
    const core = inset(square, side * (0.5 - 0.26 * amount), side * (mixed ? 0.42 : 0.5 - 0.26 * amount));
    const corners = [-side / 4, 0, -side / 4, 0] as const;
    glow(draw, square, corners, light, 0.4 * amount + 0.4 * charge(draw));
    draw.roundedBox(square, corners, draw.colors.control);
    draw.border(square, corners, Math.max(1, draw.sizes.borderWidth), light);
    draw.roundedBox(core, mixed ? 0 : [-side / 8, 0, -side / 8, 0], light);
  },
};
