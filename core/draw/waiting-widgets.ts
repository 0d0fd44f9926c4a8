export interface Redrawable {
  invalidate(): void;
}

/** Widgets that must be drawn again when a download arrives. It may never arrive, so they are held weakly. */
export class WaitingWidgets {
  #references: WeakRef<Redrawable>[] = [];
  #members = new WeakSet<Redrawable>();
  /** The length at which the references to collected widgets are next dropped. */
  #pruneAt = 0;

  add(widget: Redrawable): void {
    if (this.#members.has(widget)) return;
    this.#members.add(widget);
    if (this.#references.push(new WeakRef(widget)) < this.#pruneAt) return;
    this.#references = this.#references.filter((reference) => reference.deref());
    this.#pruneAt = 2 * this.#references.length;
  }

  redrawAll(): void {
    this.#members = new WeakSet();
    for (const reference of this.#references.splice(0)) reference.deref()?.invalidate();
  }
}
