import { singleton } from '../base/singleton.js';
import { WindowObservers } from '../base/window-observers.js';

/** One intersection observer a window, for all the elements that are watched. */
class ScreenObserver {
  readonly #listeners = new Map<Element, (onScreen: boolean) => void>();
  readonly #observers = new WindowObservers(
    (view) =>
      new view.IntersectionObserver((entries) => {
        for (const { target, isIntersecting } of entries) this.#listeners.get(target)?.(isIntersecting);
      }),
  );

  observe(element: Element, listener: (onScreen: boolean) => void): void {
    this.#listeners.set(element, listener);
    this.#observers.observe(element);
  }

  unobserve(element: Element): void {
    if (this.#listeners.delete(element)) this.#observers.unobserve(element);
  }
}

/** Tells whether an element is on screen, so that endless animations can stop when it is not. */
export class ScreenWatch {
  #watching = false;
  #onScreen = false;

  constructor(
    private readonly element: Element,
    private readonly onChange: () => void,
  ) {}

  /** The first read starts watching, and is false. */
  get onScreen(): boolean {
    if (!this.#watching && this.element.isConnected) this.#start();
    return this.#onScreen;
  }

  stop(): void {
    singleton(ScreenObserver).unobserve(this.element);
    this.#watching = this.#onScreen = false;
  }

  #start(): void {
    this.#watching = true;
    singleton(ScreenObserver).observe(this.element, (onScreen) => {
      if (onScreen === this.#onScreen) return;
      this.#onScreen = onScreen;
      this.onChange();
    });
  }
}

declare module '../draw/optional-code.js' {
  interface OptionalParts {
    ScreenWatch: typeof ScreenWatch;
  }
}
