import type { SceneNode } from '../scene/node.js';
import type { SurfacePlan } from './sharing.js';
import type { StyleCache } from './style-cache.js';

/** Each is a custom state that `surfaceStyles` acts on. */
type Fix = 'ui-anchored' | 'ui-boxed' | 'ui-raised' | 'ui-isolated';

/** Adjusts the style of widgets' own elements where the page's CSS would misplace their surfaces. */
export class HostFixes {
  readonly #applied: Record<Fix, Set<SceneNode>> = {
    'ui-anchored': new Set(),
    'ui-boxed': new Set(),
    'ui-raised': new Set(),
    'ui-isolated': new Set(),
  };

  constructor(private readonly styles: StyleCache) {}

  /**
   * A reset such as `* { all: unset }` beats `:host` rules. Important rules would beat it back, but also
   * every page that positions a widget on purpose, so they are switched on only where they are needed.
   */
  repairResets(nodes: Iterable<SceneNode>, distrusted: (element: Element) => boolean): void {
    const unread = [...nodes].filter(({ host }) => distrusted(host.element));
    // All writes, then all reads, then all writes: mixing them would restyle the page once for each widget.
    for (const node of unread)
      for (const fix of ['ui-anchored', 'ui-boxed'] as const) this.#set(fix, node, false);
    const found = unread.map((node) => {
      const { position, display } = getComputedStyle(node.host.element);
      return { node, position, display };
    });
    for (const { node, position, display } of found) {
      this.#set('ui-anchored', node, position === 'static');
      this.#set('ui-boxed', node, display === 'inline' && node.host.paints);
      this.styles.forget(node.host.element);
    }
  }

  /**
   * An owner that paints must be a stacking context, to keep its surface below its content. That would
   * trap a dropdown inside it below the next widget, so such an owner is raised by one level.
   */
  stackOwners(plans: readonly SurfacePlan[]): void {
    const owners = plans.map(({ owner }) => owner).filter(({ node }) => node.host.paints);
    this.#setExactly('ui-isolated', new Set(owners.map(({ node }) => node)));
    this.#setExactly(
      'ui-raised',
      new Set(owners.filter((owner) => owner.hasDropdown).map(({ node }) => node)),
    );
  }

  release(node: SceneNode): void {
    for (const fix of Object.keys(this.#applied) as Fix[]) this.#set(fix, node, false);
  }

  #setExactly(fix: Fix, nodes: ReadonlySet<SceneNode>): void {
    for (const node of this.#applied[fix]) if (!nodes.has(node)) this.#set(fix, node, false);
    for (const node of nodes) this.#set(fix, node, true);
  }

  #set(fix: Fix, node: SceneNode, on: boolean): void {
    if (this.#applied[fix].has(node) === on) return;
    this.#applied[fix][on ? 'add' : 'delete'](node);
    node.host.setState?.(fix, on);
  }
}
