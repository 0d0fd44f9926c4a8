import { writeAttribute } from '../../core/element/attribute.js';
import type { Variant } from '../../core/tokens/tokens.js';
import type { Entry } from './entry.js';

/** One element of an immediate-mode interface, for one run of its function. What a run does not set again is taken off. */
export class Item<Target extends HTMLElement = HTMLElement> {
  readonly #entry: Entry;

  /** @internal */
  constructor(entry: Entry) {
    this.#entry = entry;
  }

  get element(): Target {
    return this.#entry.element as Target;
  }

  /** True in exactly one run for each click. */
  get clicked(): boolean {
    return this.event('click') !== undefined;
  }

  /** The user has changed its value since the last run. */
  get changed(): boolean {
    return this.event('input') !== undefined;
  }

  get hovered(): boolean {
    this.#entry.rerunOn('pointerenter', 'pointerleave');
    return this.element.matches(':hover');
  }

  get focused(): boolean {
    this.#entry.rerunOn('focusin', 'focusout');
    return this.element.matches(':focus-within');
  }

  /** The next event of this type that it has had. Each is given in exactly one run. */
  event<Type extends keyof HTMLElementEventMap>(type: Type): HTMLElementEventMap[Type] | undefined {
    return this.#entry.take(type) as HTMLElementEventMap[Type] | undefined;
  }

  selected(on: boolean = true): this {
    return this.attr('selected', on);
  }

  disabled(on: boolean = true): this {
    return this.attr('disabled', on);
  }

  variant(variant: Variant | null): this {
    return this.attr('variant', variant);
  }

  /** `true` is an attribute with no value. `false`, `null` and `undefined` are none. */
  attr(name: string, value: string | number | boolean | null | undefined): this {
    if (/^on/i.test(name)) throw new TypeError(`${name} would run its value as code. Use event()`);
    const text = value === true ? '' : value === false || value === undefined ? null : value;
    this.#entry.write(`attribute ${name}`, text, (each) => writeAttribute(this.element, name, each));
    return this;
  }

  /** Sets CSS properties, by their names in CSS. */
  style(properties: Readonly<Record<string, string | number | null>>): this {
    for (const [name, value] of Object.entries(properties))
      this.#entry.write(`style ${name}`, value, (each) =>
        this.element.style.setProperty(name, String(each ?? '')),
      );
    return this;
  }

  /** Sets its content, as text. */
  text(text: string): this {
    const { label } = this.#entry;
    this.#entry.write('text', text, (each) => {
      label.data = each ?? '';
      if (!label.parentNode) this.element.prepend(label);
    });
    return this;
  }

  /** Runs `setUp` once, in the run that creates the element. What it returns runs when the element goes. */
  onSpawn(setUp: (element: Target) => void | (() => void)): this {
    const entry = this.#entry;
    const tearDown = entry.isNew && setUp(this.element);
    if (typeof tearDown === 'function') entry.tearDowns.push(tearDown);
    return this;
  }

  /** Applies a capability of your own: any function that takes an item. */
  use<Args extends unknown[], Result>(
    capability: (item: this, ...args: Args) => Result,
    ...args: Args
  ): Result {
    return capability(this, ...args);
  }
}
