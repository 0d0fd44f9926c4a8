import { resizeObservers, WindowObservers } from '../../base/window-observers.js';
import type { FrameLoop } from '../../frame/loop.js';
import { WINDOW_MARGIN } from '../../page/measure.js';
import type { SceneNode } from '../../scene/node.js';
import { MoveSensors } from './move-sensors.js';

export interface BoxListener {
  /** Each returns whether it is news. Every element reports once when it is first observed. */
  resized(element: Element, width: number, height: number): boolean;
  mayHaveMoved(widget: Element): boolean;
  /** An owner has come near the screen, or has left it. */
  scrolled(): void;
  needsSensor(node: SceneNode): boolean;
}

/** What the browser can tell of boxes: their sizes, their nearness to the screen and, with sensors, their moves. */
export class BoxObservers {
  /** A report is being acted on. To observe or resize anything now makes the browser report a loop. */
  reporting = false;
  readonly #sizes = resizeObservers((entries) => this.#onResize(entries));
  readonly #nearness: WindowObservers;
  readonly #sensors: MoveSensors;
  readonly #unobserved = new Set<Element>();
  readonly #unsensed = new Set<SceneNode>();

  constructor(
    private readonly listener: BoxListener,
    private readonly loop: FrameLoop,
  ) {
    const margin = `${WINDOW_MARGIN / 2}px`;
    const margins = { rootMargin: margin, scrollMargin: margin };
    this.#nearness = new WindowObservers(
      (view) => new view.IntersectionObserver(() => listener.scrolled(), { root: view.document, ...margins }),
    );
    this.#sensors = new MoveSensors((widgets) =>
      this.#report(widgets.filter(listener.mayHaveMoved).length > 0),
    );
  }

  /** There is something for `catchUp` to do. */
  get behind(): boolean {
    return this.#unobserved.size + this.#unsensed.size > 0;
  }

  watchSize(element: Element, watched: boolean): void {
    if (watched) this.#unobserved.add(element);
    else if (!this.#unobserved.delete(element)) this.#sizes.unobserve(element);
  }

  watchNearness(owner: Element, watched: boolean): void {
    this.#nearness[watched ? 'observe' : 'unobserve'](owner);
  }

  /** Whether it needs a sensor may have changed. */
  reviewSensor(node: SceneNode): void {
    if (this.listener.needsSensor(node) !== this.#sensors.has(node)) this.#unsensed.add(node);
  }

  catchUp(): void {
    if (this.reporting || !this.behind) return;
    for (const element of this.#unobserved) this.#sizes.observe(element, { box: 'border-box' });
    for (const node of this.#unsensed)
      this.#sensors[this.listener.needsSensor(node) ? 'add' : 'delete'](node);
    this.#unobserved.clear();
    this.#unsensed.clear();
  }

  #onResize(entries: ResizeObserverEntry[]): void {
    let news = false;
    for (const entry of entries) {
      const size = entry.borderBoxSize[0];
      news = this.listener.resized(entry.target, size.inlineSize, size.blockSize) || news;
    }
    this.#report(news);
  }

  /** It is too late in the frame to wait for the next one. */
  #report(news: boolean): void {
    if (!news) return;
    this.reporting = true;
    this.loop.paintNow();
    this.reporting = false;
  }
}
