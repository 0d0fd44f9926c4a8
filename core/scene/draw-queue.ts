/** What the queue needs of a scene node. */
export interface Queued {
  queued: boolean;
  readonly stale: boolean;
}

/** The nodes that wait to be drawn again. */
export class DrawQueue<Node extends Queued> {
  // The two lists take turns, so that a steady frame allocates none.
  #waiting: (Node | null)[] = [];
  #drawing: (Node | null)[] = [];
  #count = 0;

  constructor(private readonly loop: { requestFrame(): void }) {}

  add(node: Node): void {
    if (node.queued) return;
    node.queued = true;
    this.#waiting[this.#count++] = node;
    this.loop.requestFrame();
  }

  /** Visits the nodes that are still stale. One that animates is queued again as it draws, for the next call. */
  drain(visit: (node: Node) => void): void {
    const nodes = this.#waiting;
    const count = this.#count;
    this.#waiting = this.#drawing;
    this.#drawing = nodes;
    this.#count = 0;
    for (let i = 0; i < count; i++) {
      const node = nodes[i]!;
      nodes[i] = null;
      node.queued = false;
      if (node.stale) visit(node);
    }
  }
}
