import type { Reading } from '../edits/edit.js';
import { keyOf } from '../input/keys.js';
import { typedCharacter } from '../input/typed-keys.js';
import { decimalPlaces } from '../values/decimal.js';
import type { RangeModel } from '../values/model.js';
import type { FormValue } from './form-value.js';
import type { Notation } from './notation.js';
import { keyboardFor, readChange } from './read-typed.js';
import { TextEditor } from './text-editor.js';

/** The text field in which the user types the value of a `RangeControl`. */
export class RangeEditor {
  readonly field: TextEditor<number>;

  /** `input` takes a value, and the number of decimals to show it with. */
  constructor(
    private readonly formValue: FormValue<number>,
    private readonly model: RangeModel,
    private readonly notation: Notation,
    private readonly control: { input(value: number, places: number): void; commit(): void },
  ) {
    this.field = new TextEditor(formValue);
  }

  open(): void {
    const { formValue, model, notation } = this;
    this.field.open({
      text: formValue.mixed ? '' : notation.editable(model.value, model.text),
      inputMode: keyboardFor(model.range),
      read: (typed) => this.#read(typed),
    });
  }

  /** Does what the field would have done with `keys`, which came while its code was loading. With `hasLeft`, focus has moved on. */
  openLate(keys: readonly KeyboardEvent[], hasLeft: boolean): void {
    const end = keys.findIndex((event) => /^(Enter|Escape)$/.test(keyOf(event)));
    if ((end >= 0 && keyOf(keys[end]) === 'Escape') || this.formValue.control.effectivelyDisabled) return;
    let typed = '';
    for (const event of end < 0 ? keys : keys.slice(0, end))
      typed = keyOf(event) === 'Backspace' ? typed.slice(0, -1) : typed + typedCharacter(event);

    const isFinished = end >= 0 || hasLeft;
    const reading = isFinished ? this.#read(typed) : undefined;
    if (typeof reading === 'function') return void reading();
    if (isFinished && !reading) return;
    // Opening the field would take focus from whatever the user has gone on to.
    if (hasLeft) return this.formValue.hints.notify(reading!);
    this.open();
    if (typed) this.field.type(typed);
    if (isFinished) this.formValue.edit.interrupt('enter');
  }

  #read(typed: string): Reading | undefined {
    const { formValue, model, notation, control } = this;
    return readChange(notation, typed, model.value, model.range, (from, places) => {
      const value = from(model.value);
      // A step or a limit may move the value to one with more digits than were typed.
      formValue.edit.forEachObject(from, () => control.input(value, Math.max(places, decimalPlaces(value))));
      control.commit();
    });
  }
}
