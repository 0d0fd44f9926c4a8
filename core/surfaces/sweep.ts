import type { StyleCache } from './style-cache.js';
import type { Survey } from './survey.js';

export type Finding = 'nothing' | 'moved' | 'restyled';

/** About two milliseconds of style and layout reads. */
const CHECKS_PER_FRAME = 64;

/**
 * Through selectors, a change anywhere in the page can restyle anything. After one, this checks that the
 * last survey still holds, a few elements a frame, so that a large scene never stalls for it.
 */
export class Sweep {
  #survey: Survey | null = null;
  #elements: readonly Element[] = [];
  #next = 0;
  #left = 0;

  constructor(private readonly styles: StyleCache) {}

  get running(): boolean {
    return this.#left > 0;
  }

  follow(survey: Survey): void {
    this.#survey = survey;
    this.#elements = [...new Set([...survey.ancestry.elements, ...survey.footprints.keys()])];
    if (this.running) this.restart();
  }

  /** Goes on from where it is, so that constant doubt still gets round to every element. */
  restart(): void {
    this.#left = this.#elements.length;
  }

  stop(): void {
    this.#left = 0;
  }

  advance(): Finding {
    const count = Math.min(this.#left, CHECKS_PER_FRAME);
    this.#left -= count;
    const elements = this.#elements;
    return this.check(Array.from({ length: count }, () => elements[this.#next++ % elements.length]));
  }

  check(elements: Iterable<Element>): Finding {
    let finding: Finding = 'nothing';
    for (const element of elements) {
      if (this.styles.isOutdated(element)) return 'restyled';
      if (finding === 'nothing' && this.#survey?.footprints.get(element)?.isCurrent() === false)
        finding = 'moved';
    }
    return finding;
  }
}
