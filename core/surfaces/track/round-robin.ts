/** Goes round a set a few items a frame, so that a large scene never stalls for it. */
export class RoundRobin<Item> {
  #cursor: Iterator<Item> | undefined;
  #left = 0;

  constructor(
    private readonly items: ReadonlySet<Item>,
    private readonly perFrame: number,
    private readonly check: (item: Item) => void,
  ) {}

  get running(): boolean {
    return this.#left > 0;
  }

  /** Goes on from where it is, so that constant doubt still gets round to every item. */
  restart(): void {
    this.#left = this.items.size;
  }

  advance(): void {
    for (let count = Math.min(this.#left, this.perFrame, this.items.size); count > 0; count--, this.#left--) {
      let next = this.#cursor?.next();
      if (!next || next.done) next = (this.#cursor = this.items.values()).next();
      this.check(next.value as Item);
    }
    this.#left = Math.min(this.#left, this.items.size);
    // An iterator keeps the table that its set had, and all that was in it.
    if (this.#left === 0) this.#cursor = undefined;
  }
}
