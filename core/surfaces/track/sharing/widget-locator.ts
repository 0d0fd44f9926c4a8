import { isShadowRoot } from '../../../base/nodes.js';
import type { SceneNode } from '../../../scene/node.js';
import type { TrackedScene } from '../tracking.js';
import type { LayoutTree } from './layout-tree.js';
import type { SharingNode } from './sharing-node.js';
import type { SharingReader } from './sharing-reader.js';

export interface LocatorListener {
  /** It is an ancestor of a widget in the rendered tree. */
  foundHolder(holder: Element | ShadowRoot): void;
  /** The node was built as one that holds no widgets, and now holds one. */
  becameHolder(node: SharingNode): void;
  /** Somewhere inside the node is a widget that has no node there yet. */
  gainedWidget(node: SharingNode): void;
}

/** An outermost widget is a root. So is one in a closed shadow root, which no walk from outside can enter. */
function isRoot({ host: { element }, parent }: SceneNode): boolean {
  if (!parent) return true;
  if (element.parentNode === parent.host.element) return false;
  const outer = parent.host.element.getRootNode();
  for (let root = element.getRootNode(); root !== outer && isShadowRoot(root); root = root.host.getRootNode())
    if (root.mode === 'closed') return true;
  return false;
}

/** Finds where in the rendered tree the widgets are that have come or moved. It reads no style. */
export class WidgetLocator {
  /** The widgets, and the elements that hold some, whose place must be looked up. */
  readonly pending = new Set<Element>();
  /** Any widget may have another widget above it. */
  parentsAreStale = false;

  constructor(
    private readonly scene: TrackedScene,
    private readonly reader: Pick<SharingReader, 'parentOf'>,
    private readonly tree: LayoutTree,
    private readonly listener: LocatorListener,
  ) {}

  /** Returns the widgets that turn out to be roots. Each of the others is reached from a node above it. */
  locateAll(): Element[] {
    const { scene, tree } = this;
    if (this.parentsAreStale) for (const widget of scene.nodes.values()) scene.updateParent(widget);
    this.parentsAreStale = false;
    const roots: Element[] = [];
    const visited = new Set<Element>();
    for (const element of this.pending) {
      this.pending.delete(element);
      if (!element.isConnected) continue;
      const widget = scene.nodes.get(element);
      if (widget) scene.updateParent(widget);
      this.#markAncestors(element, visited);
      if (!widget || !isRoot(widget)) continue;
      const node = tree.nodes.get(element);
      if (node?.parent) tree.drop(node);
      roots.push(element);
    }
    return roots;
  }

  /** Marks an element's ancestors as holders, and tells of the nearest one that has a node. */
  #markAncestors(element: Element, visited: Set<Element>): void {
    const { tree, listener } = this;
    let foundNearest = false;
    for (let below = element, above; (above = this.reader.parentOf(below)); below = above) {
      if (isShadowRoot(below.parentNode)) listener.foundHolder(below.parentNode);
      tree.addHolder(above);
      const node = tree.nodes.get(above);
      if (node && !node.holdsWidgets) {
        listener.becameHolder(node);
      } else if (node && !foundNearest) {
        // Above hidden content, the node that hides it is looked at too.
        foundNearest = node.inPlan;
        listener.gainedWidget(node);
      }
      if (visited.has(above)) return;
      visited.add(above);
      listener.foundHolder(above);
    }
  }
}
