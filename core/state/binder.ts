import { isElement } from '../base/nodes.js';
import { singleton } from '../base/singleton.js';
import { documents } from '../base/windows.js';
import { onWidgetConnection } from '../element/connections.js';
import { mountedNodes } from '../engine/shared-parts.js';

/** Sets up what an attribute asks for, and returns what takes it down. */
export type Directive = (element: HTMLElement, attribute: string, value: string) => (() => void) | undefined;

/** An attribute that is in effect. */
interface Applied {
  readonly value: string;
  readonly undo: (() => void) | undefined;
}

/** Attributes that are often bound. A binding of any other is read when its element is added to the page. */
export const COMMON_ATTRIBUTES = [
  'disabled',
  'hidden',
  'label',
  'value',
  'checked',
  'selected',
  'open',
  'min',
  'max',
  'variant',
  'placeholder',
  'title',
  'aria-label',
];

/** Finds attributes such as `model`, `bind-*` and `i18n-*` in the page, and keeps their directives applied. */
class Binder {
  readonly #directives: [RegExp, Directive][] = [];
  readonly #applied = new WeakMap<Element, Map<string, Applied>>();
  /** Only these attributes are observed. An observer of all would also be called for each value of each slider. */
  readonly #observedNames = new Set<string>();
  readonly #observedRoots = new WeakSet<Node>();
  /** The same roots, in a form that can be iterated. */
  readonly #rootList = new Set<WeakRef<Node>>();
  readonly #queued = new Set<Element>();
  /** Made when the first root is watched. */
  #observer: MutationObserver | undefined;

  constructor() {
    onWidgetConnection((widget) => this.#onWidget(widget));
  }

  /** Gives a meaning to the attributes that match `pattern`. Those in `names` are also followed as they change. */
  define(pattern: RegExp, names: readonly string[], directive: Directive): void {
    this.#directives.push([pattern, directive]);
    for (const name of names) this.#observedNames.add(name);
    if (this.#observer) for (const root of this.#rootList) this.#scan(root.deref());
    else for (const element of mountedNodes().keys()) this.#onWidget(element);
  }

  /** Starts reading the page's own elements too. A page that never uses the store or translations does not pay for that. */
  watchPage(): void {
    for (const page of documents()) this.#watch(page);
  }

  readonly #directiveFor = (name: string): Directive | undefined =>
    this.#directives.find(([pattern]) => pattern.test(name))?.[1];

  #onWidget(widget: Element): void {
    // The widget may be in a shadow root of the app's, which no observer of the document sees into.
    if (this.#observer && widget.isConnected) {
      const root = widget.getRootNode() as ShadowRoot;
      if (!mountedNodes().has(root.host)) this.#watch(root);
    }
    if (this.#applied.has(widget) || widget.getAttributeNames().some(this.#directiveFor)) this.#queue(widget);
  }

  #watch(root: Node): void {
    if (this.#observedRoots.has(root)) return;
    this.#observedRoots.add(root);
    for (const each of this.#rootList) if (!each.deref()) this.#rootList.delete(each);
    this.#rootList.add(new WeakRef(root));
    this.#scan(root);
  }

  #scan(root: Node | undefined): void {
    if (!root) return;
    this.#observer ??= new MutationObserver((records) => {
      for (const { type, target, addedNodes, removedNodes } of records) {
        if (type === 'attributes') this.#sync(target as Element);
        for (const node of [...removedNodes, ...addedNodes]) this.#syncTree(node);
      }
    });
    this.#observer.observe(root, {
      subtree: true,
      childList: true,
      attributeFilter: [...this.#observedNames],
    });
    queueMicrotask(() => this.#syncTree(root));
  }

  #syncTree(root: Node): void {
    if (isElement(root)) this.#sync(root);
    for (const element of (root as ParentNode).querySelectorAll?.('*') ?? []) this.#sync(element);
  }

  /** Syncs a widget in the next microtask, when it has its children and has finished connecting. */
  #queue(element: Element): void {
    if (this.#queued.add(element).size > 1) return;
    queueMicrotask(() => {
      // Tags are defined one by one, but of the controls that share a key, the first in the page gives it its value.
      const all = [...this.#queued].sort((a, b) =>
        a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_PRECEDING ? 1 : -1,
      );
      this.#queued.clear();
      this.watchPage();
      for (const each of all) {
        if (each.isConnected) this.#watch(each.getRootNode());
        this.#sync(each);
      }
    });
  }

  /** Undoes the directives whose attribute has changed or gone, and applies the new ones. */
  #sync(element: Element): void {
    const wanted = element.isConnected ? element.getAttributeNames().filter(this.#directiveFor) : [];
    if (wanted.length === 0 && !this.#applied.has(element)) return;
    // A widget that is not defined yet is bound when it connects.
    if (element.localName.startsWith('ui-') && !element.matches(':defined')) return;
    const applied = this.#applied.get(element) ?? new Map<string, Applied>();
    this.#applied.set(element, applied);
    for (const [name, { value, undo }] of applied) {
      if (wanted.includes(name) && element.getAttribute(name) === value) continue;
      applied.delete(name);
      undo?.();
    }
    // `model` comes last, so that a bound `max` is in place before the value.
    for (const name of wanted.sort((a, b) => Number(a === 'model') - Number(b === 'model'))) {
      const value = element.getAttribute(name)!;
      if (!applied.has(name))
        applied.set(name, { value, undo: this.#directiveFor(name)!(element as HTMLElement, name, value) });
    }
  }
}

export function binder(): Binder {
  return singleton(Binder);
}
