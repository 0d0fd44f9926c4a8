import { isShadowRoot, isTag } from '../../../base/nodes.js';
import { UNPAINTED_CLASS } from '../../../page/engine-parts.js';
import type { SharingPlan } from '../../plan/sharing-plan.js';
import { undoRepairs } from '../host-repairs.js';
import { hasSize } from '../page-node.js';
import type { PendingFrame } from '../pending-frame.js';
import { RoundRobin } from '../round-robin.js';
import { type ChangeListener, ROOTS_PER_FRAME, type TrackingContext } from '../tracking.js';
import { Depth } from './depth.js';
import type { LayoutUpdater } from './layout-updater.js';
import type { SharingNode } from './sharing-node.js';
import type { UnprobedElements } from './unprobed-elements.js';

/** Turns each event in the page into the fewest nodes that must be read again. It reads no style or layout itself. */
export class Invalidator implements ChangeListener {
  readonly #nodes: ReadonlyMap<Node, SharingNode>;
  /** Nothing above a root has a node, so a change there is answered by checking every root in turn. */
  readonly #rootBoxes: RoundRobin<SharingNode>;
  readonly #rootStyles: RoundRobin<SharingNode>;

  constructor(
    private readonly widgets: { has(node: Node): boolean },
    private readonly layout: LayoutUpdater,
    private readonly plan: Pick<SharingPlan<SharingNode>, 'roots' | 'realign'>,
    private readonly unprobed: Pick<
      UnprobedElements,
      'checkAll' | 'checkDescendants' | 'checkIfSelectorsReach'
    >,
    private readonly notifier: TrackingContext['notifier'],
    private readonly frame: Pick<PendingFrame, 'noteMove' | 'noteScroll'>,
  ) {
    this.#nodes = layout.nodes;
    this.#rootBoxes = new RoundRobin(plan.roots, ROOTS_PER_FRAME, (root) =>
      layout.invalidateBox(root, Depth.ifChanged),
    );
    this.#rootStyles = new RoundRobin(plan.roots, ROOTS_PER_FRAME / 2, (root) =>
      layout.invalidateStyle(root, Depth.ifChanged),
    );
  }

  /** Some roots are left to check in the next frame. */
  get isBusy(): boolean {
    return this.#rootBoxes.running || this.#rootStyles.running;
  }

  /** Call once a frame, before the layout is updated. */
  advance(): void {
    this.#rootBoxes.advance();
    this.#rootStyles.advance();
  }

  probed(widget: Element, movesContent: boolean): void {
    const node = this.#nodes.get(widget);
    if (!node?.sceneNode) return;
    this.layout.invalidateStyle(node, movesContent ? Depth.children : Depth.ifChanged);
    this.frame.noteMove();
  }

  styleChanged(element: Element): void {
    const node = this.#nodes.get(element);
    if (node) {
      this.layout.invalidateStyle(node, Depth.children);
      this.plan.realign(node);
    }
    this.frame.noteMove();
  }

  /** A new font can move any text, and text has no box that could be observed. */
  fontsChanged(): void {
    for (const root of this.plan.roots) this.layout.invalidateBox(root, Depth.all);
    this.frame.noteMove();
  }

  resized(element: Element, width: number, height: number): boolean {
    const node = this.#nodes.get(element);
    const vanished = width + height === 0;
    if (!node) {
      if (vanished) return false;
      this.layout.locate(element);
    } else if (!node.inPlan) {
      // It is kept as hidden. If it has a size after all, what hid it has changed with no other notice.
      if (vanished) return false;
      this.layout.locate(element);
    } else if (node.source !== element) {
      const area = node.areas?.[node.innerElements!.findIndex((inner) => inner.element === element)];
      if (area && hasSize(area.rect, width, height)) return false;
      this.notifier.textLayoutChanged(node.source);
      this.layout.invalidateBox(node);
    } else if (hasSize(node.size ?? node.rect, width, height) && !(vanished && node.kind === 'widget')) {
      return false;
    } else if (vanished || !node.hasBox) {
      this.layout.invalidateStyle(node, Depth.self);
    } else {
      this.layout.invalidateBox(node);
      // Container queries restyle on a resize.
      this.unprobed.checkDescendants(node);
    }
    this.#mayHaveMovedRoots();
    return true;
  }

  attributeChanged(element: Element, name: string): void {
    const node = this.#nodes.get(element);
    if (isTag(element, 'link') || isTag(element, 'style')) this.unprobed.checkAll();
    if (node?.sceneNode && node.source === element) undoRepairs(element);
    if (node) this.layout.invalidateStyle(node, Depth.ends);
    this.#mayHaveRestyledInside(element, node);
    // Selectors can name an inline style, but hardly any do.
    if (name !== 'style') this.unprobed.checkIfSelectorsReach(element, 'other');
    this.#mayHaveMovedRoots();
  }

  childrenChanged(parent: Node, removed: Iterable<Node>): void {
    const element = isShadowRoot(parent) ? parent.host : (parent as Element);
    for (const child of removed) {
      const gone = this.#nodes.get(child);
      if (gone?.source === child && !gone.sceneNode) this.layout.rebuild(gone);
    }
    const node = this.#nodes.get(element);
    if (node) this.layout.invalidateContent(node);
    // A widget draws the text of its inner elements too.
    if (node?.sceneNode && node.source !== element) this.notifier.childrenChanged(node.source);
    // A widget that has only swapped its text asks for a frame by itself, and moves nothing unless it is resized.
    if (node?.sceneNode && !node.holdsWidgets && !node.innerElements && !element.firstElementChild) return;
    this.unprobed.checkIfSelectorsReach(
      parent,
      node || this.layout.holdsWidgets(element) ? 'siblings' : 'other',
    );
    this.#mayHaveMovedRoots();
  }

  textChanged(text: Node): void {
    const parent = text.parentNode as Element | null;
    const own = this.#nodes.get(text);
    if (!parent || (this.widgets.has(parent) && !own) || parent.closest?.(`.${UNPAINTED_CLASS}`)) return;
    // Text can push along what follows it without resizing anything.
    const node = own ?? this.#nodes.get(parent);
    if (node) {
      this.layout.invalidateBox(node);
      this.notifier.textLayoutChanged(node.source);
    }
    if (isTag(parent, 'style')) this.unprobed.checkIfSelectorsReach(parent, 'sheets');
    this.#mayHaveMovedRoots();
  }

  slotChanged(slot: HTMLSlotElement): void {
    const node = this.#nodes.get(slot);
    if (node) this.layout.invalidateContent(node);
    if (!node?.holdsWidgets) this.#locateWidgetsIn(slot.assignedElements());
    this.frame.noteMove();
  }

  stateChanged(element: Element): void {
    const node = this.#nodes.get(element);
    // A widget's probe reports what the widget's own states do to it.
    if (node && !node.sceneNode) this.layout.invalidateStyle(node, Depth.ifChanged);
    if (!node?.sceneNode || node.holdsWidgets) this.#mayHaveRestyledInside(element, node);
    this.unprobed.checkIfSelectorsReach(element, 'other');
    this.#mayHaveMovedRoots();
  }

  animated(element: Element): void {
    const node = this.#nodes.get(element);
    if (node) this.layout.invalidateStyle(node, Depth.ends);
    this.#mayHaveMovedRoots();
  }

  upgraded(holder: Element): void {
    if (this.widgets.has(holder) || !holder.isConnected) return;
    this.#locateWidgetsIn(holder.children);
    // To selectors, gaining `:defined` is like gaining a class.
    this.attributeChanged(holder, 'class');
  }

  environmentChanged(): void {
    this.#mayHaveRestyledAll();
    this.frame.noteMove();
  }

  pixelRatioChanged(): void {
    for (const root of this.plan.roots) this.plan.realign(root);
    this.fontsChanged();
    this.frame.noteScroll();
  }

  #locateWidgetsIn(elements: Iterable<Element>): void {
    for (const element of elements)
      if (this.widgets.has(element) || this.layout.holdsWidgets(element)) this.layout.locate(element);
  }

  #mayHaveRestyledInside(element: Element, node: SharingNode | undefined): void {
    if (node) this.unprobed.checkDescendants(node);
    else if (this.layout.holdsWidgets(element)) this.#mayHaveRestyledAll();
  }

  #mayHaveRestyledAll(): void {
    this.unprobed.checkAll();
    this.#rootStyles.restart();
  }

  #mayHaveMovedRoots(): void {
    this.#rootBoxes.restart();
    this.frame.noteMove();
  }
}
