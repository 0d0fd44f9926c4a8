import { syncObserved } from '../base/sync-observed.js';
import { scene } from '../scene/scene.js';
import { isEnginePart } from './ancestry.js';
import { type Survey, UNPAINTED_CLASS } from './survey.js';
import { SURFACE_CLASS } from './surface-styles.js';
import { WINDOW_MARGIN } from './surface.js';

/** What may have happened, from the most certain to the least. */
export interface PageListener {
  /** Boxes have changed size. It is too late in the frame to wait for the next one. */
  resized(): void;
  /** Something among the widgets changed. So may the styles in and below `restyled`. */
  changed(restyled?: Element): void;
  /** Any widget's tokens may have changed, in a way that its probe cannot hear. */
  restyledAll(): void;
  /** These may have moved, or gained or lost a state such as `:hover`. It implies `doubted`. */
  touched(elements: Iterable<EventTarget>): void;
  /** Something changed that could, through a selector, affect anything. */
  doubted(): void;
  /** The page is being printed, or no longer is. No frame comes before the printing. */
  printed(printing: boolean): void;
  /** A surface may have moved on the screen. */
  scrolled(): void;
}

/** These change states that selectors can match, with no mutation. */
const STATE_EVENTS = [
  ...['pointerover', 'pointerout', 'pointerdown', 'pointerup', 'focusin', 'focusout', 'change', 'reset'],
  ...['toggle', 'transitionrun', 'animationstart', 'slotchange', 'load', 'fullscreenchange'],
];
const MEDIA = [
  ...['(prefers-color-scheme: dark)', '(prefers-contrast: more)', '(prefers-reduced-motion: reduce)'],
  ...['(forced-colors: active)', '(hover: hover)'],
];
const STYLING_ATTRIBUTES = new Set(['style', 'class', 'hidden', 'open', 'dir', 'slot', 'popover']);
/** When an element's text changes, this many of its children are checked at once, and the rest in turn. */
const NEAR_CHILDREN = 16;
/** Live widgets write these on every change of value, which must stay free of layout reads. */
const VALUE_ATTRIBUTES = new Set<string | null>([
  'aria-valuenow',
  'aria-valuetext',
  'aria-valuemin',
  'aria-valuemax',
  'aria-description',
]);

/** Hears every kind of change that can move a widget or put something between it and its surface. */
export class PageWatcher {
  readonly #listener: PageListener;
  readonly #stop = new AbortController();
  readonly #mutations = new MutationObserver((records) => records.forEach(this.#onMutation, this));
  readonly #sizes = new ResizeObserver((entries) => this.#onResize(entries));
  readonly #nearness: IntersectionObserver;
  readonly #roots = new WeakSet<Node>();
  readonly #sized = new Set<Element>();
  readonly #owners = new Set<Element>();
  #footprints: Survey['footprints'] = new Map();

  constructor(listener: PageListener) {
    this.#listener = listener;
    const margin = `${WINDOW_MARGIN / 2}px`;
    const options = { root: document, rootMargin: margin, scrollMargin: margin };
    this.#nearness = new IntersectionObserver(() => listener.scrolled(), options);

    const { signal } = this.#stop;
    const doubt = (): void => listener.doubted();
    addEventListener('resize', () => (listener.changed(), doubt()), { signal });
    visualViewport?.addEventListener('resize', () => listener.scrolled(), { signal });
    addEventListener('hashchange', doubt, { signal });
    for (const query of MEDIA) matchMedia(query).addEventListener('change', doubt, { signal });
    addEventListener('beforeprint', () => listener.printed(true), { signal });
    addEventListener('afterprint', () => listener.printed(false), { signal });
    // Only by now do the page's print styles apply.
    matchMedia('print').addEventListener('change', ({ matches }) => listener.printed(matches), { signal });
    this.#watchPixelRatio();
    this.#watchRoot(document);
  }

  follow({ footprints, ancestry: { shadowRoots } }: Survey): void {
    this.#footprints = footprints;
    for (const root of shadowRoots) this.#watchRoot(root);
  }

  /** Not from inside `resized`: observing more elements there makes the browser report a loop error. */
  observe(owners: ReadonlySet<Element>): void {
    syncObserved(this.#sized, this.#footprints, this.#sizes, { box: 'border-box' });
    syncObserved(this.#owners, owners, this.#nearness);
  }

  stop(): void {
    this.#stop.abort();
    for (const observer of [this.#mutations, this.#sizes, this.#nearness]) observer.disconnect();
  }

  /** Most events stay inside their shadow root, and mutation observers do too. */
  #watchRoot(root: Document | ShadowRoot): void {
    if (this.#roots.has(root)) return;
    this.#roots.add(root);
    this.#mutations.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
    const options = { capture: true, passive: true, signal: this.#stop.signal };
    root.addEventListener('scroll', () => this.#listener.scrolled(), options);
    for (const type of STATE_EVENTS) root.addEventListener(type, this.#onStateEvent, options);
  }

  #watchPixelRatio(): void {
    const onChange = (): void => {
      this.#watchPixelRatio();
      this.#listener.changed();
    };
    const options = { once: true, signal: this.#stop.signal };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', onChange, options);
  }

  readonly #onStateEvent = (event: Event): void => {
    const path = event.composedPath();
    if (isEnginePart(path[0])) return;
    if (event.type === 'slotchange' || event.type === 'toggle') this.#listener.changed();
    this.#listener.touched(path);
  };

  #onMutation(record: MutationRecord): void {
    const { target, attributeName } = record;
    if (VALUE_ATTRIBUTES.has(attributeName) || isEngineWork(record)) return;
    const element =
      target instanceof ShadowRoot ? target.host : target instanceof Element ? target : target.parentElement;
    if (element?.closest(`.${UNPAINTED_CLASS}`)) return;
    const listener = this.#listener;
    listener.doubted();
    if (attributeName === 'lang') listener.restyledAll();
    if (!element || !this.#footprints.has(element)) return;
    if (attributeName) {
      if (STYLING_ATTRIBUTES.has(attributeName)) listener.changed(element);
      else if (!scene.nodes.has(element)) listener.touched([element]);
    } else if ([...record.addedNodes, ...record.removedNodes].some((node) => node instanceof Element)) {
      listener.changed();
    } else {
      // Text can push what follows it along without resizing anything.
      listener.touched([element, ...[...element.children].slice(0, NEAR_CHILDREN)]);
    }
  }

  #onResize(entries: ResizeObserverEntry[]): void {
    // Every element reports once when it is first observed, usually with the size that is known already.
    const differs = ({ target, borderBoxSize: [size] }: ResizeObserverEntry): boolean =>
      this.#footprints.get(target)?.hasSize(size.inlineSize, size.blockSize) === false;
    if (entries.some(differs)) this.#listener.resized();
  }
}

function isEngineWork({ target, type, addedNodes, removedNodes }: MutationRecord): boolean {
  if (target instanceof ShadowRoot)
    return type === 'childList' && [...addedNodes, ...removedNodes].every(isEnginePart);
  return isEnginePart(target) || (target instanceof Element && target.closest(`.${SURFACE_CLASS}`) !== null);
}
