/**
 * A widget's place in the scene, as the path of keys from the root. Ids are immutable values: compare
 * them with `equals`, and use `toString()` as a map key.
 */
export class WidgetId implements Iterable<number> {
  readonly #keys: readonly number[];
  #text: string | undefined;

  /** With no keys, this is the id of the scene's root, which prints as `#`. */
  constructor(keys: Iterable<number> = []) {
    this.#keys = [...keys];
    for (const key of this.#keys) {
      if (!Number.isSafeInteger(key) || key < 0) {
        throw new RangeError(`A widget id key must be a whole number from 0 up, not ${String(key)}`);
      }
    }
  }

  /** The id one level up, or `null` for the root. */
  get parent(): WidgetId | null {
    return this.#keys.length === 0 ? null : new WidgetId(this.#keys.slice(0, -1));
  }

  child(key: number): WidgetId {
    return new WidgetId([...this.#keys, key]);
  }

  /** True of the id itself too. */
  isAncestorOf(other: WidgetId): boolean {
    return this.#sharedLength(other) === this.#keys.length;
  }

  commonAncestor(other: WidgetId): WidgetId {
    return new WidgetId(this.#keys.slice(0, this.#sharedLength(other)));
  }

  /** The key that leads from `ancestor` towards this id, or `undefined` unless this id is below it. */
  nextKeyAfter(ancestor: WidgetId): number | undefined {
    return ancestor.isAncestorOf(this) ? this.#keys[ancestor.#keys.length] : undefined;
  }

  equals(other: WidgetId): boolean {
    return this.compare(other) === 0;
  }

  /** Orders key by key, an ancestor before its descendants. Returns -1, 0 or 1. */
  compare(other: WidgetId): number {
    const shared = this.#sharedLength(other);
    return Math.sign((this.#keys[shared] ?? -1) - (other.#keys[shared] ?? -1));
  }

  [Symbol.iterator](): Iterator<number> {
    return this.#keys.values();
  }

  /** `#`, then each key in octal. Every digit but a key's last has 8 added, which marks where keys end. */
  toString(): string {
    return (this.#text ??= `#${this.#keys.map(printKey).join('')}`);
  }

  #sharedLength(other: WidgetId): number {
    let length = 0;
    while (length < this.#keys.length && this.#keys[length] === other.#keys[length]) length++;
    return length;
  }
}

function printKey(key: number): string {
  return key.toString(8).replace(/.(?=.)/g, (digit) => (Number(digit) + 8).toString(16));
}
