/*
 * A DOM morph, as Turbo and htmx do it, takes away whatever the server did not send. A widget declines to give up what it
 * wrote on itself, because to lose `tabindex` or `popover` even for a moment is to lose focus or to close. What the kit
 * wrote on other elements is put back afterwards.
 */

const MAX_DECLINES = 9;

/** How often the script that is running has tried to remove each node. */
const attempts = new WeakMap<Node, number>();

/** Whether to decline to remove a child or an attribute. A loop that removes until nothing is left must still end. */
export function mayDecline(node: Node): boolean {
  const count = attempts.get(node) ?? 0;
  if (count === 0) queueMicrotask(() => attempts.delete(node));
  attempts.set(node, count + 1);
  return count < MAX_DECLINES;
}

/** Calls `repair` after an attribute has changed, unless `repair` changed it. Returns what stops that. */
export function guardAttribute(element: Element, name: string, repair: () => void): () => void {
  const observer = new MutationObserver(() => {
    repair();
    observer.takeRecords();
  });
  observer.observe(element, { attributeFilter: [name] });
  return () => observer.disconnect();
}

/** Calls `repair` whenever an attribute goes back to what it is now, which is what the server sent. */
export function onAttributeReset(element: Element, name: string, repair: () => void): () => void {
  const sent = element.getAttribute(name);
  return guardAttribute(element, name, () => element.getAttribute(name) === sent && repair());
}
