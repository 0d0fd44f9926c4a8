/**
 * A ResizeObserver that can be pointed at new elements at any time. To start observing from inside any observer's
 * callback, the app's too, makes the browser report a loop error, so this starts in an animation frame.
 */
export class SizeWatch {
  readonly #observer: ResizeObserver;
  readonly #observed = new Set<Element>();
  #wanted: readonly Element[] = [];
  #waiting = false;

  constructor(onResize: () => void) {
    this.#observer = new ResizeObserver(onResize);
  }

  /** Watches these and no others. Each new one reports once. */
  follow(...elements: Element[]): void {
    this.#wanted = elements;
    for (const element of this.#observed) {
      if (elements.includes(element)) continue;
      this.#observed.delete(element);
      this.#observer.unobserve(element);
    }
    if (this.#waiting || elements.every((element) => this.#observed.has(element))) return;
    this.#waiting = true;
    requestAnimationFrame(() => this.#start());
  }

  stop(): void {
    this.follow();
  }

  #start(): void {
    this.#waiting = false;
    for (const element of this.#wanted) {
      if (!this.#observed.has(element)) this.#observer.observe(element);
      this.#observed.add(element);
    }
  }
}
