import type { Entry, Runner } from './entry.js';
import { Item } from './item.js';
import { Siblings } from './siblings.js';

/** `id` keys an element among its siblings. The rest become attributes, by the names of their properties. */
export type Options<Target> = { readonly id?: string | number } & {
  readonly [
    Name in keyof Target as Name extends keyof HTMLElement
      ? never
      : Target[Name] extends string | number | boolean | null
        ? Name
        : never
  ]?: Target[Name];
};

type Tags = HTMLElementTagNameMap;
/** These are one word in HTML. */
const RUN_TOGETHER = /^(readOnly|minLength|maxLength|closedBy|crossOrigin)$/;

/** The part of `ui` that everything else is built from. */
export class BaseUi {
  #siblings: Siblings;

  /** @internal */
  constructor(
    root: Entry,
    protected readonly runner: Runner,
  ) {
    this.#siblings = new Siblings(root, runner);
  }

  /** Any element, by its tag. */
  element<Tag extends keyof Tags>(
    tag: Tag,
    options: Options<Tags[Tag]> = {},
    content?: (ui: this) => void,
  ): Item<Tags[Tag]> {
    return this.add(tag, options, content)[0];
  }

  /** Calls a capability of your own: any function that takes `ui`. */
  use<Args extends unknown[], Result>(
    capability: (ui: this, ...args: Args) => Result,
    ...args: Args
  ): Result {
    return capability(this, ...args);
  }

  /** @internal */
  close(): void {
    this.#siblings.close();
  }

  /** @internal */
  protected add<Tag extends keyof Tags>(
    tag: Tag,
    options: object,
    content?: (ui: this) => void,
    hint: string = '',
  ): [Item<Tags[Tag]>, Entry] {
    const { id, ...attributes } = options as { id?: string | number };
    const entry = this.#siblings.claim(tag, id === undefined ? null : String(id), hint);
    const item = new Item<Tags[Tag]>(entry);
    for (const [name, value] of Object.entries(attributes))
      item.attr(
        name.replace(/[A-Z]/g, RUN_TOGETHER.test(name) ? '$&' : '-$&').toLowerCase(),
        value as string,
      );
    if (!content && entry.children.length === 0) return [item, entry];
    const outer = this.#siblings;
    this.#siblings = new Siblings(entry, this.runner);
    try {
      content?.(this);
      this.#siblings.close();
    } finally {
      this.#siblings = outer;
    }
    return [item, entry];
  }
}
