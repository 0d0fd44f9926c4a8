import { singleton } from '../base/singleton.js';
import { later } from '../base/timing.js';
import { type StoreValue, storeValues } from './values.js';

/** A control that is bound to a key until `signal` aborts. */
export interface Bound {
  readonly key: string;
  readonly signal: AbortSignal;
  send(): void;
  receive(value: StoreValue | undefined): void;
}

/** The bound controls whose form is being reset. A form resets them after its event, so the store is told in a later task. */
class FormResets {
  readonly #pending = new Map<Bound, { readonly event: Event; readonly stored: StoreValue | undefined }>();

  /** Call at the `reset` event of the control's form. */
  follow(bound: Bound, event: Event): void {
    if (this.#pending.size === 0) later(() => this.#settle());
    this.#pending.set(bound, { event, stored: storeValues().get(bound.key) });
  }

  /** Whether the control's form was reset after its key was last set, so that the control has the newer value. */
  isOvertaken(bound: Bound): boolean {
    const reset = this.#pending.get(bound);
    return (
      reset !== undefined &&
      !reset.event.defaultPrevented &&
      Object.is(reset.stored, storeValues().get(bound.key))
    );
  }

  #settle(): void {
    // All are judged before any is sent, because several may share a key.
    const judged = [...this.#pending.keys()].map((bound) => ({ bound, overtaken: this.isOvertaken(bound) }));
    this.#pending.clear();
    for (const { bound, overtaken } of judged) {
      if (bound.signal.aborted) continue;
      if (overtaken) bound.send();
      else bound.receive(storeValues().get(bound.key));
    }
  }
}

export function formResets(): FormResets {
  return singleton(FormResets);
}
