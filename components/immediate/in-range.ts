import { bind, byValue, propertyOf } from './binding.js';
import { FittedRange } from './fitted-range.js';
import { attributeName, type ItemOf, type OptionsOf, type Ui } from './ui.js';

const ranges = new WeakMap<Element, FittedRange>();
/** What each property was when it was first shown. That outlasts a slider that comes and goes. */
const firstValues = new WeakMap<object, Map<string | number, number>>();

/** A slider or a knob, whose range is fitted to the app's values where the app has not given it. */
export function bindInRange<Tag extends 'ui-slider' | 'ui-knob'>(
  ui: Ui,
  tag: Tag,
  holder: unknown,
  key: string | number,
  options: OptionsOf<'ui-slider'>,
): ItemOf<Tag> {
  const property = propertyOf(holder, key);
  const values = property.values().map(Number);
  const [item, entry] = ui.add(tag, { id: key, label: key, ...options });
  if (!ranges.has(item.element)) ranges.set(item.element, new FittedRange());
  const fitted = values.map((value) => ranges.get(item.element)!.fit(options, value)).at(-1);
  const defaultValue = options.value ?? firstValue(property.holders[0], key, values[0]);
  for (const [name, each] of Object.entries({ ...fitted, defaultValue }))
    if (each !== undefined && options[name as keyof typeof options] === undefined)
      item.attr(attributeName(name), each);
  // The old range may have clamped or rounded a value that the new one can show.
  const { min, max, step, lowerLimit, upperLimit } = options;
  entry.write('range', [min, max, step, lowerLimit, upperLimit].join(), () => entry.binding?.forget());
  bind(entry, property, byValue);
  return item;
}

function firstValue(holder: object, key: string | number, value: number): number | undefined {
  if (!firstValues.has(holder)) firstValues.set(holder, new Map());
  const values = firstValues.get(holder)!;
  if (!values.has(key) && Number.isFinite(value)) values.set(key, value);
  return values.get(key);
}
