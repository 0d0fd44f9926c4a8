import { flatParent } from '../../base/flat-tree.js';
import { isShadowRoot, isTag, isText } from '../../base/nodes.js';
import type { Rect } from '../../base/rect.js';
import { documents, windowOf } from '../../base/windows.js';
import type { FrameLoop } from '../../frame/loop.js';
import type { Captures } from '../../page/captures.js';
import { UNPAINTED_CLASS } from '../../page/engine-parts.js';
import { effectOf } from '../../page/probed-properties.js';
import { forwardedTexts, type SceneNode } from '../../scene/node.js';
import type { Scene } from '../../scene/scene.js';
import type { Plan } from '../plan/plan.js';
import { onAnimationEnd } from './animations.js';
import { UnprobedElements, SHEETS_ONLY } from './unprobed-elements.js';
import { undoRepairs } from './host-repairs.js';
import { type BoxListener, BoxObservers } from './observers.js';
import type { PageNode } from './page-node.js';
import { type PageListener, PageWatcher } from './page-watcher.js';
import { Depth } from './incremental-measurer.js';
import { Reach } from './selectors.js';
import { hearWebAnimations } from './silent-changes.js';
import { LayoutUpdater, UNLIKELY } from './layout-updater.js';
import { RoundRobin } from './round-robin.js';

/** What a frame has found, besides its edits to the plan. */
export interface FrameChanges {
  /** Any surface may have moved on the screen. */
  readonly scrolled: boolean;
  /** Something in the page may have moved, and it is safe to answer that by resizing things. */
  readonly moved: boolean;
  readonly printing: boolean;
}

/** Up to this many widgets, all are painted for print, however far they are from the screen. */
const MAX_PRINTED = 2000;
const ROOTS_PER_FRAME = 64;
const SIZE_TOLERANCE = 0.05;

const hasSize = (rect: Rect, width: number, height: number): boolean =>
  Math.abs(rect.width - width) + Math.abs(rect.height - height) <= SIZE_TOLERANCE;

/** Turns all that is heard of the page into the least that the updater must read. It works only when something changes. */
export class ChangeTracker implements PageListener, BoxListener {
  readonly #updater: LayoutUpdater;
  readonly #layoutNodes: ReadonlyMap<Node, PageNode>;
  readonly #unprobed: UnprobedElements;
  /** What lies above the roots has no layoutNodes. A change there can move, scale or restyle them. */
  readonly #rootPlaces: RoundRobin<PageNode>;
  readonly #rootStyles: RoundRobin<PageNode>;
  readonly #retokened = new Set<SceneNode>();
  readonly #shownShared = new WeakSet<SceneNode>();
  #watcher!: PageWatcher;
  #boxes!: BoxObservers;
  #followers = 0;
  #awake = false;
  #moved = false;
  #scrolled = false;
  #printing = false;

  constructor(
    private readonly plan: Plan<PageNode>,
    private readonly scene: Scene,
    private readonly loop: FrameLoop,
    captures: Captures,
  ) {
    const updater = (this.#updater = new LayoutUpdater(scene, plan, captures, {
      holder: (holder) => this.#watchHolder(holder),
      built: (layoutNode) => this.#trackSpot(layoutNode, true),
      dropped: (layoutNode) => this.#trackSpot(layoutNode, false),
      tracks: (part, tracked) => this.#boxes.watchSize(part, tracked),
    }));
    this.#layoutNodes = updater.tree.layoutNodes;
    const check = (layoutNode: PageNode): void => updater.restyle(layoutNode, UNLIKELY);
    this.#unprobed = new UnprobedElements(scene, {
      check,
      companyChanged: (widget) =>
        widget.sceneNode!.children?.forEach((child) => this.#boxes.reviewSensor(child)),
      watchAll: (root, all) =>
        this.#watcher.watchRoot(root, all || (!isShadowRoot(root) && this.#followers > 0)),
      wake: () => this.#wake(),
    });
    this.#rootPlaces = new RoundRobin(plan.roots, ROOTS_PER_FRAME, (root) => updater.measurer.suspect(root));
    this.#rootStyles = new RoundRobin(plan.roots, ROOTS_PER_FRAME / 2, check);
    onAnimationEnd((element) => this.animated(element));
  }

  added(node: SceneNode): void {
    this.#watcher ??= new PageWatcher(this);
    this.#boxes ??= new BoxObservers(this, this.loop);
    this.#watcher.start();
    this.#updater.added(node.host.element);
    this.#boxes.watchSize(node.host.element, true);
    this.#stir();
  }

  removed(node: SceneNode): void {
    this.#updater.removed(node);
    this.#boxes?.watchSize(node.host.element, false);
    this.#stir();
  }

  probed(element: Element, property: string): void {
    const [layoutNode, effect] = [this.#layoutNodes.get(element), effectOf(property)];
    if (!layoutNode?.sceneNode) return;
    // Safari before 18.2 reports these without end, so only a real change may ask for a frame.
    if (property.startsWith('--'))
      return void (layoutNode.sceneNode.tokens && this.scene.retoken(layoutNode.sceneNode));
    if (effect === 'tokens') this.#retokened.add(layoutNode.sceneNode);
    else this.#updater.restyle(layoutNode, effect === 'layout' ? Depth.children : UNLIKELY);
    this.#moved ||= effect !== 'tokens';
    this.#wake();
  }

  styleChanged(element: Element): void {
    const layoutNode = this.#layoutNodes.get(element);
    if (layoutNode) {
      this.#updater.restyle(layoutNode, Depth.children);
      this.plan.shift(layoutNode);
    }
    this.#stir();
  }

  fontsChanged(): void {
    // Text among widgets has no box to observe.
    for (const root of this.plan.roots) this.#updater.measurer.stir(root, Depth.all);
    this.#stir();
  }

  watchNearness(owner: Element, owns: boolean): void {
    this.#boxes.watchNearness(owner, owns);
  }

  /** A widget that is `shown` on another's surface leaves its pixels behind if it moves unheard. */
  watchMoves(node: SceneNode, shown: boolean): void {
    if (shown) hearWebAnimations((target) => this.animated(target));
    this.#shownShared[shown ? 'add' : 'delete'](node);
    this.#boxes.reviewSensor(node);
    if (this.#boxes.behind) this.#wake();
  }

  watchAllAttributes(signal: AbortSignal): void {
    this.#followers++;
    for (const page of documents()) this.#watcher?.watchRoot(page, true);
    signal.addEventListener('abort', () => {
      this.#followers--;
      for (const page of documents()) {
        if (this.#followers === 0) this.#watcher?.watchRoot(page, false);
        this.#unprobed.doubt(page, SHEETS_ONLY);
      }
      this.#unprobed.weighDoubts();
    });
  }

  /** The frame's layout stage. Returns `null` if nothing was heard. */
  update(): FrameChanges | null {
    if (!this.#awake) return null;
    this.#awake = false;
    for (const node of this.#retokened) if (node.tokens) this.scene.retoken(node);
    this.#retokened.clear();
    this.#unprobed.advance();
    this.#rootPlaces.advance();
    this.#rootStyles.advance();
    const moved = this.#updater.update() || this.#moved;
    this.#unprobed.weighDoubts();
    this.#boxes.catchUp();

    const { reporting, behind } = this.#boxes;
    const news = { scrolled: this.#scrolled, moved: moved && !reporting, printing: this.#printing };
    this.#scrolled = false;
    this.#moved = moved && reporting;
    const sweeping = this.#unprobed.sweeping || this.#rootPlaces.running || this.#rootStyles.running;
    if (sweeping || behind || this.#moved || this.#updater.inMotion.size > 0) this.#wake();
    if (this.scene.nodes.size === 0) this.#watcher.stop();
    return news;
  }

  attributeChanged(element: Element, name: string): void {
    const layoutNode = this.#layoutNodes.get(element);
    if (name === 'lang') for (const node of this.scene.nodes.values()) this.#retokened.add(node);
    if (element.localName === 'link' || element.localName === 'style') this.#unprobed.sweepAll();
    if (layoutNode?.sceneNode && layoutNode.source === element) undoRepairs(element);
    // Selectors can name an inline style, but hardly any do.
    this.#restyled(element, name !== 'style');
  }

  childrenChanged(parent: Node, removed: NodeList): void {
    const element = isShadowRoot(parent) ? parent.host : (parent as Element);
    for (const node of removed) {
      const layoutNode = this.#layoutNodes.get(node);
      if (layoutNode?.source === node && !layoutNode.sceneNode) this.#updater.discard(layoutNode);
    }
    const layoutNode = this.#layoutNodes.get(element);
    if (layoutNode) this.#updater.rearrange(layoutNode);
    layoutNode?.sceneNode?.host.retexted?.(true);
    if (layoutNode?.sceneNode && !layoutNode.holdsWidgets && !layoutNode.parts && !element.firstElementChild)
      return;
    this.#unprobed.doubt(
      parent,
      layoutNode || this.#updater.holdsWidgets(element) ? Reach.structure : Reach.anywhere,
    );
    this.#doubtPlaces();
  }

  textChanged(text: Node): void {
    const parent = text.parentNode as Element | null;
    const widget = this.scene.nodes.get(parent!);
    (widget ?? forwardedTexts.get(text))?.host.retexted?.(false);
    const layoutNode = this.#layoutNodes.get(text);
    if ((widget && !layoutNode) || !parent || parent.closest?.(`.${UNPAINTED_CLASS}`)) return;
    // Text can push what follows it along without resizing anything.
    const around = this.#layoutNodes.get(parent);
    if (layoutNode) this.#updater.tree.retext(layoutNode);
    else if (around) this.#updater.measurer.stir(around);
    if (!layoutNode) around?.sceneNode?.host.restyled?.();
    if (parent.localName === 'style') this.#unprobed.doubt(parent, SHEETS_ONLY);
    this.#doubtPlaces();
  }

  slotChanged(slot: HTMLSlotElement): void {
    const layoutNode = this.#layoutNodes.get(slot);
    if (layoutNode) this.#updater.rearrange(layoutNode);
    if (!layoutNode?.holdsWidgets) {
      for (const element of slot.assignedElements())
        if (this.scene.nodes.has(element) || this.#updater.holdsWidgets(element)) this.#updater.find(element);
    }
    let above: Element | null = slot;
    while (isTag(above, 'slot')) above = flatParent(above);
    this.scene.nodes.get(above!)?.host.retexted?.(true);
    this.#stir();
  }

  stateChanged(element: Element): void {
    const layoutNode = this.#layoutNodes.get(element);
    // A widget's probe hears what its own states do.
    if (layoutNode && !layoutNode.sceneNode) this.#updater.restyle(layoutNode, UNLIKELY);
    if (!layoutNode?.sceneNode || layoutNode.holdsWidgets) this.#restyledBelow(element, layoutNode);
    this.#unprobed.doubt(element, Reach.anywhere);
    this.#doubtPlaces();
  }

  animated(element: Element): void {
    const layoutNode = this.#layoutNodes.get(element);
    if (layoutNode) this.#updater.restyle(layoutNode, Depth.ends);
    this.#doubtPlaces();
  }

  /** In Firefox, a probe hears only the start of a transition that it inherits. */
  transitioned(element: Element, property: string): void {
    if (property.startsWith('--') || effectOf(property) === 'tokens') this.scene.retokenWithin(element);
  }

  environmentChanged(): void {
    this.#unprobed.sweepAll();
    this.#rootStyles.restart();
    this.#stir();
  }

  pixelRatioChanged(): void {
    for (const root of this.plan.roots) this.plan.shift(root);
    this.fontsChanged();
    this.scrolled();
  }

  printed(printing: boolean): void {
    this.#printing = printing && this.scene.nodes.size <= MAX_PRINTED;
    // Page breaks move widgets apart unseen, so in print each has its own surface.
    this.plan.setSharing(!this.#printing);
    for (const root of [...this.plan.roots]) this.#updater.discard(root);
    this.scrolled();
    this.loop.paintNow();
  }

  scrolled(scroller?: EventTarget | null): void {
    this.scene.nodes.get(scroller as Element)?.host.restyled?.();
    this.#scrolled = true;
    this.#stir();
  }

  resized(element: Element, width: number, height: number): boolean {
    const layoutNode = this.#layoutNodes.get(element);
    const vanished = width + height === 0;
    if (!layoutNode) {
      if (vanished) return false;
      this.#updater.find(element);
    } else if (layoutNode.source !== element) {
      const mark = layoutNode.marks?.[layoutNode.parts!.findIndex((part) => part.element === element)];
      if (mark && hasSize(mark.rect, width, height)) return false;
      layoutNode.sceneNode?.host.restyled?.();
      this.#updater.measurer.stir(layoutNode);
    } else if (
      hasSize(layoutNode.size ?? layoutNode.rect, width, height) &&
      !(vanished && layoutNode.kind === 'widget')
    ) {
      return false;
    } else if (vanished || !layoutNode.boxed) {
      this.#updater.restyle(layoutNode, Depth.self);
    } else {
      this.#updater.measurer.stir(layoutNode);
      // Container queries restyle on a resize.
      this.#unprobed.checkBelow(layoutNode);
    }
    this.#doubtPlaces();
    return true;
  }

  readonly mayHaveMoved = (widget: Element): boolean => {
    const layoutNode = this.#layoutNodes.get(widget);
    if (!layoutNode) return false;
    this.#updater.measurer.suspect(layoutNode);
    this.#wake();
    return true;
  };

  /** Probes hear all that can move a widget among other widgets. The page's own elements have none. */
  needsSensor(node: SceneNode): boolean {
    return (
      this.#shownShared.has(node) &&
      (this.#layoutNodes.get(node.host.element)?.widgetAbove?.foreigners ?? 0) > 0
    );
  }

  #restyled(element: Element, selectable: boolean): void {
    const layoutNode = this.#layoutNodes.get(element);
    if (layoutNode) this.#updater.restyle(layoutNode, Depth.ends);
    this.#restyledBelow(element, layoutNode);
    if (selectable) this.#unprobed.doubt(element, Reach.anywhere);
    this.#doubtPlaces();
  }

  #restyledBelow(element: Element, layoutNode: PageNode | undefined): void {
    if (layoutNode) return this.#unprobed.checkBelow(layoutNode);
    if (!this.#updater.holdsWidgets(element)) return;
    this.#unprobed.sweepAll();
    this.#rootStyles.restart();
  }

  #watchHolder(holder: Element | ShadowRoot): void {
    if (isShadowRoot(holder)) return this.#watcher.watchRoot(holder);
    this.#watcher.watchAttributes(holder);
    const { localName } = holder;
    // Its upgrade may give it a shadow root, which is no mutation.
    if (localName.includes('-') && holder.matches(':not(:defined)')) {
      const upgraded = new WeakRef(holder);
      void windowOf(holder)
        .customElements.whenDefined(localName)
        .then(() => upgraded.deref() && this.#retrace(upgraded.deref()!));
    }
  }

  #retrace(holder: Element): void {
    if (this.scene.nodes.has(holder) || !holder.isConnected) return;
    for (const inner of holder.children)
      if (this.scene.nodes.has(inner) || this.#updater.holdsWidgets(inner)) this.#updater.find(inner);
    this.#restyled(holder, true);
  }

  #trackSpot(layoutNode: PageNode, tracked: boolean): void {
    const { source } = layoutNode;
    if (layoutNode.sceneNode || isText(source)) return;
    this.#boxes.watchSize(source, tracked);
    this.#unprobed[tracked ? 'add' : 'delete'](layoutNode);
    if (tracked && layoutNode.foreign) this.#watcher.watchAttributes(source);
  }

  #doubtPlaces(): void {
    this.#rootPlaces.restart();
    this.#stir();
  }

  #stir(): void {
    this.#moved = true;
    this.#wake();
  }

  #wake(): void {
    if (this.#awake || !this.#watcher) return;
    this.#awake = true;
    this.loop.requestFrame();
  }
}
