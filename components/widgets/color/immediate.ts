import { bind, byValue, type KeyOf, propertyOf } from '../../immediate/binding.js';
import { addMethods, type ItemOf, type OptionsOf, type Ui } from '../../immediate/ui.js';
import { bindColor, type ColorValue } from './bound-color.js';
import './index.js';

/** It writes the type that it finds. `max` is the full value of a channel in a list or `{ r, g, b }`, such as 1 or 255. */
function color<Holder>(
  this: Ui,
  holder: Holder,
  key: KeyOf<Holder, ColorValue>,
  { max, ...options }: OptionsOf<'ui-color'> & { max?: number } = {},
): ItemOf<'ui-color'> {
  const property = propertyOf<unknown>(holder, key, {
    show: (held) => bindColor(held, key, max).shown,
    // Only text can be empty.
    hold: (picked, held) =>
      picked === '' && typeof (held ?? '') !== 'string'
        ? held
        : bindColor(held, key, max).convert(picked as string),
    partsOf: (held) => bindColor(held, key, max).parts,
  });
  const noAlpha = property.holders.every((each) => bindColor(each[key], key, max).opaque);
  const [item, entry] = this.add('ui-color', { id: key, label: key, noAlpha, ...options });
  bind(entry, property, byValue);
  return item;
}

addMethods({ color });

declare module '../../immediate/ui.js' {
  interface Ui {
    color: typeof color;
  }
}
