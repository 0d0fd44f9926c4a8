import type { Rect } from '../../core/base/rect.js';
import type { Sizes } from '../../core/draw/appearance.js';
import type { Draw } from '../../core/draw/draw.js';
import type { OptionalCode } from '../../core/draw/optional-code.js';
import type { Theme } from '../../core/draw/theme.js';
import type { Tokens } from '../../core/tokens/tokens.js';
import { colors } from './colors.js';
import { frame, selection, separator } from './frame.js';
import type { flatPainters } from './optional-painters.js';
import { SliderPainter } from './slider.js';

function sizes(tokens: Tokens): Sizes {
  return {
    radius: tokens.radius ?? { pixels: 6, percent: 0 },
    borderWidth: tokens.borderWidth ?? 1,
    focusRingWidth: tokens.focusRingWidth ?? 2,
    focusRingOffset: tokens.focusRingOffset ?? 1,
    fontSize: tokens.fontSize,
    padding: Math.round(tokens.fontSize * (tokens.grid ? 0.5 : 0.75)),
    minThumb: 16,
    checkBox: Math.round(tokens.fontSize * 1.25),
    scrollBar: 12,
  };
}

/** The default theme. It has every painter from the start, so that a theme that extends it can call any. */
export function createFlat(code: OptionalCode): Theme {
  const optional =
    (name: keyof typeof flatPainters) =>
    (draw: Draw, rect: Rect, state?: unknown): void =>
      code.get('flatPainters')?.[name](draw, rect, state as never);
  const slider = new SliderPainter();
  return {
    colors,
    sizes,
    frame,
    separator,
    selection,
    slider: (draw, rect, state) => slider.paint(draw, rect, state),
    checkBox: optional('checkBox'),
    radioBox: optional('radioBox'),
    switchBox: optional('switchBox'),
    mark: optional('mark'),
    scrollBar: optional('scrollBar'),
    progressBar: optional('progressBar'),
    spinner: optional('spinner'),
  };
}
