import { type Color, contrast, fade, luminance, mix, over, rgb } from '../../core/base/color.js';
import type { Colors } from '../../core/draw/appearance.js';
import type { Tokens, Variant } from '../../core/tokens/tokens.js';

const WHITE = rgb(0xffffff);
const BLACK = rgb(0x000000);
/** Above this luminance, black contrasts more than white. */
const LIGHT = 0.179;
/** What WCAG AA asks of text and of the outlines of controls, with a little to spare for rounding. */
const TEXT_CONTRAST = 4.6;
const SHAPE_CONTRAST = 3.1;
/** The most that a control's fill moves towards the text colour, when it is pressed. */
export const PRESSED_TINT = 0.11;
/** How much of the accent lies under a slider's text. */
export const FILL_TINT = 0.14;

const onLight = { surface: rgb(0xfbfbfd), shadow: rgb(0x101430, 0.16) };
const onDark = { surface: rgb(0x1f2127), shadow: rgb(0x000000, 0.5) };

/** On a light page, and on a dark one. */
const HUES = {
  primary: [0x4353e0, 0x8f9dff],
  secondary: [0x626878, 0xa5abba],
  success: [0x187d45, 0x5bd08c],
  danger: [0xcc2936, 0xff8589],
  info: [0x0a739c, 0x5ec8f0],
  warning: [0xb45309, 0xf5bf4f],
  dark: [0x23252d, 0x0d0e12],
};

/** They stay apart under each kind of colour blindness. On a light page, and on a dark one. */
const SERIES = [
  [0x4353e0, 0xc66c0b, 0x009c7b, 0x8d2e37, 0x957ace, 0x3a1f5a],
  [0x8f9dff, 0xdfb62c, 0x53e5e6, 0xff519e, 0x1c9252, 0xe5f49d],
].map((all) => all.map((hex) => rgb(hex)));

export function contrasting(background: Color): Color {
  return luminance(background) > LIGHT ? BLACK : WHITE;
}

/** `color`, moved towards black or white just as far as it needs to stand out from `background`. */
function legible(
  color: Color,
  background: Color,
  ratio: number = TEXT_CONTRAST,
  goal: Color = contrasting(background),
): Color {
  for (let amount = 0; amount < 1; amount += 0.05) {
    const moved = mix(color, goal, amount);
    if (contrast(moved, background) >= ratio) return moved;
  }
  return goal;
}

function variantDefault(variant: Variant, accent: Color, dark: boolean): Color {
  const [hue, darker] = variant.split('-') as [keyof typeof HUES, string?];
  const color = hue === 'primary' ? accent : rgb(HUES[hue][Number(dark && !darker)]);
  return darker ? mix(color, BLACK, hue === 'primary' && dark ? 0.5 : 0.3) : color;
}

/** The page's text colour, unless the page chose a solid fill on which that would vanish. */
function inkOf({ text, fill, control, surface, currentColor }: Tokens): Color {
  const background = [fill, control, surface].find((color) => color && color.a > 0.5);
  if (text || !background) return text ?? currentColor;
  return contrast(currentColor, background) >= TEXT_CONTRAST ? currentColor : contrasting(background);
}

export function colors(tokens: Tokens): Colors {
  const { variant, fill, forcedDisabledText } = tokens;
  const ink = inkOf(tokens);
  // Light text means a dark page, whether or not it declares a colour scheme. A mid grey means a light one.
  const dark = luminance(ink) > (tokens.currentColor === ink ? 0.3 : LIGHT);
  const defaults = dark ? onDark : onLight;
  const surface = fill ?? tokens.surface ?? defaults.surface;
  const control = fill ?? tokens.control ?? fade(ink, dark ? 0.09 : 0.055);
  const restingFill = over(control, over(surface, defaults.surface));
  // The tint of a press must not turn white text on a middle tone black.
  const onFill = (color: Color): Color =>
    legible(color, over(fade(ink, PRESSED_TINT), restingFill), TEXT_CONTRAST, contrasting(restingFill));
  // A colour that the page chose for the kit is used as it is.
  const text = tokens.text ?? onFill(ink);

  const plainAccent = tokens.accent ?? rgb(HUES.primary[Number(dark)]);
  const accent = variant ? (tokens.variantColor ?? variantDefault(variant, plainAccent, dark)) : plainAccent;
  const onAccent = accent.a > 0.5 ? contrasting(accent) : text;
  const filled = variant !== undefined && !fill;
  return {
    text,
    mutedText: forcedDisabledText ? text : onFill(fade(text, 0.78)),
    placeholder: forcedDisabledText ?? legible(fade(text, 0.5), over(surface, defaults.surface)),
    // Inside a disabled widget's label, the inherited colour has been faded already.
    disabledText: forcedDisabledText ?? (!tokens.text && ink.a < 0.5 ? ink : fade(text, 0.45)),
    accent,
    onAccent,
    accentText: legible(accent, over(surface, defaults.surface)),
    surface,
    control,
    button: filled ? accent : control,
    onButton: filled ? onAccent : text,
    border: tokens.border ?? fade(text, dark ? 0.16 : 0.14),
    outline: tokens.border ?? legible(fade(text, 0.4), over(surface, defaults.surface), SHAPE_CONTRAST),
    error: tokens.error ?? rgb(HUES.danger[Number(dark)]),
    warning: tokens.warning ?? rgb(HUES.warning[Number(dark)]),
    success: tokens.success ?? rgb(HUES.success[Number(dark)]),
    focusRing: tokens.focusRing ?? plainAccent,
    shadow: forcedDisabledText ? fade(BLACK, 0) : defaults.shadow,
    series: SERIES[Number(dark)],
  };
}
