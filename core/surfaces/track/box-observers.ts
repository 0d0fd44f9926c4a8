import { nearnessObservers, resizeObservers } from '../../base/window-observers.js';
import { WINDOW_MARGIN } from '../../page/measure.js';
import type { PendingFrame } from './pending-frame.js';

/** Reports when elements change size, and when a widget comes near the screen or leaves it. */
export class BoxObservers {
  /** Of the elements whose nearness is watched, those that are near the screen. */
  readonly near = new Set<Element>();
  readonly #sizes = resizeObservers((entries) => this.#report(entries));
  readonly #nearness = nearnessObservers(WINDOW_MARGIN / 2, (element, isNear) => {
    this.near[isNear ? 'add' : 'delete'](element);
    this.frame.noteScroll();
  });
  readonly #unobserved = new Set<Element>();

  /** `resized` returns whether the size is new to it. Every element reports once when it is first observed. */
  constructor(
    private readonly frame: Pick<PendingFrame, 'noteScroll' | 'runNow'>,
    private readonly resized: (element: Element, width: number, height: number) => boolean,
  ) {}

  /** Some elements wait for `observePending`. */
  get hasPending(): boolean {
    return this.#unobserved.size > 0;
  }

  watchSize(element: Element, watched: boolean): void {
    if (watched) this.#unobserved.add(element);
    else if (!this.#unobserved.delete(element)) this.#sizes.unobserve(element);
  }

  watchNearness(owner: Element, watched: boolean): void {
    this.near.delete(owner);
    this.#nearness.unobserve(owner);
    if (watched) this.#nearness.observe(owner);
  }

  /** Never call this from inside a resize observer. */
  observePending(): void {
    for (const element of this.#unobserved) this.#sizes.observe(element, { box: 'border-box' });
    this.#unobserved.clear();
  }

  #report(entries: ResizeObserverEntry[]): void {
    let changed = false;
    for (const { target, borderBoxSize } of entries) {
      const size = borderBoxSize[0];
      changed = this.resized(target, size.inlineSize, size.blockSize) || changed;
    }
    if (changed) this.frame.runNow(true);
  }
}
