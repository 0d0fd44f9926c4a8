import { restoreClass } from '../../../core/element/adoption.js';

/** On a server there is none, and importing must still work. */
const Base: typeof HTMLElement = globalThis.HTMLElement ?? Object;

/** An option or a group of them, which its select draws. */
export class DataElement extends Base {
  /** The user cannot pick it, or what is in it. @attr */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(disabled: boolean | '') {
    this.toggleAttribute('disabled', disabled === '' || Boolean(disabled));
  }

  /** @internal */
  adoptedCallback(): void {
    restoreClass(this);
  }
}

/** Properties that were set before the tag was defined hide the accessors. */
export function takeEarlyProperties(element: HTMLElement, names: readonly string[]): void {
  for (const name of names.filter((each) => Object.hasOwn(element, each))) {
    const value: unknown = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}
