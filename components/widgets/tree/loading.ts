import { reasonOf, type RowId } from '../../lists/rows.js';
import type { TreeItem, TreeNode } from './nodes.js';
import type { Outline } from './outline.js';

export type LoadChildren = (
  item: TreeItem,
  request: { readonly signal: AbortSignal },
) => readonly TreeItem[] | PromiseLike<readonly TreeItem[]>;

interface Owner {
  outline(): Outline;
  loader(): LoadChildren | null;
  settled(node: TreeNode): void;
}

interface Load {
  readonly request: AbortController;
  /** It replaces children that are there. Any other load counts only while its item has none. */
  readonly isReload: boolean;
  /** The item's own children as it began. An item that has since been given others needs it no more. */
  readonly children: TreeItem['children'];
  failure?: string;
}

/** Fetches children on demand. It goes by id, since `items` may be replaced meanwhile. */
export class Loading {
  /** Those that are running or have failed. */
  readonly #loads = new Map<RowId, Load>();

  constructor(private readonly owner: Owner) {}

  isRunning(node: TreeNode): boolean {
    const load = this.#loadOf(node);
    return load !== undefined && load.failure === undefined;
  }

  failureOf(node: TreeNode): string | undefined {
    return this.#loadOf(node)?.failure;
  }

  /** For an open item whose children are missing. */
  request(node: TreeNode): void {
    if (!this.isRunning(node)) void this.start(node);
  }

  /** Takes over from a load that is running. Resolves when it has ended in any way. */
  async start({ id, item, unloaded }: TreeNode): Promise<void> {
    const loader = this.owner.loader();
    if (!loader) return;
    const load: Load = { request: new AbortController(), isReload: !unloaded, children: item.children };
    const { signal } = load.request;
    const earlier = this.#loads.get(id);
    this.#loads.set(id, load);
    earlier?.request.abort();
    const outline = this.owner.outline();
    const waiting = (): TreeNode | undefined => {
      const node = outline.find(id);
      return node && this.#loadOf(node) === load ? node : undefined;
    };
    let node;
    try {
      // Not at once, as the app's code must not run while the rows are being worked out.
      const items = await Promise.resolve().then(() => (signal.aborted ? [] : loader(item, { signal })));
      if ((node = waiting())) outline.setLoaded(node, items);
      if (!signal.aborted) this.#loads.delete(id);
    } catch (error) {
      load.failure = reasonOf(error);
      // Opening it again is then the way to try again.
      if ((node = waiting())?.unloaded) outline.setOpen(node!, false);
    }
    if (node) this.owner.settled(node);
  }

  #loadOf(node: TreeNode): Load | undefined {
    const load = this.#loads.get(node.id);
    return (load?.isReload && load.children === node.item.children) || node.unloaded ? load : undefined;
  }
}
