import type { Sizes, Theme } from '../../core/draw/theme.js';
import type { Tokens } from '../../core/tokens/tokens.js';
import { colors } from './colors.js';
import { focusRing, frame } from './frame.js';
import { slider } from './slider.js';

function sizes(tokens: Tokens): Sizes {
  return {
    radius: tokens.radius ?? { pixels: 6, percent: 0 },
    borderWidth: tokens.borderWidth ?? 1,
    focusRingWidth: tokens.focusRingWidth ?? 2,
    focusRingOffset: tokens.focusRingOffset ?? 1,
    fontSize: tokens.fontSize,
    padding: Math.round(tokens.fontSize * 0.75),
    minThumb: 16,
  };
}

export const flat: Theme = { colors, sizes, frame, focusRing, slider };
