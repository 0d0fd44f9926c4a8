import type { Rect } from '../../core/base/rect.js';
import { singleton } from '../../core/base/singleton.js';
import type { Sizes } from '../../core/draw/appearance.js';
import type { Draw } from '../../core/draw/draw.js';
import { LazyCode } from '../../core/draw/lazy-code.js';
import type { Theme } from '../../core/draw/theme.js';
import type { Tokens } from '../../core/tokens/tokens.js';
import { colors } from './colors.js';
import { frame, selection, separator } from './frame.js';
import type { painters } from './optional-painters.js';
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

/** Holds the painters of optional-painters.ts, once a widget has brought them or they have been downloaded. */
export class OptionalPainters extends LazyCode<{ painters: typeof painters }> {
  constructor() {
    super("the flat theme's painters", () => import('./optional-painters.js'), 'painters');
  }
}

/** The default theme. It has every painter from the start, so that a theme that extends it can call any. */
export function createFlat(): Theme {
  const code = singleton(OptionalPainters);
  const optional =
    (name: keyof typeof painters) =>
    (draw: Draw, rect: Rect, state?: unknown): void =>
      draw.whenLoaded(code)?.painters[name](draw, rect, state as never);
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
