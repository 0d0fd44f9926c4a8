import { valueOf } from '../../bases/choice.js';

/** Which options of a `multiple` select are chosen. It goes by value, so it holds while frameworks replace them. */
export class Several {
  /** `undefined` leaves it to attributes. */
  #wanted: Set<string> | undefined;
  /** Options that are not chosen, though another with the same value is. */
  #passedOver = new WeakSet<Element>();

  constructor(private readonly host: HTMLElement) {}

  has(option: Element): boolean {
    if (this.#wanted) return this.#wanted.has(valueOf(option)) && !this.#passedOver.has(option);
    return option.hasAttribute('selected') || valueOf(option) === this.host.getAttribute('value');
  }

  /** Chooses by value, and the options may come later. Of options that share a value, it ticks as many as `values` lists. */
  want(values: readonly string[] | undefined, options: readonly Element[] = []): void {
    const counts = new Map<string, number>();
    for (const value of values ?? []) counts.set(value, (counts.get(value) ?? 0) + 1);
    const take = (option: Element): boolean => {
      const left = counts.get(valueOf(option)) ?? 0;
      counts.set(valueOf(option), left - 1);
      return left > 0;
    };
    // Those that are chosen come first, so that writing back what the user picked moves no tick.
    const ordered = [
      ...options.filter((each) => this.has(each)),
      ...options.filter((each) => !this.has(each)),
    ];
    this.#choose(values, ordered.filter(take), options);
  }

  /** Chooses just these. A wanted value that has no option yet stays wanted. */
  pick(chosen: readonly Element[], options: readonly Element[]): void {
    const present = new Set(options.map(valueOf));
    const awaited = [...(this.#wanted ?? [])].filter((value) => !present.has(value));
    this.#choose([...awaited, ...chosen.map(valueOf)], chosen, options);
  }

  #choose(
    values: readonly string[] | undefined,
    chosen: readonly Element[],
    options: readonly Element[],
  ): void {
    const picked = new Set(chosen);
    // An option that has been replaced goes by its value alone.
    const ticked = new Set(options.filter((each) => picked.has(each)).map(valueOf));
    this.#wanted = values && new Set(values);
    this.#passedOver = new WeakSet(options.filter((each) => ticked.has(valueOf(each)) && !picked.has(each)));
  }
}
