import { singleton } from '../base/singleton.js';
import { currentTurn } from '../base/turn.js';
import { type AttributeType, parseAttribute, readAttribute, writeAttribute } from './attribute.js';
import { Stream, type Unwritten } from './stream.js';

/** A script that sets one display more often than this has only its last value written. */
const MAX_WRITES_IN_TURN = 48;

const streamedValues = new WeakMap<Element, Unwritten>();

/** Call once for a class that has a `StreamedValue`, so that its `getAttribute` never gives an old value. */
export function writeBeforeReads(prototype: HTMLElement): void {
  prototype.getAttribute = function (name) {
    if (name === 'value' || name === 'aria-valuenow') streamedValues.get(this)?.write();
    return Element.prototype.getAttribute.call(this, name);
  };
}

/**
 * The `value` of a display, such as a progress bar. Writing attributes is most of what a new value costs, and nobody can
 * follow them at the rate of frames. So while the display is part of the `Stream`, its attribute and its ARIA wait.
 */
export class StreamedValue<Value extends number | null> implements Unwritten {
  value: Value;
  /** The DOM is behind, and the widget should leave its ARIA alone. */
  isHeld = false;
  readonly #stream = singleton(Stream);
  #attributeIsBehind = false;
  #changedIn = -Infinity;
  #turn = -1;
  #changesInTurn = 0;

  /**
   * `onChange` is called for each new value, with the one before, and again when the ARIA is due. `counts` is false for a
   * display whose text is counted as a change already.
   */
  constructor(
    private readonly element: HTMLElement,
    private readonly type: AttributeType<Value>,
    private readonly onChange: (before: Value) => void,
    private readonly counts: boolean = true,
  ) {
    this.value = readAttribute(element, 'value', type);
    streamedValues.set(element, this);
  }

  set(given: unknown): void {
    if (given === this.value && given !== null && this.element.hasAttribute('value')) return;
    const canWait = Number.isFinite(given) && this.value !== null && this.#isStreaming;
    if (!canWait) this.write();
    this.#attributeIsBehind = canWait;
    if (canWait) this.#take(given as Value);
    else writeAttribute(this.element, 'value', given);
  }

  attributeChanged(written: string | null): void {
    this.#attributeIsBehind = false;
    this.#take(parseAttribute(this.element, 'value', written, this.type));
  }

  write(): void {
    if (!this.isHeld) return;
    this.isHeld = false;
    this.#stream.unwritten.delete(this);
    if (this.#attributeIsBehind) this.element.setAttribute('value', String(this.value));
    else this.onChange(this.value);
  }

  get #isStreaming(): boolean {
    const isFlooded = this.#changesInTurn >= MAX_WRITES_IN_TURN && this.#turn === currentTurn();
    return isFlooded || this.#stream.includes(this.#changedIn);
  }

  #take(value: Value): void {
    const stream = this.#stream;
    const before = this.value;
    this.value = value;
    if (value !== before) {
      if (this.counts) stream.countChange();
      if (!this.isHeld && this.#isStreaming) {
        this.isHeld = true;
        stream.unwritten.add(this);
      }
      this.#changedIn = stream.frame;
      if (this.#turn !== currentTurn()) this.#changesInTurn = 0;
      this.#turn = currentTurn();
      if (++this.#changesInTurn === MAX_WRITES_IN_TURN) queueMicrotask(() => this.write());
    }
    this.onChange(before);
  }
}
