import { bind, byChecked, type KeyOf, propertyOf } from '../../immediate/binding.js';
import { addMethods, type ItemOf, type OptionsOf, type Ui } from '../../immediate/ui.js';
import './index.js';

function switchControl<Holder>(
  this: Ui,
  holder: Holder,
  key: KeyOf<Holder, boolean>,
  { label, ...options }: OptionsOf<'ui-switch'> & { label?: string } = {},
): ItemOf<'ui-switch'> {
  const property = propertyOf(holder, key);
  const [item, entry] = this.add('ui-switch', { id: key, ...options });
  bind(entry, property, byChecked);
  return item.text(label ?? String(key));
}

addMethods({ switch: switchControl });

declare module '../../immediate/ui.js' {
  interface Ui {
    switch: typeof switchControl;
  }
}
