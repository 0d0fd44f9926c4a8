import { bind, byChecked, type KeyOf, propertyOf } from '../../immediate/binding.js';
import { addMethods, type ItemOf, type OptionsOf, type Ui } from '../../immediate/ui.js';
import './index.js';

function checkbox<Holder>(
  this: Ui,
  holder: Holder,
  key: KeyOf<Holder, boolean>,
  { label, ...options }: OptionsOf<'ui-checkbox'> & { label?: string } = {},
): ItemOf<'ui-checkbox'> {
  const property = propertyOf(holder, key);
  const [item, entry] = this.add('ui-checkbox', { id: key, ...options });
  bind(entry, property, byChecked);
  return item.text(label ?? String(key));
}

addMethods({ checkbox });

declare module '../../immediate/ui.js' {
  interface Ui {
    checkbox: typeof checkbox;
  }
}
