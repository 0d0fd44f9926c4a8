import type { Entry, Lent, Runner } from './entry.js';
import { Item } from './item.js';
import { Siblings } from './siblings.js';

/** `id` keys an element among its siblings. The rest become attributes, by the names of their properties. */
type Options<Target> = { readonly id?: string | number } & {
  readonly [
    Name in keyof Target as Name extends keyof HTMLElement
      ? never
      : Target[Name] extends string | number | boolean | null
        ? Name
        : Name extends 'format' | 'parse'
          ? Name
          : never
  ]?: Target[Name];
};

type Tags = HTMLElementTagNameMap;
type Keyed = { readonly id?: string | number };
export type OptionsOf<Tag extends keyof Tags> = Options<Tags[Tag]>;
export type ItemOf<Tag extends keyof Tags> = Item<Tags[Tag]>;
export type Content = (ui: Ui) => void;

export const COLUMN = {
  display: 'grid',
  'grid-template-columns': 'minmax(0, 1fr)',
  'align-content': 'start',
  gap: 'var(--_ui-gap, 6px)',
};
const ROW = { display: 'flex', 'align-items': 'center', gap: COLUMN.gap };
/** These are one word in HTML. */
const RUN_TOGETHER = /^(readOnly|minLength|maxLength|closedBy|crossOrigin)$/;

/** Describes an interface. A control is bound to a property of an object, and is labelled and keyed by its name. */
export class Ui {
  /** @internal */
  readonly runner: Runner;
  #siblings: Siblings;

  /** @internal */
  constructor(root: Entry, runner: Runner) {
    this.runner = runner;
    this.#siblings = new Siblings(root, runner);
  }

  /** Any element, by its tag. */
  element<Tag extends keyof Tags>(
    tag: Tag,
    options: OptionsOf<Tag> = {},
    content?: (ui: this) => void,
  ): Item<Tags[Tag]> {
    return this.add(tag, options, content)[0];
  }

  row(content: Content, options: Keyed = {}): ItemOf<'div'> {
    return this.add('div', options, content, 'row')[0].style(ROW);
  }

  column(content: Content, options: Keyed = {}): ItemOf<'div'> {
    return this.add('div', options, content, 'column')[0].style(COLUMN);
  }

  /** Calls a capability of your own: any function that takes `ui`. */
  use<Args extends unknown[], Result>(
    capability: (ui: this, ...args: Args) => Result,
    ...args: Args
  ): Result {
    return capability(this, ...args);
  }

  /** The element whose content is being described. @internal */
  get parent(): HTMLElement {
    return this.#siblings.parent.element;
  }

  /** @internal */
  close(): void {
    this.#siblings.close();
  }

  /** @internal */
  add<Tag extends keyof Tags>(
    tag: Tag,
    options: object,
    content?: (ui: this) => void,
    hint: string = '',
  ): [Item<Tags[Tag]>, Entry] {
    const { id, ...attributes } = options as { id?: string | number };
    const entry = this.#siblings.claim(tag, id === undefined ? null : String(id), hint);
    const item = new Item<Tags[Tag]>(entry);
    for (const [name, value] of Object.entries(attributes)) {
      if (typeof value === 'function' && /^(format|parse)$/.test(name)) entry.lend(name, value as Lent);
      else item.attr(attributeName(name), value as string);
    }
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

export function attributeName(property: string): string {
  return property.replace(/[A-Z]/g, RUN_TOGETHER.test(property) ? '$&' : '-$&').toLowerCase();
}

/** Gives `ui` a widget's methods. The widget's `immediate.ts` declares their types on `Ui`. */
export function addMethods(methods: Partial<Ui>): void {
  for (const [name, value] of Object.entries(methods))
    Object.defineProperty(Ui.prototype, name, { value, writable: true, configurable: true });
}

/** Has each method that has not been added throw an error that names its import. `folders` are by the method's name. */
export function explainMissingMethods(folders: Readonly<Record<string, string>>): void {
  for (const [name, folder] of Object.entries(folders)) {
    const explain = (): never => {
      throw new TypeError(`ui.${name}() is not loaded. Add: import 'enamel-ui/immediate/${folder}'`);
    };
    if (!(name in Ui.prototype)) addMethods({ [name]: explain });
  }
}
