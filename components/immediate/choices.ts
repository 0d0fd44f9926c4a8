import { bind, byValue, type ControlAccess, propertyOf } from './binding.js';
import type { Codec } from './property.js';
import type { ItemOf, Ui } from './ui.js';

type Tags = HTMLElementTagNameMap;
type Pairs = readonly (readonly [label: string, value: unknown])[];
/** A list of values, or values by their labels. */
export type Choices<Value> = readonly Value[] | Readonly<Record<string, Value>>;

/** The values may be of any type, so the control holds their labels. */
function oneOf(pairs: Pairs): Codec<unknown> {
  return {
    show: (held) => pairs.find(([, value]) => Object.is(value, held))?.[0] ?? '',
    hold: (shown, held) => (pairs.find(([label]) => label === shown) ?? [shown, held])[1],
  };
}

function someOf(pairs: Pairs, key: string): Codec<readonly string[]> {
  const offered = new Set(pairs.map(([, value]) => value));
  return {
    show(held) {
      if (!Array.isArray(held))
        throw new TypeError(`With "multiple", the property "${key}" must be an array`);
      const values = new Set(held);
      return pairs.flatMap(([label, value]) => (values.has(value) ? label : []));
    },
    hold(shown, held) {
      const labels = new Set(shown);
      // The user cannot see, and so has not removed, a value that is none of the choices.
      const unseen = (held as unknown[]).filter((value) => !offered.has(value));
      return [...pairs.filter(([label]) => labels.has(label)).map(([, value]) => value), ...unseen];
    },
    merge(own, last, shown) {
      const [was, is] = [new Set(last), new Set(shown)];
      return [...own.filter((label) => is.has(label) || !was.has(label)), ...shown];
    },
  };
}

/** It ticks the values that all objects have. */
const byValues: ControlAccess<{ values: string[] }, readonly string[]> = {
  read: ({ values }) => values,
  show(select, lists) {
    const sets = lists.map((labels) => new Set(labels));
    select.values = lists[0].filter((label) => sets.every((set) => set.has(label)));
  },
};

/** A bound control that holds an `itemTag` for each choice. */
export function bindChoice<Tag extends keyof Tags>(
  ui: Ui,
  tag: Tag,
  itemTag: keyof Tags,
  holder: unknown,
  key: string,
  choices: Choices<unknown>,
  options: { readonly multiple?: boolean; readonly id?: string | number },
): ItemOf<Tag> {
  const pairs: Pairs = Array.isArray(choices)
    ? choices.map((value) => [String(value), value])
    : Object.entries(choices);
  const property = propertyOf<unknown>(holder, key, options.multiple ? someOf(pairs, key) : oneOf(pairs));
  const [item, entry] = ui.add(tag, { id: key, label: key, ...options }, () => {
    for (const [label] of pairs) ui.add(itemTag, { id: label, value: label })[0].text(label);
  });
  bind<never, unknown>(entry, property, options.multiple ? byValues : byValue);
  return item;
}
