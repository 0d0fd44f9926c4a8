import { warnOnce } from '../../../core/base/report.js';
import { type AttributeType, readAttribute } from '../../../core/element/attribute.js';
import { aspectOf, placeOnAxis, type Settings, TYPES } from './placement.js';
import { type References, toCss } from './units.js';

export const MAX_STATES = 8;
/** A later one is blended over an earlier one. The app's own come after `selected`. */
const BUILT_IN: Record<string, string> = {
  selected: '[selected]',
  focus: ':focus-within',
  hover: ':hover',
  pressed: ':active',
};
const NAMES = Object.keys(TYPES) as (keyof Settings)[];
const STATE_ATTRIBUTE = new RegExp(
  `^(?!bind-|i18n-|data-|aria-|text-size$)([a-z][a-z\\d-]*?)-(?:${NAMES.join('|')})$`,
);

function read(box: Element, state: string, base?: Settings): Settings {
  const entries = NAMES.map((name) => {
    const type = TYPES[name] as AttributeType<unknown>;
    return [
      name,
      readAttribute(box, state ? `${state}-${name}` : name, base ? { ...type, fallback: base[name] } : type),
    ];
  });
  const settings = Object.fromEntries(entries) as Settings;
  if (settings.layout === 'solid' && settings.size && aspectOf(settings.size) === null)
    warnOnce(
      `<${box.localName} layout="solid" size="${box.getAttribute('size')}">: expected a ratio such as "16 9", so the default is used.`,
    );
  return settings;
}

function statesOf(box: Element): string[] {
  const order = (state: string): number =>
    Object.hasOwn(BUILT_IN, state) ? Object.keys(BUILT_IN).indexOf(state) : 0.5;
  const states = [
    ...new Set(box.getAttributeNames().flatMap((name) => STATE_ATTRIBUTE.exec(name)?.[1] ?? [])),
  ];
  if (states.length > MAX_STATES)
    warnOnce(
      `<${box.localName}> has more than ${MAX_STATES} states, so these are left out: ${states.slice(MAX_STATES).join(', ')}`,
    );
  return states.slice(0, MAX_STATES).sort((a, b) => order(a) - order(b));
}

/**
 * A box's attributes as CSS. Each state has a weight from 0 to 1, and only the weights have transitions.
 * So states blend with each other, and a resize is never animated.
 */
export function compileBox(
  box: Element,
  references: References,
): { css: string; hasColor: boolean; hasTint: boolean } {
  const base = read(box, '');
  const states = statesOf(box).map((name, index) => ({
    name,
    settings: read(box, name, base),
    weight: `--_ui-weight-${index}`,
  }));
  const blend = (valueOf: (settings: Settings) => string): string =>
    states.reduce(
      (below, { settings, weight }) =>
        valueOf(settings) === valueOf(base)
          ? below
          : `(${below} * (1 - var(${weight})) + ${valueOf(settings)} * var(${weight}))`,
      valueOf(base),
    );
  const place = (axis: 0 | 1, part: 'start' | 'extent'): string =>
    `calc(${blend((settings) => placeOnAxis(settings, axis, references)[part])})`;
  const all = [base, ...states.map(({ settings }) => settings)];
  const colors = all.flatMap(({ color }) => color ?? []);
  const mix = (name: 'color' | 'tint', unset: string): string =>
    states.reduce(
      (below, { settings, weight }) =>
        settings[name] === base[name]
          ? below
          : `color-mix(in srgb, ${below}, ${settings[name]} calc(var(${weight}) * 100%))`,
      base[name] ?? unset,
    );

  const own = [
    `left:${place(0, 'start')}`,
    `top:${place(1, 'start')}`,
    `width:${place(0, 'extent')}`,
    `height:${place(1, 'extent')}`,
  ];
  if (all.some((settings) => settings['text-size']))
    own.push(
      `font-size:calc(${blend((settings) => toCss(settings['text-size'] ?? [[1, 'em']], 1, references))})`,
      '--_ui-box-text:1em',
      '--ui-font-size:var(--_ui-box-text)',
    );
  // The probe reports a change of any colour through `--_ui-watched`.
  own.push(`--_ui-box-fill:${mix('color', 'transparent')}`, `--_ui-watched:${colors.join(' ') || 'none'}`);
  const hasTint = all.some(({ tint }) => tint);
  if (hasTint)
    own.push(
      `--_ui-tint:${mix('tint', 'white')}`,
      `--_ui-box-ink:${mix('tint', 'var(--ui-text, currentColor)')}`,
    );
  if (states.length > 0)
    own.push(
      `transition:${states.map(({ weight }) => `${weight} calc(var(${weight}-time) * var(--_ui-motion)) linear`).join()}`,
    );
  const rules = states.map(({ name, settings: { speed }, weight }) => {
    const selector = Object.hasOwn(BUILT_IN, name)
      ? `${BUILT_IN[name]}${name === 'selected' ? '' : ':not(:state(ui-disabled))'}`
      : `[state~="${name}"]`;
    return `:host{${weight}-time:${1000 / speed[1]}ms}:host(${selector}){${weight}:1;${weight}-time:${1000 / speed[0]}ms}`;
  });
  if (hasTint) rules.push('slot{color:var(--_ui-box-ink);--ui-text:currentColor}');
  // Resets such as `* { all: unset }` must not undo what the attributes say.
  return {
    css: `:host{${own.map((each) => `${each}!important`).join(';')}}${rules.join('')}`,
    hasColor: colors.length > 0,
    hasTint,
  };
}
