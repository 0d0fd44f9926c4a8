/*
 * A property that is set before its tag is defined lands on the element itself, where it hides the class's accessor.
 * So the constructor takes it off, and it is set again on connection, when the element may gain attributes.
 */

const taken = new WeakMap<object, [name: string, value: unknown][]>();

export function takeEarlyProperty(element: HTMLElement, name: string): void {
  if (!Object.hasOwn(element, name)) return;
  taken.set(element, [...(taken.get(element) ?? []), [name, Reflect.get(element, name)]]);
  Reflect.deleteProperty(element, name);
}

/** Sets them in the order in which they were taken. */
export function restoreEarlyProperties(element: HTMLElement): void {
  const properties = taken.get(element);
  if (!properties) return;
  taken.delete(element);
  for (const [name, value] of properties) Reflect.set(element, name, value);
}
