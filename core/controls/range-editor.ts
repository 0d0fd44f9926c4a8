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
    const { formValue, model, notation, control } = this;
    const take = (from: (old: number) => number, places: number): void => {
      const value = from(model.value);
      // A step or a limit may move the value to one with more digits than were typed.
      formValue.edit.forEachObject(from, () => control.input(value, Math.max(places, decimalPlaces(value))));
      control.commit();
    };
    this.field.open({
      text: formValue.mixed ? '' : notation.editable(model.value, model.text),
      inputMode: keyboardFor(model.range),
      read: (typed) => readChange(notation, typed, model.value, model.range, take),
    });
  }
}
