/** An option or radio button, which may not have been upgraded yet. */
export function valueOf(item: Element): string {
  return item.getAttribute('value') ?? textOf(item);
}

export function textOf(item: Element): string {
  return item.textContent.replace(/[ \t\n\r\f]+/g, ' ').trim();
}

export interface ChoiceRules<Item> {
  /** Every item, in order. */
  list(): Item[];
  /** The attribute by which an item says that it starts out chosen. */
  readonly defaultAttribute: string;
  /** What is chosen when nothing says which. */
  fallback(items: readonly Item[]): Item | undefined;
  /** The items or their attributes have changed. */
  changed(): void;
}

/** Which one of an element's items is chosen. It holds while frameworks add, replace and reorder the items. */
export class Choice<Item extends Element> {
  readonly #observer = new MutationObserver(() => this.#onMutation());
  #items: Item[] | null = null;
  /** `undefined` when it must be worked out again. */
  #current: Item | null | undefined;
  #picked: Item | null = null;
  /** The value that was set, even if no item has it yet. `null` is nothing; `undefined` leaves it to attributes. */
  #wanted: string | null | undefined;
  /** The place that was picked, while no item is there yet. */
  #awaited: number | undefined;

  constructor(
    private readonly host: HTMLElement,
    private readonly rules: ChoiceRules<Item>,
  ) {
    const attributeFilter = ['value', 'label', 'disabled', 'hidden', rules.defaultAttribute];
    this.#observer.observe(host, { subtree: true, childList: true, characterData: true, attributeFilter });
  }

  get items(): readonly Item[] {
    if (this.#observer.takeRecords().length > 0) {
      this.relist();
      queueMicrotask(this.rules.changed);
    }
    return (this.#items ??= this.rules.list());
  }

  get current(): Item | null {
    const { items } = this;
    if (this.#current === undefined) this.#current = this.#resolve(items) ?? null;
    return this.#current;
  }

  get value(): string {
    const { current } = this;
    return current ? valueOf(current) : '';
  }

  pick(item: Item | null): void {
    this.#set(item, item && valueOf(item));
  }

  /** As with a value, the item may come later. */
  pickAt(index: number): void {
    this.pick(this.items[index] ?? null);
    if (!this.#picked) this.#awaited = index;
  }

  want(value: string): void {
    this.#set(null, value);
  }

  reset(): void {
    this.#set(null, undefined);
  }

  /** Call when something that the rules depend on has changed. */
  reconsider(): void {
    this.#current = undefined;
  }

  /** Call when `list` gives other items. A change among the host's children is noticed without this call. */
  relist(): void {
    this.#items = null;
    this.reconsider();
  }

  #set(picked: Item | null, wanted: string | null | undefined): void {
    this.#picked = picked;
    this.#wanted = wanted;
    this.#awaited = undefined;
    this.reconsider();
  }

  #resolve(items: readonly Item[]): Item | undefined {
    const withValue = (value: string | null): Item | undefined =>
      value === null ? undefined : items.find((item) => valueOf(item) === value);
    const arrived = items[this.#awaited ?? -1];
    if (arrived) this.pick(arrived);
    if (this.#picked && items.includes(this.#picked)) return this.#picked;
    if (this.#wanted !== undefined) {
      const match = withValue(this.#wanted);
      if (match) return (this.#picked = match);
      // A value that never matched chooses nothing. A chosen item that was removed gives way to the default.
      if (!this.#picked) return undefined;
    }
    return (
      withValue(this.host.getAttribute('value')) ??
      items.findLast((item) => item.hasAttribute(this.rules.defaultAttribute)) ??
      this.rules.fallback(items)
    );
  }

  #onMutation(): void {
    this.relist();
    this.rules.changed();
  }
}
