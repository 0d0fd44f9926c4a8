import { isElement, isShadowRoot, isTag } from '../../base/nodes.js';
import { documents, inEveryWindow, type View } from '../../base/windows.js';
import { isEnginePart, SURFACE_CLASS, UNPAINTED_CLASS } from '../../page/engine-parts.js';
import type { Root } from './selectors.js';

export interface PageListener {
  attributeChanged(element: Element, name: string): void;
  childrenChanged(parent: Node, removed: NodeList): void;
  textChanged(text: Node): void;
  slotChanged(slot: HTMLSlotElement): void;
  /** It has gained or lost a state such as `:hover`. */
  stateChanged(element: Element): void;
  /** An animation of it has started. */
  animated(element: Element): void;
  /** A transition of it has ended. */
  transitioned(element: Element, property: string): void;
  /** Something has changed that could restyle anything. */
  environmentChanged(): void;
  pixelRatioChanged(): void;
  /** The page is being printed, or no longer is. No frame comes before the printing. */
  printed(printing: boolean): void;
  /** A surface may have moved on the screen. */
  scrolled(scroller?: EventTarget | null): void;
}

/** These change a state of their target, with no mutation. */
const TARGET_EVENTS = ['pointerenter', 'pointerleave', 'toggle', 'load'];
/** These change a state of all that is above it too. */
const PATH_EVENTS = ['pointerdown', 'pointerup', 'focusin', 'focusout'];
/** These change the states of elements that they do not name. */
const WIDE_EVENTS = ['change', 'reset', 'fullscreenchange'];
const ANIMATION_EVENTS = ['transitionrun', 'animationstart'];
const EVENTS = [
  ...TARGET_EVENTS,
  ...PATH_EVENTS,
  ...WIDE_EVENTS,
  ...ANIMATION_EVENTS,
  'transitionend',
  'slotchange',
  'scroll',
];
const MEDIA = [
  ...['(prefers-color-scheme: dark)', '(prefers-contrast: more)', '(prefers-reduced-motion: reduce)'],
  ...['(forced-colors: active)', '(hover: hover)'],
];
/** Live widgets write attributes on every change of value, so most elements are watched only for these. */
const STYLING_ATTRIBUTES = 'style class id hidden open dir lang slot popover disabled checked media'.split(
  ' ',
);
const VALUE_ATTRIBUTE = /^(value$|aria-(value|checked$|description$))/;

/** Listens to the trees that widgets are in, and to their windows. It sorts what it hears, and judges none of it. */
export class PageWatcher implements EventListenerObject {
  readonly #mutations = new MutationObserver((records) => {
    for (const record of records) this.#onMutation(record);
  });
  #running: AbortController | null = null;
  /** Each maps to whether all of its attributes are watched. */
  #watched = new WeakMap<Node, boolean>();

  constructor(private readonly listener: PageListener) {}

  start(): void {
    if (this.#running) return;
    this.#running = new AbortController();
    inEveryWindow((view, signal) => this.#watchWindow(view, signal), this.#running.signal);
  }

  stop(): void {
    this.#running?.abort();
    this.#running = null;
    this.#mutations.disconnect();
    this.#watched = new WeakMap();
    for (const page of documents())
      for (const type of EVENTS) page.removeEventListener(type, this, { capture: true });
  }

  /** Most events stay inside their shadow root, and mutation observers do too. */
  watchRoot(root: Root, allAttributes: boolean = this.#watched.get(root) ?? false): void {
    if (!this.#running || this.#watched.get(root) === allAttributes) return;
    this.#watched.set(root, allAttributes);
    const attributes = allAttributes ? { attributes: true } : { attributeFilter: STYLING_ATTRIBUTES };
    this.#mutations.observe(root, { subtree: true, childList: true, characterData: true, ...attributes });
    for (const type of EVENTS) root.addEventListener(type, this, { capture: true, passive: true });
  }

  /** Any attribute of it can restyle what is inside it. */
  watchAttributes(element: Element): void {
    if (this.#watched.has(element)) return;
    this.#watched.set(element, true);
    this.#mutations.observe(element, { attributes: true });
  }

  handleEvent(event: Event): void {
    const { listener } = this;
    const { type, target } = event;
    if (!this.#running) return;
    if (PATH_EVENTS.includes(type)) return this.#onPathEvent(event);
    // What is slotted passes through a shadow root too.
    if ((target as Node).getRootNode() !== event.currentTarget || isEnginePart(target!)) return;
    if (type === 'scroll') listener.scrolled(target);
    else if (WIDE_EVENTS.includes(type)) listener.environmentChanged();
    else if (!isElement(target)) return;
    else if (type === 'slotchange') listener.slotChanged(target as HTMLSlotElement);
    else if (ANIMATION_EVENTS.includes(type)) listener.animated(target);
    else if (type === 'transitionend') listener.transitioned(target, (event as TransitionEvent).propertyName);
    else if (type === 'toggle') listener.attributeChanged(target, 'open');
    else listener.stateChanged(target);
  }

  /** What holds both the old focus and the new keeps its state. */
  #onPathEvent(event: Event): void {
    const other = (event as FocusEvent).relatedTarget as Node | null;
    const path = event.composedPath().filter(isElement);
    const shared = path.findIndex((each) => each.contains(other));
    for (const element of shared < 0 ? path : path.slice(0, shared))
      if (!isTag(element, 'slot')) this.listener.stateChanged(element);
  }

  #watchWindow(view: View, signal: AbortSignal): void {
    const { listener } = this;
    const doubt = (): void => listener.environmentChanged();
    view.addEventListener('resize', () => (listener.scrolled(), doubt()), { signal });
    view.visualViewport?.addEventListener('resize', () => listener.scrolled(), { signal });
    view.addEventListener('hashchange', doubt, { signal });
    for (const query of MEDIA) view.matchMedia(query).addEventListener('change', doubt, { signal });
    view.addEventListener('beforeprint', () => listener.printed(true), { signal });
    view.addEventListener('afterprint', () => listener.printed(false), { signal });
    // Only by now do the page's print styles apply.
    view
      .matchMedia('print')
      .addEventListener('change', ({ matches }) => listener.printed(matches), { signal });
    this.#watchPixelRatio(view, signal);
    this.watchRoot(view.document);
  }

  #watchPixelRatio(view: View, signal: AbortSignal): void {
    const onChange = (): void => {
      this.#watchPixelRatio(view, signal);
      this.listener.pixelRatioChanged();
    };
    view.matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`).addEventListener('change', onChange, {
      once: true,
      signal,
    });
  }

  #onMutation(record: MutationRecord): void {
    const { type, target } = record;
    if (type === 'characterData') return this.listener.textChanged(target);
    const name = record.attributeName;
    if (name && VALUE_ATTRIBUTE.test(name) && (target as Element).localName.startsWith('ui-')) return;
    if (isEngineWork(record)) return;
    if (name) this.listener.attributeChanged(target as Element, name);
    else this.listener.childrenChanged(target, record.removedNodes);
  }
}

function isEngineWork({ target, addedNodes, removedNodes }: MutationRecord): boolean {
  if (isShadowRoot(target)) return [...addedNodes, ...removedNodes].every(isEnginePart);
  if (!isElement(target)) return false;
  return isEnginePart(target) || target.closest(`.${SURFACE_CLASS}, .${UNPAINTED_CLASS}`) !== null;
}
