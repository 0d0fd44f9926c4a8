import { isText } from '../../../base/nodes.js';
import type { SceneNode } from '../../../scene/node.js';
import { unlink } from '../../plan/siblings.js';
import { walk, widgetAbove } from '../../plan/traversal.js';
import type { SharingPlan } from '../../plan/sharing-plan.js';
import { hasBox, type LayoutStyle } from '../layout-style.js';
import { ownElements } from '../page-node.js';
import type { InnerElement, Role } from '../page-reader.js';
import { HiddenContent, type Kept } from './hidden-content.js';
import type { IncrementalMeasurer } from './incremental-measurer.js';
import { SharingNode } from './sharing-node.js';
import type { SharingReader } from './sharing-reader.js';

/** What the tree and its updater both work with. */
export interface LayoutParts {
  readonly reader: SharingReader;
  readonly plan: SharingPlan<SharingNode>;
  readonly measurer: IncrementalMeasurer;
}

export interface TreeListener {
  /** A node has joined the plan: a new one, or with `wasKept` one that was hidden. */
  joined(node: SharingNode, wasKept: boolean): void;
  /** A node is leaving the plan, for good or while it is hidden. */
  leaving(node: SharingNode): void;
  /** Whether a new node for this element should only be skimmed. */
  isFar(element: Element, parent: SharingNode): boolean;
  /** An element could not be skimmed, so its ancestors must be read too. */
  readInFull(node: SharingNode): void;
  /** An inner element is measured from now on, or no longer. */
  watchSize(element: Element, watched: boolean): void;
  /** A widget has turned up inside a node that was taken to hold none. */
  foundWidget(widget: Element): void;
}

/** Mirrors the rendered tree into the plan, from the outermost widgets down. It reads style, but measures nothing. */
export class LayoutTree {
  /** An inner element maps to the node that it is measured with. */
  readonly nodes = new Map<Node, SharingNode>();
  /** The elements that have widgets inside them, or once had. */
  readonly #holders = new WeakSet<Element>();
  readonly #hidden = new HiddenContent((node) =>
    walk(node, (inner) => {
      inner.sceneNode?.dropDrawing();
      this.#forget(inner);
    }),
  );
  private readonly reader: SharingReader;
  private readonly plan: SharingPlan<SharingNode>;
  private readonly measurer: IncrementalMeasurer;

  constructor(
    private readonly widgets: ReadonlyMap<Node, SceneNode>,
    parts: LayoutParts,
    private readonly listener: TreeListener,
  ) {
    ({ reader: this.reader, plan: this.plan, measurer: this.measurer } = parts);
  }

  holdsWidgets(element: Element): boolean {
    return this.#holders.has(element);
  }

  /** Nodes that are built for `element` from now on hold widgets. */
  addHolder(element: Element): void {
    this.#holders.add(element);
  }

  readStyle(source: Element | Text, holdsWidgets: boolean): LayoutStyle {
    return this.reader.styleOf(source, this.#roleOf(source, holdsWidgets));
  }

  /** `null` if the element must be read in full. */
  skim(source: Element | Text, holdsWidgets: boolean): LayoutStyle | null {
    const role = this.#roleOf(source, holdsWidgets);
    return role === 'content' ? null : this.reader.skim(source as Element, role);
  }

  /** Makes the node of `source`, and those of its descendants. */
  build(source: Element | Text, parent: SharingNode | null, next: SharingNode | null): SharingNode {
    const old = this.nodes.get(source);
    if (old?.source === source) this.drop(old);
    const widget = this.widgets.get(source) ?? null;
    const holdsWidgets = this.holdsWidgets(source as Element);
    const isFar = (widget || holdsWidgets) && parent && this.listener.isFar(source as Element, parent);
    const skim = isFar && this.skim(source, holdsWidgets);
    const style = skim || this.readStyle(source, holdsWidgets);
    const isContent = !widget && !holdsWidgets && !isText(source);
    const kind = widget && hasBox(style) ? 'widget' : isContent ? 'content' : 'wrapper';
    const node = new SharingNode(source, kind, style, widget, holdsWidgets);
    node.skimmed = Boolean(skim);
    this.nodes.set(source, node);
    this.plan.insert(node, parent, next);
    if (isFar && !skim) this.listener.readInFull(node);
    this.listener.joined(node, false);
    this.syncContent(node);
    return node;
  }

  /** Drops a node and its descendants. */
  drop(node: SharingNode): void {
    this.#takeOut(node);
    this.#forget(node);
    walk(node, this.#forget);
  }

  /** What the element of this node held when it was last shown, if that has been kept. */
  keptBy(node: SharingNode): Kept | undefined {
    return this.#hidden.get(node.source);
  }

  /** Replaces a node whose element no longer shows its content, and keeps that content. Returns the new node. */
  hide(node: SharingNode): SharingNode {
    const { source, parent, next } = node;
    this.#takeOut(node, true);
    this.nodes.delete(source);
    this.#setInnerElements(node, null);
    if (node.first) this.#hidden.keep(node, widgetAbove(node)?.sceneNode!.tokens ?? null);
    const hidden = this.build(source, parent, next);
    const kept = this.keptBy(hidden);
    if (kept) kept.lostStyles ||= hidden.style.display === 'none';
    return hidden;
  }

  /** Puts back what `hide` has kept, in place of the node that it returned. */
  show(hidden: SharingNode): void {
    const { source, parent, next } = hidden;
    const { node } = this.#hidden.take(source)!;
    this.drop(hidden);
    this.nodes.set(source, node);
    this.plan.reinsert(node, parent, next);
    this.listener.joined(node, true);
    walk(node, (inner) => this.listener.joined(inner, true));
  }

  /** Brings a node's children, or else its inner elements, up to date with the page. */
  syncContent(node: SharingNode): void {
    const { source, innerElements: before } = node;
    if (isText(source) || !node.rendersContent) return;
    if (node.holdsWidgets) return this.#syncChildren(node);
    if (node.skimmed) return;
    this.#setInnerElements(node, this.reader.innerElementsOf(source, node.style));
    // A widget that holds only text reports a new size by itself, but other content may push its neighbours unseen.
    if (node.measured && (before || node.innerElements || !node.sceneNode)) this.measurer.invalidate(node);
  }

  /** Walks the old children and the new together, and keeps every node that is still in order. */
  #syncChildren(node: SharingNode): void {
    let cursor = node.first;
    const dropUpTo = (end: SharingNode | null): void => {
      for (let gone; (gone = cursor) && gone !== end; this.drop(gone)) cursor = gone.next;
    };
    for (const child of this.reader.childrenOf(node.source as Element)) {
      if (cursor && cursor.source !== child) {
        const known = this.nodes.get(child);
        if (known?.source === child && known.parent === node && known.rank > cursor.rank) dropUpTo(known);
      }
      if (cursor?.source === child) {
        cursor = cursor.next;
      } else {
        const built = this.build(child, node, cursor);
        // The children of a node that is itself new are all measured with it.
        if (node.measured) this.measurer.invalidate(built);
      }
    }
    dropUpTo(null);
  }

  #roleOf(source: Element | Text, holdsWidgets: boolean): Role {
    return holdsWidgets ? 'holder' : this.widgets.has(source) ? 'widget' : 'content';
  }

  /** Takes a node and its descendants out of the plan, or out of the hidden content that they are part of. */
  #takeOut(node: SharingNode, hides: boolean = false): void {
    if (!node.inPlan) {
      node.parent!.changedWhileHidden = true;
      return unlink(node);
    }
    this.measurer.willRemove(node);
    this.listener.leaving(node);
    walk(node, (inner) => this.listener.leaving(inner));
    this.plan.remove(node, hides);
  }

  readonly #forget = (node: SharingNode): void => {
    this.plan.ungroup(node);
    this.nodes.delete(node.source);
    this.#setInnerElements(node, null);
    this.#hidden.discard(node.source);
  };

  #setInnerElements(node: SharingNode, inner: readonly InnerElement[] | null): void {
    if (!node.innerElements && !inner) return;
    const own = ownElements(inner);
    for (const { element } of inner ?? []) if (this.widgets.has(element)) this.listener.foundWidget(element);
    for (const { element } of node.innerElements ?? []) {
      if (own.has(element) || this.nodes.get(element) !== node) continue;
      this.nodes.delete(element);
      this.listener.watchSize(element, false);
    }
    for (const element of own) {
      const old = this.nodes.get(element);
      if (old === node) continue;
      if (old?.source === element) this.drop(old);
      this.nodes.set(element, node);
      this.listener.watchSize(element, true);
    }
    node.innerElements = inner;
  }
}
