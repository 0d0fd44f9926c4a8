/** Checks all the items of a set, but only a few in each frame, so that a large page never stalls for it. */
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

  /** Starts a whole round from the current item, so that every item gets its turn even if this is called every frame. */
  restart(): void {
    this.#left = this.items.size;
  }

  /** Checks one frame's share. */
  advance(): void {
    for (let count = Math.min(this.#left, this.perFrame, this.items.size); count > 0; count--, this.#left--) {
      let next = this.#cursor?.next();
      if (!next || next.done) next = (this.#cursor = this.items.values()).next();
      this.check(next.value as Item);
    }
    this.#left = Math.min(this.#left, this.items.size);
    // An idle iterator would keep the set's old table alive, and every removed item in it.
    if (this.#left === 0) this.#cursor = undefined;
  }
}
