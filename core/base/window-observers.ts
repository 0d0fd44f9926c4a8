import { documents, type View, windowOf } from './windows.js';

interface Observer<Options> {
  observe(element: Element, options?: Options): void;
  unobserve(element: Element): void;
}

/** An observer of boxes reports in the frames of the window that made it, so each window needs its own. */
export class WindowObservers<Options = never> {
  readonly #observers = new WeakMap<Document, Observer<Options>>();

  constructor(private readonly make: (view: View) => Observer<Options>) {}

  observe(element: Element, options?: Options): void {
    const view = windowOf(element);
    let observer = this.#observers.get(view.document);
    if (!observer) this.#observers.set(view.document, (observer = this.make(view)));
    observer.observe(element, options);
  }

  /** It may be in another window by now. */
  unobserve(element: Element): void {
    for (const page of documents()) this.#observers.get(page)?.unobserve(element);
  }
}

export function resizeObservers(onResize: ResizeObserverCallback): WindowObservers<ResizeObserverOptions> {
  return new WindowObservers((view) => new view.ResizeObserver(onResize));
}

/** Reports when an element comes within `margin` pixels of the screen, also inside scrollers, and when it leaves. */
export function nearnessObservers(
  margin: number,
  report: (element: Element, isNear: boolean) => void,
): WindowObservers {
  return new WindowObservers(
    (view) =>
      new view.IntersectionObserver(
        (entries) => entries.forEach(({ target, isIntersecting }) => report(target, isIntersecting)),
        { root: view.document, rootMargin: `${margin}px`, scrollMargin: `${margin}px` },
      ),
  );
}
