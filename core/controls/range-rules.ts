import { OnDemand } from '../base/on-demand.js';
import { warnOnce } from '../base/report.js';
import { singleton } from '../base/singleton.js';
import { parseHtmlNumber, readAttribute, writeAttribute } from '../element/attribute.js';
import { RangeModel } from '../values/model.js';
import { type Limit, Range } from '../values/range.js';
import type { FormValue, ValueRules } from './form-value.js';
import type { HeldSync } from './held-sync.js';
import { optionalNumber, stepSize } from './range-attributes.js';

/** What only the slider lets a page choose. */
export interface RangeExtras {
  readonly precision: number | null;
  readonly lowerLimit: Limit;
  readonly upperLimit: Limit;
}

/** The members of a `RangeControl` that its rules use. Some are protected there. */
interface Ranged extends HTMLElement {
  readonly min: number;
  readonly max: number;
  readonly scale: string;
  readonly extras: RangeExtras;
  readonly valueText: string;
  offerAttribute(name: string, value: string | null): void;
}

const SETTINGS = 'min max step default-value scale precision lower-limit upper-limit'.split(' ');

/** A page whose script has set this many values is likely to stream them. */
const MANY_VALUES = 2000;

class HeldSyncCode {
  #values = 0;
  readonly #code = new OnDemand('the code for streams of values', () => import('./held-sync.js'), {
    export: 'HeldSync',
  });

  /** Call for each value that script sets. */
  find(): typeof HeldSync | undefined {
    return ++this.#values > MANY_VALUES ? this.#code.get()?.HeldSync : undefined;
  }
}

/** The value of a `RangeControl`, by the rules of `<input type=range>`. As a class, it costs a control no closures. */
export class RangeRules implements ValueRules<number> {
  readonly model = new RangeModel();
  readonly type = optionalNumber;
  readonly settings = SETTINGS;
  defaultValue = 0;
  held: HeldSync | undefined;
  readonly #control: Ranged;

  constructor(control: HTMLElement) {
    this.#control = control as Ranged;
  }

  read(given: unknown): number | null {
    const value = typeof given === 'number' ? given : parseHtmlNumber(String(given));
    if (Number.isFinite(value)) return value!;
    warnOnce(
      `<${this.#control.localName}>.value = ${String(given)}: expected a finite number, so the middle of the range is used.`,
    );
    return null;
  }

  accept(given: number | null): number {
    const { model } = this;
    model.setValue(given ?? model.range.middle);
    return model.value;
  }

  configure(): void {
    const control = this.#control;
    const numberIn = (name: string): number | null => readAttribute(control, name, optionalNumber);
    const { min, max } = control;
    const { precision, lowerLimit, upperLimit } = control.extras;
    const log = control.scale === 'log';
    const initial = numberIn('value');
    const step = readAttribute(control, 'step', stepSize) ?? (precision === null && !log ? 1 : 'any');
    const range = Range.of({
      min,
      max,
      step,
      base: numberIn('min') ?? initial ?? 0,
      lowerLimit,
      upperLimit,
      log,
    });
    this.defaultValue = range.sanitize(numberIn('default-value') ?? initial ?? range.middle);
    this.model.configure(range, precision);
  }

  holdsSync(formValue: FormValue<number>): boolean {
    if (this.held) return this.held.hold();
    const Kind = singleton(HeldSyncCode).find();
    this.held = Kind && new Kind(formValue);
    return false;
  }

  show(value: number): void {
    const control = this.#control;
    const { range } = this.model;
    const exact = String(value);
    const shown = control.valueText;
    control.setAttribute('aria-valuenow', exact);
    control.offerAttribute('aria-valuetext', Number.isInteger(value) && shown === exact ? null : shown);
    if (range.lowest !== range.min || range.highest !== range.max) this.showSettings();
  }

  /** ARIA requires the value to lie between these, also past a soft limit. */
  showSettings(): void {
    const { extent, value } = this.model;
    writeAttribute(this.#control, 'aria-valuemin', Math.min(extent.min, value));
    writeAttribute(this.#control, 'aria-valuemax', Math.max(extent.max, value));
  }
}
