import { bind, byValue, type KeyOf, propertyOf } from '../../immediate/binding.js';
import { addMethods, type ItemOf, type OptionsOf, type Ui } from '../../immediate/ui.js';
import type { Points } from './points.js';
import './index.js';

type Held = readonly (readonly number[] | { x: number; y: number })[];

/** It writes a new list, of pairs or of `{ x, y }` as it found. */
function curve<Holder>(
  this: Ui,
  holder: Holder,
  key: KeyOf<Holder, Held>,
  options: OptionsOf<'ui-curve'> = {},
): ItemOf<'ui-curve'> {
  const property = propertyOf<unknown>(holder, key, {
    show: (held) =>
      (held as Held).map((point) => (Array.isArray(point) ? [...point] : [Object(point).x, Object(point).y])),
    hold: (shown, held) =>
      (shown as Points).map(([x, y]) => ((held as Held).every(Array.isArray) ? [x, y] : { x, y })),
  });
  if (!property.holders.every((each) => Array.isArray(each[key])))
    throw new TypeError(`"${key}" must be a list of points`);
  const [item, entry] = this.add('ui-curve', { id: key, label: key, ...options });
  bind(entry, property, byValue);
  return item;
}

addMethods({ curve });

declare module '../../immediate/ui.js' {
  interface Ui {
    curve: typeof curve;
  }
}
