import { isShadowRoot } from '../../base/nodes.js';
import { UNPAINTED_CLASS } from '../../page/engine-parts.js';
import type { SceneNode } from '../../scene/node.js';
import type { Revision } from '../plan/plan.js';
import { SeparatePlan } from '../plan/separate-plan.js';
import { BoxMeasurer } from './box-measurer.js';
import { DomReader } from './dom-reader.js';
import { repair, undoRepairs } from './host-repairs.js';
import { hasBox, sameStyle } from './layout-style.js';
import { hasSize, ownElements, PageNode } from './page-node.js';
import type { InnerElement, PageReader } from './page-reader.js';
import { RoundRobin } from './round-robin.js';
import { type ChangeListener, ROOTS_PER_FRAME, type Tracking, type TrackingContext } from './tracking.js';

/**
 * Tracks each widget alone, on a surface of its own. The browser then moves, clips and fades the pixels along with the
 * element, so there is little to follow: a widget's own style, its size, and where it lies within a device pixel.
 *
 * A change inside a widget has that widget read in the next frame. Any other has all widgets checked, a few at a time.
 */
export class SeparateTracking implements Tracking, ChangeListener {
  readonly listener = this;
  readonly nodes = new Map<Node, PageNode>();
  readonly #scene: TrackingContext['scene'];
  readonly #frame: TrackingContext['frame'];
  readonly #watcher: TrackingContext['watcher'];
  readonly #sizes: TrackingContext['sizes'];
  readonly #reader: PageReader;
  readonly #plan: SeparatePlan<PageNode>;
  readonly #boxes: BoxMeasurer;
  readonly #boxChecks: RoundRobin<PageNode>;
  readonly #styleChecks: RoundRobin<PageNode>;
  /** The widgets whose style must be read, each with whether its text may have moved. */
  readonly #staleStyles = new Map<SceneNode, boolean>();
  /** The nodes to measure. One whose animation changes the layout stays in here. */
  readonly #staleBoxes = new Set<PageNode>();
  /** The elements that have widgets inside them, or once had. */
  readonly #holders = new WeakSet<Node>();
  /** The one widget for whose sake each inner element's size is observed. */
  readonly #widgetOfInner = new WeakMap<Element, PageNode>();

  constructor(
    context: TrackingContext,
    reader: PageReader = new DomReader(context.scene.nodes, context.watcher.onAnimationEnd),
  ) {
    ({ scene: this.#scene, frame: this.#frame, watcher: this.#watcher, sizes: this.#sizes } = context);
    this.#reader = reader;
    const plan = (this.#plan = new SeparatePlan(context.groups));
    this.#boxes = new BoxMeasurer(reader, plan, context.captures);
    this.#boxChecks = new RoundRobin(plan.roots, ROOTS_PER_FRAME, (node) => this.#staleBoxes.add(node));
    this.#styleChecks = new RoundRobin(plan.roots, ROOTS_PER_FRAME / 2, (node) =>
      this.#invalidate(node.sceneNode!, false),
    );
  }

  get isBusy(): boolean {
    return this.#boxChecks.running || this.#styleChecks.running || this.#staleBoxes.size > 0;
  }

  add(widget: SceneNode): void {
    const { element } = widget.host;
    this.#staleStyles.set(widget, true);
    // An element that is upgraded in place becomes the parent of the widgets that are already inside it.
    if (this.#holders.has(element)) this.#styleChecks.restart();
    // It also stops being an inner element of the widget around it.
    if (this.#widgetOfInner.delete(element)) this.#invalidateAround(element, true);
  }

  remove(widget: SceneNode): void {
    const { element } = widget.host;
    this.#drop(this.nodes.get(element));
    this.#staleStyles.delete(widget);
    undoRepairs(element);
  }

  update(): boolean {
    this.#boxChecks.advance();
    this.#styleChecks.advance();
    // Repairs write style, so they come after all the reads. The widgets that they change are read once more.
    for (const node of this.#readStyles()) if (repair(node)) this.#invalidate(node.sceneNode!, true);
    this.#readStyles();
    let changed = 0;
    for (const node of this.#staleBoxes) {
      changed |= this.#boxes.measure(node, this.#boxes.originAbove(node.source as Element), true);
      if (node.style.motion !== 'layout') this.#staleBoxes.delete(node);
    }
    this.#boxes.endPass();
    return changed !== 0;
  }

  settle(): Revision<PageNode> | null {
    return this.#plan.settle();
  }

  attributeChanged(element: Element): void {
    if (this.nodes.has(element)) undoRepairs(element);
    this.#changedAt(element);
    this.stateChanged(element);
  }

  childrenChanged(parent: Node): void {
    const element = isShadowRoot(parent) ? parent.host : (parent as Element);
    const node = this.nodes.get(element);
    // A widget that has only swapped its text asks for a frame by itself, and moves nothing unless it is resized.
    if (!node || node.innerElements || element.firstElementChild) this.#changedAt(element);
  }

  textChanged({ parentNode: parent }: Node): void {
    if (parent && !this.nodes.has(parent) && !(parent as Element).closest?.(`.${UNPAINTED_CLASS}`))
      this.#changedAt(parent as Element);
  }

  slotChanged(slot: Element): void {
    this.#changedAt(slot);
    this.environmentChanged();
  }

  stateChanged(element: Element): void {
    if (this.#holders.has(element)) this.#styleChecks.restart();
    this.#checkBoxes();
  }

  animated(element: Element): void {
    this.#changedAt(element);
  }

  upgraded(): void {
    this.environmentChanged();
  }

  environmentChanged(): void {
    this.#styleChecks.restart();
    this.#frame.noteMove();
  }

  pixelRatioChanged(): void {
    for (const node of this.#plan.roots) this.#plan.realign(node);
    this.fontsChanged();
    this.#frame.noteScroll();
  }

  probed(widget: Element, movesContent: boolean): void {
    this.#invalidateAround(widget, movesContent);
    if (this.#holders.has(widget)) this.#boxChecks.restart();
  }

  styleChanged(element: Element): void {
    const node = this.nodes.get(element);
    if (node) this.#plan.realign(node);
    this.probed(element, true);
  }

  fontsChanged(): void {
    for (const node of this.#plan.roots) this.#staleBoxes.add(node);
    this.#frame.noteMove();
  }

  resized(element: Element, width: number, height: number): boolean {
    const node = this.nodes.get(element);
    const vanished = width + height === 0;
    if (node && hasSize(node.size ?? node.rect, width, height) && !(vanished && node.hasBox)) return false;
    if (node?.hasBox && !vanished && !node.sceneNode!.parent) this.#staleBoxes.add(node);
    else this.#invalidateAround(element, true);
    this.#checkBoxes();
    return true;
  }

  #changedAt(element: Element): void {
    this.#invalidateAround(element, true);
    this.#checkBoxes();
  }

  #checkBoxes(): void {
    this.#boxChecks.restart();
    this.#frame.noteMove();
  }

  /** Invalidates every widget from `element` up, since what is inside a widget can move its text or stick out of it. */
  #invalidateAround(element: Element, movesContent: boolean): void {
    for (let each: Element | null = element; each; each = this.#reader.parentOf(each)) {
      const widget = this.#scene.nodes.get(each);
      if (widget) this.#invalidate(widget, movesContent);
    }
    this.#frame.noteMove();
  }

  #invalidate(widget: SceneNode, movesContent: boolean): void {
    if (!this.#staleStyles.get(widget)) this.#staleStyles.set(widget, movesContent);
  }

  /** Returns the nodes of the widgets that it has read. */
  #readStyles(): PageNode[] {
    const read: PageNode[] = [];
    const watched = new Set<Element>();
    for (const [widget, movesContent] of this.#staleStyles) {
      this.#scene.updateParent(widget);
      this.#watchAncestors(widget.host.element, watched);
      read.push(this.#readStyle(widget, movesContent));
    }
    this.#staleStyles.clear();
    return read;
  }

  #watchAncestors(element: Element, watched: Set<Element>): void {
    if (isShadowRoot(element.parentNode)) this.#watcher.watchHolder(element.parentNode);
    const parent = this.#reader.parentOf(element);
    if (!parent || watched.has(parent)) return;
    watched.add(parent);
    this.#holders.add(parent);
    this.#watcher.watchHolder(parent);
    this.#watchAncestors(parent, watched);
  }

  #readStyle(widget: SceneNode, movesContent: boolean): PageNode {
    const { host } = widget;
    const { element } = host;
    const style = this.#reader.styleOf(element, 'widget');
    let node = this.nodes.get(element);
    if (node?.style.display !== style.display) {
      this.#drop(node);
      node = new PageNode(element, hasBox(style) ? 'widget' : 'wrapper', style, widget, false);
      this.nodes.set(element, node);
      this.#plan.insert(node);
    } else if (!sameStyle(node.style, style) || node.paints !== host.paints) {
      node.style = style;
      node.paints = host.paints;
      this.#plan.restyle(node);
    }
    this.#staleBoxes.add(node);
    this.#setInnerElements(node, node.rendersContent ? this.#reader.innerElementsOf(element, style) : null);
    if (style.display === 'none') return node;
    this.#scene.updateTokens(widget);
    if (movesContent || !node.measured) host.textLayoutChanged?.();
    if (!node.measured && !(node.hasBox && node.paints)) host.dropContent?.();
    return node;
  }

  #drop(node: PageNode | undefined): void {
    if (!node) return;
    this.nodes.delete(node.source);
    this.#staleBoxes.delete(node);
    this.#setInnerElements(node, null);
    this.#plan.remove(node);
    node.sceneNode!.setTokens(null);
  }

  /** An inner element that changes size can move its widget's text without resizing the widget. */
  #setInnerElements(node: PageNode, inner: readonly InnerElement[] | null): void {
    if (!node.innerElements && !inner) return;
    const gone = ownElements(node.innerElements);
    for (const element of ownElements(inner)) {
      if (!gone.delete(element)) this.#sizes.watchSize(element, true);
      this.#widgetOfInner.set(element, node);
    }
    for (const element of gone) {
      // An element that has become a widget, or another widget's inner element, must stay observed.
      if (this.#widgetOfInner.get(element) !== node) continue;
      this.#widgetOfInner.delete(element);
      this.#sizes.watchSize(element, false);
    }
    node.innerElements = inner;
  }
}
