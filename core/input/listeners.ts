import { singleton } from '../base/singleton.js';

type EventOf<Type> = Type extends keyof HTMLElementEventMap ? HTMLElementEventMap[Type] : Event;
type Callback<Type = string> = (event: EventOf<Type>) => void;

export interface ListenerEntry {
  readonly id: number;
  readonly type: string;
  readonly callback: Callback;
}

const lists = new WeakMap<EventTarget, Listeners>();

/** Gives out ids that are unique across all targets, so that an id used on the wrong target removes nothing. */
class ListenerIds {
  #last = 0;

  next(): number {
    return ++this.#last;
  }
}

/** The callbacks that were added to one target through `listeners()`. Each is an ordinary DOM listener. */
export class Listeners implements Iterable<ListenerEntry> {
  readonly #entries = new Map<number, { type: string; callback: Callback; removal: AbortController }>();

  /** @internal */
  constructor(private readonly target: EventTarget) {}

  get size(): number {
    return this.#entries.size;
  }

  /** Returns an id. The same function can be added any number of times. */
  add<Type extends keyof HTMLElementEventMap | (string & {})>(
    type: Type,
    callback: Callback<Type>,
    options: AddEventListenerOptions = {},
  ): number {
    const id = singleton(ListenerIds).next();
    const entry = { type, callback: checked(callback as Callback), removal: new AbortController() };
    const { signal } = entry.removal;
    const listener = (event: Event): void => {
      if (options.once) this.remove(id);
      entry.callback.call(this.target, event);
    };
    if (options.signal?.aborted) return id;
    options.signal?.addEventListener('abort', () => this.remove(id), { signal });
    this.#entries.set(id, entry);
    this.target.addEventListener(type, listener, { ...options, signal });
    return id;
  }

  /** The new callback keeps the id and its place in the order. */
  replace<Received extends Event = Event>(id: number, callback: (event: Received) => void): void {
    const entry = this.#entries.get(id);
    if (!entry) throw new RangeError(`There is no listener with the id ${id} here`);
    entry.callback = checked(callback as Callback);
  }

  /** Returns whether it was there. */
  remove(id: number): boolean {
    this.#entries.get(id)?.removal.abort();
    return this.#entries.delete(id);
  }

  /** Of one type of event, or of all. */
  removeAll(type?: string): void {
    for (const entry of this) if (type === undefined || entry.type === type) this.remove(entry.id);
  }

  *[Symbol.iterator](): Iterator<ListenerEntry> {
    for (const [id, { type, callback }] of [...this.#entries])
      if (this.#entries.has(id)) yield { id, type, callback };
  }
}

function checked(callback: Callback): Callback {
  if (typeof callback !== 'function')
    throw new TypeError(`A listener must be a function, not ${String(callback)}`);
  return callback;
}

export function listeners(target: EventTarget): Listeners {
  if (typeof target?.addEventListener !== 'function')
    throw new TypeError(`listeners() takes an element, not ${String(target)}`);
  if (!lists.has(target)) lists.set(target, new Listeners(target));
  return lists.get(target)!;
}
