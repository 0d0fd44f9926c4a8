import { bindChoice, type Choices } from '../../immediate/choices.js';
import { addMethods, type ItemOf, type OptionsOf, type Ui } from '../../immediate/ui.js';
import './index.js';

function select<Holder, Key extends keyof Holder & string>(
  this: Ui,
  holder: Holder,
  key: Key,
  choices: Choices<Holder[Key] extends readonly (infer One)[] ? One | Holder[Key] : Holder[Key]>,
  options: OptionsOf<'ui-select'> = {},
): ItemOf<'ui-select'> {
  return bindChoice(this, 'ui-select', 'ui-option', holder, key, choices, options);
}

addMethods({ select });

declare module '../../immediate/ui.js' {
  interface Ui {
    select: typeof select;
  }
}
