// Writes dist/base.css: the widgets' sizes before the script runs, and a shield against CSS resets.
import { readFileSync, writeFileSync } from 'node:fs';
import { LAYER_ORDER } from '../../../themes/utilities/cascade.mjs';
import { copyFonts } from './fonts.mjs';
import { STAND_INS } from './stand-ins.mjs';
import { outerRules } from './widget-rules.mjs';

const WAITING = ':not(:defined)';
/** They move nothing, and only matter to a widget that works. */
const NOT_LAYOUT = /cursor|select|touch-action|tap-highlight|outline|scroll-margin|accent|radius/;

const tags = JSON.parse(readFileSync('dist/custom-elements.json'))
  .modules.flatMap(({ declarations }) => declarations)
  .map(({ tagName }) => tagName);

const isCustom = (property) => property.startsWith('--');
const anyOf = (list) => (list.length === 1 ? list[0] : `:is(${list})`);
const block = (style) => `{${style.map((declaration) => declaration.join(':')).join(';')}}`;

/** A tag's own rules that hold before it has any state, and its stand-ins. */
function waitingRules(tag) {
  const own = outerRules(tag).filter(({ suffix }) => !suffix.includes(':state('));
  // Those that are sized without regard to their content do not show it either.
  const unslotted = own.some(({ style }) => style.contain === 'size!important');
  const standIns = Object.entries(STAND_INS[tag] ?? {}).map(([suffix, style]) => ({
    suffix,
    style,
    isStandIn: true,
  }));
  return [
    ...own,
    ...(unslotted ? [{ suffix: '', style: { 'content-visibility': 'hidden' } }] : []),
    ...standIns,
  ];
}

/** Leaves out what moves nothing, and the custom properties that only that would read. */
function onlyLayout(rules) {
  const all = rules.flatMap(({ style }) => Object.entries(style));
  const needed = new Set(
    all.map(([name]) => name).filter((name) => !isCustom(name) && !NOT_LAYOUT.test(name)),
  );
  // A stand-in may set one for the widgets inside it to read.
  for (const { style } of rules.filter(({ isStandIn }) => isStandIn))
    for (const name of Object.keys(style).filter(isCustom)) needed.add(name);
  for (const name of needed)
    for (const [, value] of all.filter(([each]) => each === name))
      for (const read of String(value).match(/--[\w-]+/g) ?? []) needed.add(read);
  return rules
    .map(({ suffix, style }) => ({
      suffix,
      style: Object.entries(style).filter(([name]) => needed.has(name)),
    }))
    .filter(({ style }) => style.length > 0);
}

/** Tags share a rule where it has the same place in their lists, which keeps the order of each list. */
function sizes(rulesByTag) {
  const lines = [];
  for (let place = 0; rulesByTag.some(([, rules]) => rules[place]); place++) {
    const sharers = new Map();
    for (const [tag, { [place]: rule }] of rulesByTag) {
      const rest = rule && WAITING + rule.suffix + block(rule.style);
      if (rest) sharers.set(rest, [...(sharers.get(rest) ?? []), tag]);
    }
    for (const [rest, list] of sharers) lines.push(anyOf(list) + rest);
  }
  // Chromium before 125 has no round().
  const unrounded = lines.map((line) => line.replaceAll('round(', 'calc(').replace(/, ?1px\)/g, ')'));
  return lines.flatMap((line, i) =>
    line === unrounded[i] ? line : [line, `@supports not (top:round(1px,1px)){${unrounded[i]}}`],
  );
}

/**
 * Any rule of the page beats a `:host` rule, even `* { padding: 0 }`. `revert-layer` undoes that: the value comes from
 * the layers below, and in the end from the widget. With no specificity it loses to every rule that names a widget, and
 * `@scope` makes it beat `*` whichever loads first.
 */
function shield(pseudoClass) {
  const selectors = new Map();
  const protect = (selector, properties) => {
    for (const property of properties.filter((name) => !isCustom(name))) {
      // A reset names the whole of these, in physical terms.
      const whole = /^(padding|margin)-/.exec(property)?.[1] ?? property;
      selectors.set(whole, (selectors.get(whole) ?? new Set()).add(selector));
    }
  };
  for (const tag of tags)
    for (const { suffix, style } of outerRules(tag))
      if (!/>|::/.test(suffix)) protect(tag, Object.keys(style));
  for (const tag of tags)
    for (const [suffix, style] of Object.entries(STAND_INS[tag] ?? {}))
      if (!/::|\*/.test(suffix)) protect(tag + WAITING + suffix, Object.keys(style));

  const styles = new Map();
  for (const [property, list] of selectors) {
    const selector = `${pseudoClass}(${[...list]})`;
    styles.set(selector, [...(styles.get(selector) ?? []), [property, 'revert-layer']]);
  }
  return [...styles].map(([selector, style]) => selector + block(style));
}

const waiting = tags.map((tag) => [tag, onlyLayout(waitingRules(tag))]);
const weightless = shield(':where');
const shields = [...weightless, '@scope (:root,:host){', ...weightless, '}'];
// WebKit applies no scoped rule to a shadow host, and Firefox got `@scope` with `contrast-color()`, in version 146.
// Inside a layer, specificity can do the same with little harm.
const UNSCOPED = '(-webkit-hyphens:none) or ((-moz-appearance:none) and (not (color:contrast-color(red))))';
const layeredShields = [...shields, `@supports ${UNSCOPED}{`, ...shield(':is'), '}'];
const inLayer = (name, lines) => [`@layer ${name}{`, ...lines, '}'];
const lines = [
  LAYER_ORDER,
  ...copyFonts(),
  ...inLayer('reset', layeredShields),
  ...inLayer('base.enamel', sizes(waiting)),
  ...inLayer('base', layeredShields),
  ...shields,
];
writeFileSync('dist/base.css', `${lines.join('\n')}\n`);
