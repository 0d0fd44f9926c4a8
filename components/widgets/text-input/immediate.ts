import { openEdits } from '../../../core/input/open-edits.js';
import { bind, byValue, type ControlAccess, type KeyOf, propertyOf } from '../../immediate/binding.js';
import type { Codec } from '../../immediate/property.js';
import { addMethods, type ItemOf, type OptionsOf, type Ui } from '../../immediate/ui.js';
import './index.js';
import { withLineEnds } from './line-ends.js';
import type { TextInput } from './text-input.js';

const codec: Codec<unknown> = {
  show: (held) => (typeof held === 'string' ? held.replace(/\r\n?/g, '\n') : (held ?? '')),
  hold: (shown, held) => withLineEnds(shown as string, held),
};
const access: ControlAccess<TextInput, unknown> = { ...byValue, isValid: (input) => !input.textProblem };

/** Its field has several lines if the text has. */
function textInput<Holder>(
  this: Ui,
  holder: Holder,
  key: KeyOf<Holder, string>,
  options: OptionsOf<'ui-text-input'> = {},
): ItemOf<'ui-text-input'> {
  const property = propertyOf(holder, key, codec);
  const [item, entry] = this.add('ui-text-input', { id: key, label: key, ...options });
  const { element } = item;
  const hasLines = property.values().some((value) => String(value).includes('\n'));
  // Switching replaces the native field, which must not happen under the caret.
  const staysAsItIs =
    hasLines !== element.multiline &&
    element.matches(':focus-within') &&
    (element.multiline || openEdits(element).length > 0);
  if (options.multiline === undefined && (staysAsItIs ? element.multiline : hasLines))
    item.attr('multiline', true);
  bind(entry, property, access);
  return item;
}

addMethods({ textInput });

declare module '../../immediate/ui.js' {
  interface Ui {
    textInput: typeof textInput;
  }
}
