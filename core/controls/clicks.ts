import { later } from '../base/timing.js';
import type { Gesture } from '../edits/edit.js';
import { wasDragged } from '../input/drag.js';
import type { FormValue } from './form-value.js';

/** The usual longest pause within a double click. */
const DOUBLE_CLICK_MS = 500;

/** The protected methods of a control that end its edit. */
export interface Ending<Value> {
  change(value: Value): void;
  commit(): void;
  revert(): void;
}

/** For a control where a click sets the value and a double click opens a text field: undoes what those two clicks set. */
export class Clicks<Value> {
  #beforePresses: Value[] = [];

  constructor(
    private readonly value: FormValue<Value>,
    private readonly ending: Ending<Value>,
  ) {}

  /** Call before a press changes the value. */
  pressed(): void {
    this.#beforePresses = [...this.#beforePresses.slice(-1), this.value.value];
  }

  /** Commits. A click on a mixed control first waits to see if another follows, since no later `change` could give each object its own value back. */
  released(): void {
    const { edit, control } = this.value;
    if (!edit.before?.mixed[0] || wasDragged(control)) return this.ending.commit();
    const waiting: Gesture = {
      stop: later(() => {
        edit.release(waiting);
        this.ending.commit();
      }, DOUBLE_CLICK_MS),
    };
    edit.begin(waiting);
  }

  /** Call for the double click. */
  undo(): void {
    const [first, second] = this.#beforePresses.splice(0);
    if (this.value.edit.before) this.ending.revert();
    else if (second !== undefined) this.ending.change(first);
  }
}
