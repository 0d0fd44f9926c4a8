import { type Color, fade, luminance, mix, rgb } from '../../core/base/color.js';
import type { Colors } from '../../core/draw/theme.js';
import type { Tokens } from '../../core/tokens/tokens.js';

const WHITE = rgb(0xffffff);
const BLACK = rgb(0x000000);
/** Above this luminance, black contrasts more than white. */
const LIGHT = 0.179;

const onLight = { accent: rgb(0x4353e0), surface: rgb(0xfbfbfd), shadow: rgb(0x101430, 0.16) };
const onDark = { accent: rgb(0x8f9dff), surface: rgb(0x1f2127), shadow: rgb(0x000000, 0.5) };

function contrasting(background: Color): Color {
  return luminance(background) > LIGHT ? BLACK : WHITE;
}

/** The page's text colour, unless the page chose a solid fill on which that would vanish. */
function textColor({ text, control, surface, currentColor }: Tokens): Color {
  const background = [control, surface].find((fill) => fill && fill.a > 0.5);
  if (text || !background) return text ?? currentColor;
  const [darker, lighter] = [luminance(background), luminance(currentColor)].sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05) >= 4.5 ? currentColor : contrasting(background);
}

export function colors(tokens: Tokens): Colors {
  const text = textColor(tokens);
  // Light text means a dark page, whether or not it declares a colour scheme.
  const dark = luminance(text) > LIGHT;
  const defaults = dark ? onDark : onLight;
  const accent = tokens.accent ?? defaults.accent;
  return {
    text,
    mutedText: fade(text, 0.78),
    accent,
    onAccent: accent.a > 0.5 ? mix(contrasting(accent), accent, luminance(accent) > 0.3 ? 0.1 : 0) : text,
    surface: tokens.surface ?? defaults.surface,
    control: tokens.control ?? fade(text, dark ? 0.09 : 0.055),
    border: tokens.border ?? fade(text, dark ? 0.16 : 0.14),
    focusRing: tokens.focusRing ?? accent,
    shadow: defaults.shadow,
  };
}
