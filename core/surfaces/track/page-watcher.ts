import { isElement, isShadowRoot, isTag } from '../../base/nodes.js';
import { documents, inEveryWindow, type View, windowOf } from '../../base/windows.js';
import { isEnginePart, SURFACE_CLASS, UNPAINTED_CLASS } from '../../page/engine-parts.js';
import { targetOf } from './animations.js';

/** A tree with style sheets of its own. */
export type StyleRoot = Document | ShadowRoot;

/** Told of what can move or restyle elements. */
export interface LayoutListener {
  attributeChanged(element: Element, name: string): void;
  childrenChanged(parent: Node, removed: Iterable<Node>): void;
  textChanged(text: Node): void;
  slotChanged(slot: HTMLSlotElement): void;
  /** The element has gained or lost a state such as `:hover`. */
  stateChanged(element: Element): void;
  /** An animation of the element has started or ended. */
  animated(element: Element): void;
  /** A custom element that holds widgets has been defined. That may give it a shadow root, which is no mutation. */
  upgraded(holder: Element): void;
  /** The viewport, a media query or the like has changed, which can restyle anything. */
  environmentChanged(): void;
  pixelRatioChanged(): void;
}

/** Told of what can change a widget's text or tokens, or its place on the screen. */
export interface WidgetListener {
  /** `parent` has other children, or is a slot with other nodes assigned to it. */
  childrenChanged(parent: Node): void;
  textChanged(text: Node): void;
  languageChanged(): void;
  transitionEnded(element: Element, property: string): void;
  scrolled(scroller?: EventTarget | null): void;
}

/** These change a state of their target, with no mutation. */
const TARGET_EVENTS = ['pointerenter', 'pointerleave', 'toggle', 'load'];
/** These also change a state of each ancestor of their target. */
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
/** Live widgets write attributes on every change of value, so by default only these are observed. */
const STYLING_ATTRIBUTES = 'style class id hidden open dir lang slot popover disabled checked media'.split(
  ' ',
);
/** What a change of value writes on a widget. These are ignored even where all attributes are observed. */
const VALUE_ATTRIBUTE = /^(value$|aria-(value|checked$|description$))/;

/** Listens to the trees that widgets are in, and to their windows. It only sorts the events: its listeners act on them. */
export class PageWatcher implements EventListenerObject {
  #mutations: MutationObserver | undefined;
  #running: AbortController | null = null;
  /** The nodes that are observed, each with whether that takes in all attributes. */
  #watched = new WeakMap<Node, boolean>();
  /** The roots whose selectors let any attribute restyle any element. */
  readonly #farReaching = new WeakSet<StyleRoot>();
  /** How many callers of `watchAllAttributes` have not yet aborted. */
  #followers = 0;

  /**
   * `listener` is asked for each report, because it changes with the way of tracking. `onPrint` is told when the page is
   * about to be printed, and when it has been.
   */
  constructor(
    private readonly listener: () => LayoutListener,
    private readonly widgets: WidgetListener,
    private readonly onPrint: (printing: boolean) => void,
  ) {}

  start(): void {
    if (this.#running) return;
    this.#running = new AbortController();
    this.#mutations ??= new MutationObserver((records) => {
      for (const record of records) this.#onMutation(record);
    });
    inEveryWindow((view, signal) => this.#watchWindow(view, signal), this.#running.signal);
  }

  stop(): void {
    this.#running?.abort();
    this.#running = null;
    this.#mutations?.disconnect();
    this.#watched = new WeakMap();
    for (const page of documents())
      for (const type of EVENTS) page.removeEventListener(type, this, { capture: true });
  }

  /** Watches a holder, which is any ancestor of a widget in the rendered tree. */
  watchHolder(holder: Element | ShadowRoot): void {
    if (isShadowRoot(holder)) return this.#watchRoot(holder);
    this.watchAttributes(holder);
    const { localName } = holder;
    if (!localName.includes('-') || holder.matches(':defined')) return;
    // The tag may never be defined, and the promise must not keep the element alive.
    const reference = new WeakRef(holder);
    void windowOf(holder)
      .customElements.whenDefined(localName)
      .then(() => reference.deref() && this.listener().upgraded(reference.deref()!));
  }

  /** Observes every attribute of one element, since any of them can restyle its descendants. */
  watchAttributes(element: Element): void {
    if (this.#watched.has(element)) return;
    this.#watched.set(element, true);
    this.#mutations!.observe(element, { attributes: true });
  }

  /** Observes every attribute of every element in the documents, until `signal` aborts. */
  watchAllAttributes(signal: AbortSignal): void {
    const count = (change: number): void => {
      this.#followers += change;
      for (const page of documents()) this.#watchRoot(page);
    };
    count(1);
    signal.addEventListener('abort', () => count(-1));
  }

  /** While a root's selectors are far-reaching, every attribute in it is observed. */
  setFarReaching(root: StyleRoot, farReaching: boolean): void {
    this.#farReaching[farReaching ? 'add' : 'delete'](root);
    this.#watchRoot(root);
  }

  /** A listener for the `finish` and `cancel` events of an animation. */
  readonly onAnimationEnd = (event: Event): void => {
    const target = targetOf(event.target as Animation);
    if (target) this.listener().animated(target);
  };

  handleEvent(event: Event): void {
    const { widgets } = this;
    const listener = this.listener();
    const { type, target } = event;
    if (!this.#running) return;
    if (PATH_EVENTS.includes(type)) return this.#onPathEvent(event);
    // An event from slotted content also passes through the slot's shadow root, and must not count twice.
    if ((target as Node).getRootNode() !== event.currentTarget || isEnginePart(target!)) return;
    if (type === 'scroll') widgets.scrolled(target);
    else if (WIDE_EVENTS.includes(type)) listener.environmentChanged();
    else if (!isElement(target)) return;
    else if (type === 'slotchange') this.#onSlotChange(target as HTMLSlotElement);
    else if (ANIMATION_EVENTS.includes(type)) listener.animated(target);
    else if (type === 'transitionend')
      widgets.transitionEnded(target, (event as TransitionEvent).propertyName);
    else if (type === 'toggle') listener.attributeChanged(target, 'open');
    else listener.stateChanged(target);
  }

  /** Each shadow root needs its own watch, because mutation records and most events do not leave it. */
  #watchRoot(root: StyleRoot): void {
    const all = this.#farReaching.has(root) || (this.#followers > 0 && !isShadowRoot(root));
    if (!this.#running || this.#watched.get(root) === all) return;
    this.#watched.set(root, all);
    const attributes = all ? { attributes: true } : { attributeFilter: STYLING_ATTRIBUTES };
    this.#mutations!.observe(root, { subtree: true, childList: true, characterData: true, ...attributes });
    for (const type of EVENTS) root.addEventListener(type, this, { capture: true, passive: true });
  }

  #onSlotChange(slot: HTMLSlotElement): void {
    this.widgets.childrenChanged(slot);
    this.listener().slotChanged(slot);
  }

  /** An ancestor of both the old focus and the new keeps its state, and is left out. */
  #onPathEvent(event: Event): void {
    const other = (event as FocusEvent).relatedTarget as Node | null;
    const path = event.composedPath().filter(isElement);
    const shared = path.findIndex((each) => each.contains(other));
    for (const element of shared < 0 ? path : path.slice(0, shared))
      if (!isTag(element, 'slot')) this.listener().stateChanged(element);
  }

  #watchWindow(view: View, signal: AbortSignal): void {
    const environmentChanged = (): void => this.listener().environmentChanged();
    const scrolled = (): void => this.widgets.scrolled();
    view.addEventListener('resize', () => (scrolled(), environmentChanged()), { signal });
    view.visualViewport?.addEventListener('resize', scrolled, { signal });
    view.addEventListener('hashchange', environmentChanged, { signal });
    for (const query of MEDIA)
      view.matchMedia(query).addEventListener('change', environmentChanged, { signal });
    view.addEventListener('beforeprint', () => this.onPrint(true), { signal });
    view.addEventListener('afterprint', () => this.onPrint(false), { signal });
    // The page's print styles do not apply yet at `beforeprint`, but do when this query changes.
    view.matchMedia('print').addEventListener('change', ({ matches }) => this.onPrint(matches), { signal });
    this.#watchPixelRatio(view, signal);
    this.#watchRoot(view.document);
  }

  #watchPixelRatio(view: View, signal: AbortSignal): void {
    const onChange = (): void => {
      this.#watchPixelRatio(view, signal);
      this.listener().pixelRatioChanged();
    };
    view.matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`).addEventListener('change', onChange, {
      once: true,
      signal,
    });
  }

  #onMutation(record: MutationRecord): void {
    const { widgets } = this;
    const listener = this.listener();
    const { type, target, attributeName: name } = record;
    if (type === 'characterData') {
      widgets.textChanged(target);
      return listener.textChanged(target);
    }
    if (name && VALUE_ATTRIBUTE.test(name) && (target as Element).localName.startsWith('ui-')) return;
    if (isEngineWork(record)) return;
    if (name === 'lang') widgets.languageChanged();
    if (name) return listener.attributeChanged(target as Element, name);
    widgets.childrenChanged(target);
    listener.childrenChanged(target, record.removedNodes);
  }
}

/** Whether the kit itself made a mutation, in a part that does not bear on the layout. */
function isEngineWork({ target, addedNodes, removedNodes }: MutationRecord): boolean {
  if (isShadowRoot(target)) return [...addedNodes, ...removedNodes].every(isEnginePart);
  if (!isElement(target)) return false;
  return isEnginePart(target) || target.closest(`.${SURFACE_CLASS}, .${UNPAINTED_CLASS}`) !== null;
}
