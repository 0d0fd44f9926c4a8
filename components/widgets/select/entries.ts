import { closeness, hasWords } from '../../../core/base/search.js';
import type { Rows } from '../../lists/rows.js';
import { groupOf, isMarked, labelOf } from './option.js';

export function isHeading(entry: Element | undefined): boolean {
  return entry?.localName === 'ui-option-group';
}

export function textOfEntry(entry: Element): string {
  return isHeading(entry) ? (entry.getAttribute('label') ?? '') : labelOf(entry);
}

/** Whether an option has all of `words`, in its own label or its group's. */
export function matches(option: Element, words: readonly string[]): boolean {
  return (
    words.length === 0 ||
    hasWords(`${labelOf(option)} ${groupOf(option)?.getAttribute('label') ?? ''}`, words)
  );
}

/** The rows of a select's list: its options that are not hidden, each group's after that group itself. */
export class Entries implements Rows<Element> {
  readonly all: Element[] = [];
  readonly #positions: number[] = [];
  readonly #sizes = new Map<Element | null, number>();

  constructor(options: readonly Element[]) {
    for (const option of options) {
      if (isMarked(option, 'hidden')) continue;
      const group = groupOf(option);
      if (group && !this.#sizes.has(group)) this.all.push(group);
      const position = (this.#sizes.get(group) ?? 0) + 1;
      this.#sizes.set(group, position);
      this.#positions[this.all.push(option) - 1] = position;
    }
  }

  get count(): number {
    return this.all.length;
  }

  idAt(index: number): Element | undefined {
    return this.all[index];
  }

  indexOf(entry: Element): number {
    return this.all.indexOf(entry);
  }

  /** An option that a search hides stays selected. */
  has(): boolean {
    return true;
  }

  isEnabled(index: number): boolean {
    const entry = this.all[index];
    return entry !== undefined && !isHeading(entry) && !isMarked(entry, 'disabled');
  }

  labelAt(index: number): string {
    return textOfEntry(this.all[index]);
  }

  /** The heading that an entry is under, or is itself. */
  headingOf(index: number): Element | null {
    return isHeading(this.all[index]) ? this.all[index] : groupOf(this.all[index]);
  }

  /** An option's place among those of its group, and how many those are. */
  placeOf(index: number): [position: number, size: number] {
    return [this.#positions[index], this.#sizes.get(this.headingOf(index))!];
  }

  /** The first of the enabled options that match best, or -1. One that matches only by its group comes last. */
  closestTo(words: readonly string[]): number {
    let [best, bestScore] = [-1, -1];
    for (let index = 0; index < this.count; index++) {
      const score = this.isEnabled(index) ? closeness(this.labelAt(index), words) : -1;
      if (score > bestScore) [best, bestScore] = [index, score];
    }
    return best;
  }
}
