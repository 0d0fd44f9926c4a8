import { css, unsafeCSS } from 'lit';
import { FLOW_PROBE_CLASS, PROBE_CLASS } from '../page/engine-parts.js';
import {
  FLOW_PROPERTIES,
  PAINT_PROPERTIES,
  PLACE_PROPERTIES,
  TEXT_PROPERTIES,
  TOKEN_PROPERTIES,
} from '../page/probed-properties.js';
import type { CustomProperties } from './custom-properties.js';
import { DEFAULT_FONT_FAMILY, DEFAULT_FONT_SIZE, VARIANTS } from './tokens.js';

/** Folds (joins into one text) the tokens that a widget most often has in common with the one above it. */
export const COMMON = '--_ui-common';
/** Folds the tokens that often differ from one widget to the next. */
export const OWN = '--_ui-own';
/** On a probe: `COMMON`, or `FOLLOWS` if that is the same as in the widget above. */
export const PROBED = '--_ui-probed';
export const FOLLOWS = 'follows';
/** On a probe that must report every change for itself. */
export const ALONE_ATTRIBUTE = 'data-alone';
/** On a probe that does not report `color` for now. */
export const MUTED_ATTRIBUTE = 'data-muted';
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
const COMMON_PARTS = [...AS_WRITTEN, ...LENGTHS, 'grid', 'dark', 'forced', 'still'] as const;
const OWN_PARTS = [
  'is-control',
  'fill',
  'watched',
  'tint',
  'variant',
  'variant-color',
  'font-size',
  'font-family',
] as const;

/** The parts of the two folded properties, in order. */
export const FOLDED_PARTS = [...COMMON_PARTS, ...OWN_PARTS] as const;
export type FoldedPart = (typeof FOLDED_PARTS)[number];

// WebKit holds a fallback to its property's type, so typed properties get none. They always have a value.
const TYPED: readonly string[] = [...LENGTHS, 'font-size'];
const fold = (parts: readonly FoldedPart[]): string =>
  parts
    .map((name) => {
      const prefix = (AS_WRITTEN as readonly string[]).includes(name) ? '--ui' : '--_ui';
      return `var(${prefix}-${name}${TYPED.includes(name) ? '' : ','})`;
    })
    .join(FOLD_SEPARATOR);

const variantRules = VARIANTS.map(
  (name) =>
    `:host([variant='${name}' i]) { --_ui-variant: ${name}; --_ui-variant-color: var(--ui-${name}); }`,
);
const MEDIA = {
  dark: 'prefers-color-scheme: dark',
  forced: 'forced-colors: active',
  still: 'prefers-reduced-motion: reduce',
};
const inheriting = (properties: readonly string[]): string =>
  properties.map((name) => `${name}:inherit;`).join('');
const probed = [
  PROBED,
  OWN,
  ...TOKEN_PROPERTIES,
  ...TEXT_PROPERTIES,
  ...PAINT_PROPERTIES,
  ...PLACE_PROPERTIES,
];

/**
 * Folds the tokens into two properties. Transitions on a hidden child turn any change of those, or of the widget's own
 * style, into an event. `step-start` makes the new value readable at once. A transition costs far more than a reading,
 * so a widget whose common tokens are those of the widget above it leaves it to that one to report their changes.
 */
export const probeStyles = css`
  :host {
    /* Outer rules can set these on one widget. They are reset here so that they do not inherit. */
    --_ui-is-control: initial;
    --_ui-fill: initial;
    --_ui-watched: initial;
    --_ui-own-radius: initial;
    --_ui-locale-font: initial;
    --_ui-variant: initial;
    --_ui-variant-color: initial;
    --_ui-size: 1;
    --_ui-font-size: calc(var(--ui-font-size, ${DEFAULT_FONT_SIZE}px) * var(--_ui-size));
    --_ui-font-family:
      var(--_ui-locale-font,) var(--ui-font-family, '${unsafeCSS(DEFAULT_FONT_FAMILY)}'), system-ui,
      sans-serif;
    ${unsafeCSS(LENGTHS.map((name) => `--_ui-${name}: var(--ui-${name});`).join(''))}
    --_ui-radius: var(--_ui-own-radius, var(--ui-radius));
    ${unsafeCSS(`${COMMON}: ${fold(COMMON_PARTS)}; ${OWN}: ${fold(OWN_PARTS)};`)}
  }
  ${unsafeCSS(
    Object.entries(MEDIA)
      .map(([name, query]) => `@media (${query}) { :host { --_ui-${name}: 1; } }`)
      .join(''),
  )}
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
    ${unsafeCSS(`${PROBED}: var(${COMMON}); ${inheriting([...PAINT_PROPERTIES, ...PLACE_PROPERTIES])}`)}
    accent-color: auto;
    /* Direction cannot transition, but the side that it picks can. */
    border-color: transparent;
    border-inline-start-color: red;
    transition: 1ms step-start allow-discrete;
    transition-property: border-left-color, ${unsafeCSS(probed.join())};
    &[${unsafeCSS(MUTED_ATTRIBUTE)}] {
      transition-property: border-left-color, ${unsafeCSS(probed.filter((name) => name !== 'color').join())};
    }
  }
  @container style(${unsafeCSS(COMMON)}: var(--_ui-above)) {
    ${unsafeCSS(`.${PROBE_CLASS}:not([${ALONE_ATTRIBUTE}]) { ${PROBED}: ${FOLLOWS}; }`)}
  }
`;

/** For a widget that holds others. It hands its tokens down, and has a second probe. */
export const holderStyles = css`
  :host > * {
    --_ui-above: var(${unsafeCSS(COMMON)});
    /* They inherit, because Chromium 119 mixes up those that do not. An invalid one must still get the default. */
    ${unsafeCSS(LENGTHS.map((name) => `--_ui-${name}: initial;`).join(''))}
  }
  .${unsafeCSS(FLOW_PROBE_CLASS)} {
    position: absolute;
    inset: 0 auto auto 0;
    contain: strict;
    visibility: hidden;
    ${unsafeCSS(inheriting(FLOW_PROPERTIES))}
    transition: 1ms step-start allow-discrete;
    transition-property: ${unsafeCSS(FLOW_PROPERTIES.join())};
  }
`;

export function registerProbeProperties(properties: CustomProperties): void {
  // Older Chromium transitions only properties that are registered.
  for (const name of ['probed', 'own']) properties.register(name, '*', undefined, name === 'own');
  for (const name of LENGTHS)
    properties.register(name, name === 'radius' ? '<length-percentage>' : '<length>', UNSET_LENGTH, true);
  properties.register('font-size', '<length>', `${DEFAULT_FONT_SIZE}px`, true);
}
