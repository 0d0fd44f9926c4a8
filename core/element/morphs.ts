/*
 * A DOM morph, as Turbo and htmx do it, takes away whatever the server did not send. A widget declines to give up what it
 * wrote on itself, because to lose `tabindex` or `popover` even for a moment is to lose focus or to close. What the kit
 * wrote on other elements is put back afterwards.
 */

import { singleton } from '../base/singleton.js';

const MAX_DECLINES = 9;

/** Counts the running script's attempts in a row to remove one node. A morph moves on to other nodes, and a loop does not. */
class RemovalAttempts {
  #node: Node | undefined;
  #count = 0;

  /** Returns the number of earlier attempts in this row. */
  add(node: Node): number {
    if (node !== this.#node) {
      this.#node = node;
      this.#count = 0;
      queueMicrotask(() => (this.#node = undefined));
    }
    return this.#count++;
  }
}

/** Whether to decline to remove a child or an attribute. A loop that removes until nothing is left must still end. */
export function mayDecline(node: Node): boolean {
  return singleton(RemovalAttempts).add(node) < MAX_DECLINES;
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
