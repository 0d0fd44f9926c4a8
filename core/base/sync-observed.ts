/** Makes `observer` watch just what is wanted. `observed` is the record of what it watches. */
export function syncObserved(
  observed: Set<Element>,
  wanted: ReadonlySet<Element> | ReadonlyMap<Element, unknown>,
  observer: Pick<ResizeObserver, 'observe' | 'unobserve'>,
  options?: ResizeObserverOptions,
): void {
  for (const element of observed) {
    if (wanted.has(element)) continue;
    observed.delete(element);
    observer.unobserve(element);
  }
  for (const element of wanted.keys()) {
    if (observed.has(element)) continue;
    observed.add(element);
    observer.observe(element, options);
  }
}
