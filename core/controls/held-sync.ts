import { singleton } from '../base/singleton.js';
import { isKitWidget } from '../element/overrides.js';
import { Stream, type Unwritten } from '../element/stream.js';
import type { FormValue } from './form-value.js';

/**
 * Handing a value to ARIA and to the browser's form state is much of what it costs to set. While a control is part of
 * the `Stream`, both wait, unless it has focus or a form.
 */
export class HeldSync implements Unwritten {
  readonly #stream = singleton(Stream);
  #changedIn = -Infinity;
  #isHeld = false;

  constructor(private readonly formValue: Pick<FormValue<unknown>, 'control' | 'sync'>) {}

  /** Call for each value that script sets. Returns whether it has taken over the `sync`. */
  hold(): boolean {
    const stream = this.#stream;
    if (!this.#isHeld && stream.includes(this.#changedIn) && this.#canWait) {
      this.#isHeld = true;
      stream.unwritten.add(this);
    }
    stream.countChange();
    this.#changedIn = stream.frame;
    return this.#isHeld;
  }

  write(): void {
    if (!this.#isHeld) return;
    this.#isHeld = false;
    this.#stream.unwritten.delete(this);
    this.formValue.sync();
  }

  /** An app's subclass may check its value, and the result of that must not lag. */
  get #canWait(): boolean {
    const { control } = this.formValue;
    return isKitWidget(control) && !control.form && !control.matches(':focus-within');
  }
}
