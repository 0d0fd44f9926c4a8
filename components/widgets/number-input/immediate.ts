import { bind, type ControlAccess, type KeyOf, propertyOf } from '../../immediate/binding.js';
import { angleUnit, type Angular, heldNumber, shownNumber } from '../../immediate/numbers.js';
import { addMethods, type ItemOf, type OptionsOf, type Ui } from '../../immediate/ui.js';
import './index.js';
import type { NumberInput } from './number-input.js';

const access: ControlAccess<NumberInput, number> = {
  read: ({ value }) => value,
  show(input, [first]) {
    if (typeof first === 'number') input.showAsItIs(first);
    else input.value = first;
  },
};

function numberInput<Holder>(
  this: Ui,
  holder: Holder,
  key: KeyOf<Holder, number>,
  { degrees, ...options }: OptionsOf<'ui-number-input'> & Angular = {},
): ItemOf<'ui-number-input'> {
  const property = propertyOf<number>(holder, key, {
    show: (held) => shownNumber(held as number, degrees),
    // An app's number must not turn into NaN because its field was emptied.
    hold: (shown, held) => (Number.isNaN(shown) ? held : heldNumber(shown, degrees)),
  });
  const empty = Number.isNaN(property.values()[0]) && { placeholder: 'NaN' };
  const [item, entry] = this.add('ui-number-input', {
    id: key,
    label: key,
    ...empty,
    ...angleUnit(degrees),
    ...options,
  });
  bind(entry, property, access);
  return item;
}

addMethods({ numberInput });

declare module '../../immediate/ui.js' {
  interface Ui {
    numberInput: typeof numberInput;
  }
}
