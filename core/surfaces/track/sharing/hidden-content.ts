import type { Tokens } from '../../../tokens/tokens.js';
import { walk } from '../../plan/traversal.js';
import type { SharingNode } from './sharing-node.js';

/** How many hidden nodes are kept. Each holds on to its widget's drawing, which is about a kilobyte. */
export const MAX_KEPT_NODES = 20_000;

/** What an element held when it was last shown. */
export interface Kept {
  /** The node that the element had then. Its descendants are as they were. */
  readonly node: SharingNode;
  /** The tokens of the widget above it then. */
  readonly above: Tokens | null;
  /** The browser has dropped the content's styles, as for `display: none`, so no probe will report what changed meanwhile. */
  lostStyles: boolean;
}

/** Keeps what hidden elements held, up to a limit. What has been hidden longest goes first. */
export class HiddenContent {
  readonly #kept = new Map<Node, Kept & { readonly size: number }>();
  #size = 0;

  /** `onDiscard` is given the node of content that will not be shown from here. */
  constructor(private readonly onDiscard: (node: SharingNode) => void) {}

  get(element: Node): Kept | undefined {
    return this.#kept.get(element);
  }

  keep(node: SharingNode, above: Tokens | null): void {
    let size = 0;
    walk(node, () => void size++);
    this.#kept.set(node.source, { node, above, lostStyles: false, size });
    this.#size += size;
    for (const element of this.#kept.keys()) if (this.#size > MAX_KEPT_NODES) this.discard(element);
  }

  take(element: Node): Kept | undefined {
    const kept = this.#kept.get(element);
    this.#kept.delete(element);
    this.#size -= kept?.size ?? 0;
    return kept;
  }

  discard(element: Node): void {
    const kept = this.take(element);
    if (kept) this.onDiscard(kept.node);
  }
}
