import { css, unsafeCSS } from 'lit';
import { DEFAULT_FONT_FAMILY, DEFAULT_FONT_SIZE, VARIANTS } from './tokens.js';

export const PROBE_CLASS = 'ui-probe';
export const FOLDED_PROPERTY = '--_ui-folded';
export const FOLD_SEPARATOR = '^';
/** What a length token computes to when it is unset or invalid. */
export const UNSET_LENGTH = '-9999px';

const LENGTHS = ['radius', 'border-width', 'focus-ring-width', 'focus-ring-offset'] as const;
const AS_WRITTEN = [
  'theme',
  'accent',
  'surface',
  'control',
  'text',
  'border',
  'focus-ring',
  'danger',
  'warning',
  'success',
] as const;
const INTERNAL = [
  'fill',
  'watched',
  'variant',
  'variant-color',
  'font-size',
  'font-family',
  'dark',
  'forced',
  'still',
] as const;

/** The parts of the folded property, in order. */
export const FOLDED_PARTS = [...AS_WRITTEN, ...LENGTHS, ...INTERNAL] as const;
export type FoldedPart = (typeof FOLDED_PARTS)[number];

// WebKit holds a fallback to its property's type, so typed properties get none. They always have a value.
const TYPED: readonly string[] = [...LENGTHS, 'font-size'];
const folded = FOLDED_PARTS.map(
  (name, i) => `var(--${i < AS_WRITTEN.length ? '' : '_'}ui-${name}${TYPED.includes(name) ? '' : ','})`,
);

const variantRules = VARIANTS.map(
  (name) =>
    `:host([variant='${name}' i]) .${PROBE_CLASS} { --_ui-variant: ${name}; --_ui-variant-color: var(--ui-${name}); }`,
);
/** These move a widget's own text without resizing it. */
const TEXT_LAYOUT =
  'font, text-align, line-height, letter-spacing, word-spacing, white-space, text-wrap, text-transform';

/**
 * Folds every token into one property of a hidden child. A transition on it turns any change, whatever
 * its cause, into an event. `step-start` makes the new value readable at once.
 */
export const probeStyles = css`
  :host {
    /* Outer rules can set these on one widget. They are reset here so that they do not inherit. */
    --_ui-fill: initial;
    --_ui-watched: initial;
    --_ui-own-radius: initial;
    --_ui-locale-font: initial;
    --_ui-size: 1;
    --_ui-font-size: calc(var(--ui-font-size, ${DEFAULT_FONT_SIZE}px) * var(--_ui-size));
    --_ui-font-family:
      var(--_ui-locale-font,) var(--ui-font-family, '${unsafeCSS(DEFAULT_FONT_FAMILY)}'), system-ui,
      sans-serif;
  }
  :host([size='small' i]) {
    --_ui-size: calc(11 / 13);
  }
  :host([size='large' i]) {
    --_ui-size: calc(16 / 13);
  }
  ${unsafeCSS(variantRules.join(''))}
  .${unsafeCSS(PROBE_CLASS)} {
    display: contents;
    forced-color-adjust: preserve-parent-color;
    ${unsafeCSS(LENGTHS.map((name) => `--_ui-${name}: var(--ui-${name});`).join(''))}
    ${unsafeCSS(`${FOLDED_PROPERTY}: ${folded.join(FOLD_SEPARATOR)};`)}
    --_ui-radius: var(--_ui-own-radius, var(--ui-radius));
    /* Direction cannot transition, but the margin that it moves can. */
    margin-inline-start: 1px;
    transition: 1ms step-start allow-discrete;
    transition-property:
      ${unsafeCSS(FOLDED_PROPERTY)}, color, color-scheme, visibility, margin-left, ${unsafeCSS(TEXT_LAYOUT)};
    @media (prefers-color-scheme: dark) {
      --_ui-dark: 1;
    }
    @media (forced-colors: active) {
      --_ui-forced: 1;
    }
    @media (prefers-reduced-motion: reduce) {
      --_ui-still: 1;
    }
  }
`;

const registered = new Set<string>();

/** Typed properties make the browser resolve `em`, `vw` and `calc()`, and reject what is not of their type. */
export function registerProperty(
  name: string,
  syntax: string,
  initialValue: string,
  inherits: boolean,
): void {
  if (registered.has(name)) return;
  registered.add(name);
  try {
    CSS.registerProperty({ name: `--_ui-${name}`, syntax, initialValue, inherits });
  } catch (error) {
    // Another copy of the kit on this page has registered the same.
    if ((error as DOMException).name !== 'InvalidModificationError') throw error;
  }
}

export function registerLengthProperties(): void {
  for (const name of LENGTHS)
    registerProperty(name, name === 'radius' ? '<length-percentage>' : '<length>', UNSET_LENGTH, false);
  registerProperty('font-size', '<length>', `${DEFAULT_FONT_SIZE}px`, true);
}
