import { flatChildren } from '../../base/flat-tree.js';
import { isElement, isText } from '../../base/nodes.js';
import { isEnginePart } from '../../page/engine-parts.js';
import type { Scene } from '../../scene/scene.js';
import type { Plan } from '../plan/plan.js';
import { isInked, PageNode } from './page-node.js';
import { listParts } from './parts.js';
import type { IncrementalMeasurer } from './incremental-measurer.js';
import { hasBox, NEUTRAL_TRAITS, readContentTraits, readTraits, type LayoutStyle } from './layout-style.js';

export interface TreeListener {
  /** Whether there are widgets inside it, or have been. */
  holdsWidgets(element: Element): boolean;
  built(layoutNode: PageNode): void;
  dropped(layoutNode: PageNode): void;
  /** An element inside content is measured from now on, or no longer. */
  tracks(part: Element, tracked: boolean): void;
  /** A widget has turned up inside what was taken to hold none. */
  strayed(widget: Element): void;
}

/** Mirrors the rendered tree, from the outermost widgets down, into the plan. It reads style, but measures nothing. */
export class LayoutTree {
  /** The parts of content map to its layoutNode. */
  readonly layoutNodes = new Map<Node, PageNode>();

  constructor(
    private readonly scene: Scene,
    private readonly plan: Plan<PageNode>,
    private readonly measurer: IncrementalMeasurer,
    private readonly listener: TreeListener,
  ) {}

  traitsOf(element: Element, holdsWidgets: boolean): LayoutStyle {
    return holdsWidgets || this.scene.nodes.has(element)
      ? readTraits(element, holdsWidgets)
      : readContentTraits(element);
  }

  /** Makes the layoutNodes of a node and of all that is inside it. */
  build(source: Element | Text, parent: PageNode | null, next: PageNode | null): PageNode {
    const old = this.layoutNodes.get(source);
    if (old?.source === source) this.drop(old);
    const layoutNode = isText(source)
      ? new PageNode(source, 'wrapper', NEUTRAL_TRAITS, null, false)
      : this.#read(source);
    this.layoutNodes.set(source, layoutNode);
    this.plan.insert(layoutNode, parent, next);
    this.listener.built(layoutNode);
    this.relist(layoutNode);
    return layoutNode;
  }

  drop(layoutNode: PageNode): void {
    this.measurer.leave(layoutNode);
    const forget = (each: PageNode): void => {
      this.layoutNodes.delete(each.source);
      this.#setParts(each, null);
      this.listener.dropped(each);
    };
    forget(layoutNode);
    layoutNode.walk(forget);
    this.plan.remove(layoutNode);
  }

  /** Catches up with the children that it has now. */
  relist(layoutNode: PageNode): void {
    const { source } = layoutNode;
    if (isText(source) || !layoutNode.isOpen) return;
    if (!layoutNode.holdsWidgets) {
      const had = layoutNode.parts !== null;
      this.#setParts(layoutNode, listParts(source, layoutNode.style, this.#isStray));
      if (layoutNode.pass > 0 && (had || layoutNode.parts || !layoutNode.sceneNode))
        this.measurer.stir(layoutNode);
      return;
    }
    let cursor = layoutNode.first;
    const dropUpTo = (end: PageNode | null): void => {
      for (let gone; (gone = cursor) && gone !== end; this.drop(gone)) cursor = gone.next;
    };
    for (const child of flatChildren(source)) {
      if (cursor && cursor.source !== child) {
        const known = this.layoutNodes.get(child);
        if (known?.source === child && known.parent === layoutNode && known.rank > cursor.rank)
          dropUpTo(known);
      }
      if (cursor?.source === child) cursor = cursor.next;
      else if (isText(child) || (isElement(child) && !isEnginePart(child))) {
        const built = this.build(child, layoutNode, cursor);
        if (layoutNode.pass > 0) this.measurer.stir(built);
      }
    }
    dropUpTo(null);
  }

  retext(layoutNode: PageNode): void {
    layoutNode.boxed = isInked(layoutNode.source as Text);
    this.measurer.stir(layoutNode);
  }

  #read(element: Element): PageNode {
    const node = this.scene.nodes.get(element) ?? null;
    const holdsWidgets = this.listener.holdsWidgets(element);
    const style = this.traitsOf(element, holdsWidgets);
    const kind = node && hasBox(style) ? 'widget' : node || holdsWidgets ? 'wrapper' : 'content';
    const layoutNode = new PageNode(element, kind, style, node, holdsWidgets);
    layoutNode.paints = node?.host.paints ?? false;
    return layoutNode;
  }

  readonly #isStray = (element: Element): boolean => {
    if (this.scene.nodes.has(element)) this.listener.strayed(element);
    return this.scene.nodes.has(element);
  };

  #setParts(layoutNode: PageNode, parts: PageNode['parts']): void {
    if (!layoutNode.parts && !parts) return;
    const kept = new Set(parts?.map(({ element }) => element));
    for (const { element } of layoutNode.parts ?? []) {
      if (kept.has(element) || this.layoutNodes.get(element) !== layoutNode) continue;
      this.layoutNodes.delete(element);
      this.listener.tracks(element, false);
    }
    for (const element of kept) {
      const old = this.layoutNodes.get(element);
      if (old === layoutNode) continue;
      if (old?.source === element) this.drop(old);
      this.layoutNodes.set(element, layoutNode);
      this.listener.tracks(element, true);
    }
    layoutNode.parts = parts;
  }
}
