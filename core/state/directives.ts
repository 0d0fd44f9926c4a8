import { binder, COMMON_ATTRIBUTES } from './binder.js';
import { attributeWriter, isTruthy, keepBound } from './bound-attribute.js';
import { bindModel } from './model.js';
import { type StoreValue, storeValues } from './values.js';

/** Makes `model` and `bind-*` attributes work. The store's entry calls it, once. */
export function defineStoreDirectives(): void {
  binder().define(/^model$/, ['model'], (element, _name, key) => bindModel(element, key));
  const names = COMMON_ATTRIBUTES.map((name) => `bind-${name}`);
  binder().define(/^bind-/, names, bindAttribute);
}

/** `bind-hidden="key"` has `hidden` follow a key of the store, and `bind-hidden="!key"` its opposite. */
function bindAttribute(element: HTMLElement, attribute: string, written: string): (() => void) | undefined {
  const name = attribute.slice('bind-'.length);
  const write = attributeWriter(element, name);
  if (!write) return undefined;
  const isNegated = written.startsWith('!');
  const key = isNegated ? written.slice(1) : written;
  const show = (value: StoreValue | undefined): void => write(isNegated ? !isTruthy(value) : value);
  const showStored = (): void => {
    const value = storeValues().get(key);
    if (isNegated || value !== undefined) show(value);
  };
  const stops = [keepBound(element, name, showStored)];
  showStored();
  stops.push(storeValues().subscribe(key, show));
  return () => stops.forEach((stop) => stop());
}
