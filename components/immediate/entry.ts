import { interruptEdits } from '../../core/input/open-edits.js';

/** One run of an interface's function, as its entries see it. */
export interface Runner {
  request(): void;
  runNow(): void;
  /** Something was written, or an event was given out, so what was drawn earlier may be out of date. */
  unsettled: boolean;
  /** An event is waiting for a later run. */
  backlog: boolean;
  /** This is the first run of the frame. */
  first: boolean;
}

export type Lent = (argument: unknown) => unknown;

/** Events of which only the latest matters. */
const COALESCED = /^(input|pointermove|mousemove|wheel|scroll)$/;

/** What is kept about one element from run to run. */
export class Entry {
  readonly label = new Text();
  readonly tearDowns: (() => void)[] = [];
  children: Entry[] = [];
  isNew = true;
  /** The text that it was last asked for with. */
  hint = '';
  /** What joins a control to the app's objects. */
  binding: { forget(): void } | undefined;

  readonly #written = new Map<string, { value: unknown; apply: (value: null) => void; fresh: boolean }>();
  readonly #queues = new Map<string, Event[]>();
  #taken = new Map<string, Event | undefined>();
  readonly #lent = new Map<string, Lent>();
  readonly #reruns = new Set<string>();

  constructor(
    readonly element: HTMLElement,
    readonly key: string | null,
    readonly runner: Runner,
  ) {}

  /** Applies a value only if it differs from the last one. */
  write<Value>(slot: string, value: Value | null, apply: (value: Value | null) => void): void {
    const last = this.#written.get(slot);
    this.#written.set(slot, { value, apply, fresh: true });
    if (Object.is(last?.value ?? null, value)) return;
    apply(value);
    this.runner.unsettled ||= !this.isNew;
  }

  /** Sets a property to a function. Each run makes a new one, so the element gets one that calls the latest. */
  lend(property: string, latest: Lent): void {
    this.#lent.set(property, latest);
    const call: Lent = (argument) => this.#lent.get(property)!(argument);
    this.write(property, true, (on) => Reflect.set(this.element, property, on && call));
  }

  take(type: string): Event | undefined {
    if (this.#taken.has(type)) return this.#taken.get(type);
    const queue = this.listen(type);
    const event = queue.shift();
    this.#taken.set(type, event);
    if (event) this.runner.unsettled = true;
    if (queue.length > 0) this.runner.backlog = true;
    return event;
  }

  listen(type: string): Event[] {
    if (!this.#queues.has(type)) {
      const queue: Event[] = [];
      this.#queues.set(type, queue);
      this.element.addEventListener(type, (event) => {
        if (COALESCED.test(type)) queue.length = 0;
        queue.push(event);
        this.runner.request();
      });
    }
    return this.#queues.get(type)!;
  }

  rerunOn(...types: string[]): void {
    for (const type of types)
      if (!this.#reruns.has(type)) this.element.addEventListener(type, () => this.runner.request());
    for (const type of types) this.#reruns.add(type);
  }

  /** Ends a run. Events that it did not ask about are dropped, so that they cannot turn up much later. */
  finish(): void {
    for (const [type, queue] of this.#queues) if (!this.#taken.has(type)) queue.length = 0;
    this.#taken = new Map();
    this.isNew = false;
    for (const [slot, written] of this.#written) {
      if (!written.fresh && written.value !== null) written.apply(null);
      if (!written.fresh) this.#written.delete(slot);
      written.fresh = false;
    }
    for (const child of this.children) child.finish();
  }

  /** Ends a run that threw. Nothing is taken off, and no event is given out again. */
  abandon(): void {
    this.#taken = new Map();
    this.isNew = false;
    for (const child of this.children) child.abandon();
  }

  release(): void {
    // While it is still in the page, so that its events reach the undo history.
    interruptEdits('finish', this.element);
    for (const child of this.children) child.release();
    for (const tearDown of this.tearDowns) tearDown();
    this.element.remove();
  }
}
