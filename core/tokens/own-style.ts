/*
 * Ordinary CSS on a control. Its own sheet gives it a font, an accent colour and corners, so that, as on a native
 * control, it inherits none of the page's and any rule that names it wins. Its probe inherits the outcome.
 */
import { css, unsafeCSS } from 'lit';
import { type Color, contrast, fade, luminance } from '../base/color.js';
import { sidesOf } from '../base/dom.js';
import type { Four } from '../gl/quads.js';
import { PROBE_CLASS } from '../page/engine-parts.js';
import { DEFAULT_FONT_SIZE, parseRadius, type Tokens } from './tokens.js';

/** Other widgets draw with neither, and a change of the page's accent would start a transition in each. */
export const ownStyleReported = css`
  .${unsafeCSS(PROBE_CLASS)} {
    accent-color: inherit;
    border-radius: inherit;
  }
`;

export const controlStyles = css`
  ${ownStyleReported}
  :host {
    --_ui-is-control: 1;
    /* The second term makes an invalid token give the default. */
    --_ui-font-size: calc(1em + 0 * var(--ui-font-size, 0px));
    font-size: calc(var(--ui-font-size, ${DEFAULT_FONT_SIZE}px) * var(--_ui-size));
    font-family: var(--_ui-font-family);
    font-weight: 400;
    font-style: normal;
    accent-color: auto;
    /* The kit's own corners are elliptical, which tells them from the page's. */
    border-radius: 0 / 1px;
  }
  ui-part,
  ui-part-button {
    --_ui-is-control: 1;
    --_ui-font-size: inherit;
    border-radius: 0 / 1px;
  }
`;

/** `--ui-radius`, or 6px while it is unset, which is far below zero. The limit keeps a percentage from making an oval. */
const RADIUS = 'min(max(var(--_ui-radius), min(6px, -1 * var(--_ui-radius))), 1.1em)';

/** Rounds the background that the page gives a control. Others go without, since it slows every restyle. */
export const roundedStyles = { cssText: `:host{border-radius:${RADIUS} / calc(${RADIUS} + 0.01px)}` };

const ROUND_CORNER = /^(\S+|calc\([^()]*\))$/;

/** What `withOwnStyle` takes. It is read once, since a running transition gives another value each time. */
export function readOwnStyle(style: CSSStyleDeclaration): string[] {
  return [
    style.fontWeight,
    style.fontStyle,
    style.accentColor,
    style.padding,
    style.backgroundColor,
    style.backgroundImage === 'none' ? '' : 'image',
    style.borderTopLeftRadius,
    style.borderTopRightRadius,
    style.borderBottomRightRadius,
    style.borderBottomLeftRadius,
  ];
}

export function hasBackground([, , , , color, image]: readonly string[]): boolean {
  return color !== 'rgba(0, 0, 0, 0)' || image !== '';
}

/** `resolve` reads a colour. It gives nothing where the system chooses the colours. */
export function withOwnStyle(
  tokens: Tokens,
  [weight, slant, accentColor, padding, background, image, ...corners]: readonly string[],
  resolve: (color: string) => Color | undefined,
): Tokens {
  const accent = accentColor === 'auto' ? undefined : resolve(accentColor);
  const fill = fillOver(resolve(background), !image);
  return {
    ...tokens,
    ...cornersOf(corners),
    fontWeight: Number(weight),
    italic: slant !== 'normal',
    accent: accent ?? tokens.accent,
    variantColor: accent ?? tokens.variantColor,
    fill: tokens.fill ?? fill,
    text: tokens.text ?? (fill && goesWith(tokens.currentColor, fill) ? tokens.currentColor : undefined),
    // A percentage would need the width of the parent.
    padding: sidesOf(padding.replace(/calc\(.*?\)|\S+%/g, '0')),
  };
}

/** The browser paints the background. Where that is not one solid colour, the control must let it show. */
function fillOver(color: Color | undefined, plain: boolean): Color | undefined {
  if (!color || (plain && color.a === 0)) return undefined;
  return plain && color.a === 1 ? color : fade(color, 0);
}

/** Whether the page chose a text colour for its background. White is a common choice even where it is rather faint. */
function goesWith(text: Color, fill: Color): boolean {
  return fill.a === 0 || contrast(text, fill) >= (luminance(text) > luminance(fill) ? 2 : 3);
}

function cornersOf(corners: readonly string[]): Partial<Tokens> {
  const radii = corners.map((computed) => (ROUND_CORNER.test(computed) ? parseRadius(computed) : undefined));
  const sizes = radii.map((radius) => radius && radius.pixels + radius.percent);
  const largest = Math.max(...sizes.map((size) => size ?? 0));
  const cornerShares = sizes.map((size) =>
    size === undefined ? 1 : size && size / largest,
  ) as unknown as Four;
  // Corners that the page has only squared leave the others to the theme.
  const themed = largest === 0 && sizes.includes(undefined);
  return themed ? { cornerShares } : { cornerShares, radius: radii[sizes.indexOf(largest)] };
}
