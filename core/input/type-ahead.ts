import { folded } from '../base/search.js';
import { typedCharacter } from './typed-keys.js';

/** After this long with no key, typing starts a new word. */
const PAUSE_MS = 1000;
/** How many items past the first match are searched for a whole one, so that a key does not read all of a long list. */
const LOOK_AHEAD = 1000;

/** A character, or '' for a key that types none, and when it came. */
export interface Keystroke {
  readonly character: string;
  readonly time: number;
}

/** Gives `null` for an item that cannot be chosen. */
type LabelAt = (index: number) => string | null;

export function keystrokeOf(event: KeyboardEvent): Keystroke {
  return { character: typedCharacter(event), time: event.timeStamp };
}

/** Finds an item of a list from its first letters, as a native select does. Case and accents do not matter. */
export class TypeAhead {
  #typed: string[] = [];
  #lastAt = -Infinity;

  /** Whether this is a letter to search by. A space is one only in the middle of a word. */
  takes({ character, time }: Keystroke): boolean {
    return character !== '' && (character !== ' ' || this.#continues(time));
  }

  /** The index of the match, or -1. */
  type({ character, time }: Keystroke, count: number, current: number, labelAt: LabelAt): number {
    const letter = folded(character);
    if (!this.#continues(time)) this.#typed = [];
    this.#typed.push(letter);
    this.#lastAt = time;
    // One letter again and again steps through the items that start with it.
    const cycling = this.#typed.every((each) => each === letter);
    const [prefix, start] = cycling ? [letter, current + 1] : [this.#typed.join(''), Math.max(0, current)];
    let first = -1;
    let end = count;
    for (let step = 0; prefix && step < end; step++) {
      const index = (start + step) % count;
      const label = folded(labelAt(index) ?? '').trimStart();
      if (!label.startsWith(prefix)) continue;
      // A label that has been typed whole wins, or no typing could reach it past a longer one.
      if (cycling || label === prefix) return index;
      if (first >= 0) continue;
      first = index;
      end = Math.min(count, step + LOOK_AHEAD);
    }
    return first;
  }

  reset(): void {
    this.#lastAt = -Infinity;
  }

  /** Each window has its own clock, so time can seem to run backwards. */
  #continues(time: number): boolean {
    return Math.abs(time - this.#lastAt) < PAUSE_MS;
  }
}
