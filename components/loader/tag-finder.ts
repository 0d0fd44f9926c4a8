import { isElement } from '../../core/base/nodes.js';
import { home } from '../../core/base/windows.js';
import { afterEachUse } from '../../core/base/wrap.js';
import { COMMON_ATTRIBUTES } from '../../core/state/binder.js';

export interface TagListener {
  isKitTag(tag: string): boolean;
  /** An element with one of the kit's tags has been made or inserted, or has been bound to the store. */
  found(element: Element): void;
  /** A script waits for this tag, which may be in no element yet. */
  awaited(tag: string): void;
}

const BINDINGS = ['model', ...COMMON_ATTRIBUTES.map((name) => `bind-${name}`)];

/** Finds the kit's elements in the page and in shadow roots, and those that script creates. Markup in no document is found once it is inserted. */
export class TagFinder {
  readonly #observer = new MutationObserver((records) => {
    for (const { type, target, addedNodes } of records) {
      if (type === 'attributes') this.#check(target as Element);
      for (const node of addedNodes) if (isElement(node)) this.#scan(node);
    }
  });

  constructor(private readonly listener: TagListener) {}

  start(): void {
    // No observer reports a new shadow root.
    afterEachUse(home.Element.prototype, 'attachShadow', (root) => this.#watchShadow(root as ShadowRoot));
    // What these make may go straight into another window, where no observer of this one sees it.
    for (const method of ['createElement', 'createElementNS', 'importNode'])
      afterEachUse(
        home.Document.prototype,
        method,
        (node, page) => page === home.document && this.#scan(node as Node),
      );

    const registry = home.CustomElementRegistry.prototype;
    const { whenDefined } = registry;
    const { listener } = this;
    registry.whenDefined = function (tag) {
      if (listener.isKitTag(tag)) listener.awaited(tag);
      return whenDefined.call(this, tag);
    };

    this.#watch(home.document);
  }

  #watch(root: Document | ShadowRoot): void {
    this.#observer.observe(root, { childList: true, subtree: true, attributeFilter: BINDINGS });
    this.#scan(root);
  }

  /** A widget imports the tags that it uses inside itself, so its own root needs no watching. */
  #watchShadow(root: ShadowRoot): void {
    if (!this.listener.isKitTag(root.host.localName)) this.#watch(root);
  }

  #scan(node: Node): void {
    if (isElement(node)) this.#visit(node);
    if (node.firstChild)
      for (const element of (node as ParentNode).querySelectorAll('*')) this.#visit(element);
  }

  #visit(element: Element): void {
    this.#check(element);
    if (element.shadowRoot) this.#watchShadow(element.shadowRoot);
    // A route stamps its template and moves focus into it in one step, so those widgets must be ready beforehand.
    const { content, parentElement } = element as HTMLTemplateElement;
    if (element.localName === 'template' && content && this.listener.isKitTag(parentElement?.localName ?? ''))
      this.#scan(content);
  }

  #check(element: Element): void {
    if (this.listener.isKitTag(element.localName)) this.listener.found(element);
  }
}
