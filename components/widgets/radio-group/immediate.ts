import { bindChoice, type Choices } from '../../immediate/choices.js';
import { addMethods, type ItemOf, type OptionsOf, type Ui } from '../../immediate/ui.js';
import './index.js';

function radio<Holder, Key extends keyof Holder & string>(
  this: Ui,
  holder: Holder,
  key: Key,
  choices: Choices<Holder[Key]>,
  options: OptionsOf<'ui-radio-group'> = {},
): ItemOf<'ui-radio-group'> {
  return bindChoice(this, 'ui-radio-group', 'ui-radio', holder, key, choices, options);
}

addMethods({ radio });

declare module '../../immediate/ui.js' {
  interface Ui {
    radio: typeof radio;
  }
}
