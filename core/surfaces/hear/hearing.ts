import { flatParent } from '../../base/flat-tree.js';
import { isShadowRoot, isTag, isText } from '../../base/nodes.js';
import type { Rect } from '../../base/rect.js';
import { documents, windowOf } from '../../base/windows.js';
import type { FrameLoop } from '../../frame/loop.js';
import { UNPAINTED_CLASS } from '../../page/engine-parts.js';
import { effectOf } from '../../page/heard-properties.js';
import { forwardedTexts, type SceneNode } from '../../scene/node.js';
import type { Scene } from '../../scene/scene.js';
import type { Plan } from '../plan/plan.js';
import { onAnimationEnd } from './animations.js';
import { Bystanders, SHEETS_ONLY } from './bystanders.js';
import { undoRepairs } from './host-repairs.js';
import { type BoxListener, BoxObservers } from './observers.js';
import type { PageSpot } from './page-spot.js';
import { type PageListener, PageWatcher } from './page-watcher.js';
import { Depth } from './ripple.js';
import { Reach } from './selectors.js';
import { hearWebAnimations } from './silent-changes.js';
import { Survey, UNLIKELY } from './survey.js';
import { Sweep } from './sweep.js';

/** What a frame has found, besides its edits to the plan. */
export interface News {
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

/** Turns all that is heard of the page into the least that the survey must read. It works only when something changes. */
export class Hearing implements PageListener, BoxListener {
  readonly #survey: Survey;
  readonly #spots: ReadonlyMap<Node, PageSpot>;
  readonly #bystanders: Bystanders;
  /** What lies above the roots has no spots. A change there can move, scale or restyle them. */
  readonly #rootPlaces: Sweep<PageSpot>;
  readonly #rootStyles: Sweep<PageSpot>;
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
    private readonly plan: Plan<PageSpot>,
    private readonly scene: Scene,
    private readonly loop: FrameLoop,
  ) {
    const survey = (this.#survey = new Survey(scene, plan, {
      holder: (holder) => this.#watchHolder(holder),
      built: (spot) => this.#trackSpot(spot, true),
      dropped: (spot) => this.#trackSpot(spot, false),
      tracks: (part, tracked) => this.#boxes.watchSize(part, tracked),
    }));
    this.#spots = survey.tree.spots;
    const check = (spot: PageSpot): void => survey.restyle(spot, UNLIKELY);
    this.#bystanders = new Bystanders(scene, {
      check,
      companyChanged: (widget) => widget.node!.children?.forEach((child) => this.#boxes.reviewSensor(child)),
      watchAll: (root, all) =>
        this.#watcher.watchRoot(root, all || (!isShadowRoot(root) && this.#followers > 0)),
      wake: () => this.#wake(),
    });
    this.#rootPlaces = new Sweep(plan.roots, ROOTS_PER_FRAME, (root) => survey.ripple.suspect(root));
    this.#rootStyles = new Sweep(plan.roots, ROOTS_PER_FRAME / 2, check);
    onAnimationEnd((element) => this.animated(element));
  }

  added(node: SceneNode): void {
    this.#watcher ??= new PageWatcher(this);
    this.#boxes ??= new BoxObservers(this, this.loop);
    this.#watcher.start();
    this.#survey.added(node.host.element);
    this.#boxes.watchSize(node.host.element, true);
    this.#stir();
  }

  removed(node: SceneNode): void {
    this.#survey.removed(node);
    this.#boxes?.watchSize(node.host.element, false);
    this.#stir();
  }

  probed(element: Element, property: string): void {
    const [spot, effect] = [this.#spots.get(element), effectOf(property)];
    if (!spot?.node) return;
    // Safari before 18.2 reports these without end, so only a real change may ask for a frame.
    if (property.startsWith('--')) return void (spot.node.tokens && this.scene.retoken(spot.node));
    if (effect === 'tokens') this.#retokened.add(spot.node);
    else this.#survey.restyle(spot, effect === 'layout' ? Depth.children : UNLIKELY);
    this.#moved ||= effect !== 'tokens';
    this.#wake();
  }

  resurvey(element: Element): void {
    const spot = this.#spots.get(element);
    if (spot) {
      this.#survey.restyle(spot, Depth.children);
      this.plan.shift(spot);
    }
    this.#stir();
  }

  fontsChanged(): void {
    // Text among widgets has no box to observe.
    for (const root of this.plan.roots) this.#survey.ripple.stir(root, Depth.all);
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
        this.#bystanders.doubt(page, SHEETS_ONLY);
      }
      this.#bystanders.weighDoubts();
    });
  }

  /** The frame's layout stage. Returns `null` if nothing was heard. */
  update(): News | null {
    if (!this.#awake) return null;
    this.#awake = false;
    for (const node of this.#retokened) if (node.tokens) this.scene.retoken(node);
    this.#retokened.clear();
    this.#bystanders.advance();
    this.#rootPlaces.advance();
    this.#rootStyles.advance();
    const moved = this.#survey.update() || this.#moved;
    this.#bystanders.weighDoubts();
    this.#boxes.catchUp();

    const { reporting, behind } = this.#boxes;
    const news = { scrolled: this.#scrolled, moved: moved && !reporting, printing: this.#printing };
    this.#scrolled = false;
    this.#moved = moved && reporting;
    const sweeping = this.#bystanders.sweeping || this.#rootPlaces.running || this.#rootStyles.running;
    if (sweeping || behind || this.#moved || this.#survey.inMotion.size > 0) this.#wake();
    if (this.scene.nodes.size === 0) this.#watcher.stop();
    return news;
  }

  attributeChanged(element: Element, name: string): void {
    const spot = this.#spots.get(element);
    if (name === 'lang') for (const node of this.scene.nodes.values()) this.#retokened.add(node);
    if (element.localName === 'link' || element.localName === 'style') this.#bystanders.sweepAll();
    if (spot?.node && spot.source === element) undoRepairs(element);
    // Selectors can name an inline style, but hardly any do.
    this.#restyled(element, name !== 'style');
  }

  childrenChanged(parent: Node, removed: NodeList): void {
    const element = isShadowRoot(parent) ? parent.host : (parent as Element);
    for (const node of removed) {
      const spot = this.#spots.get(node);
      if (spot?.source === node && !spot.node) this.#survey.discard(spot);
    }
    const spot = this.#spots.get(element);
    if (spot) this.#survey.rearrange(spot);
    spot?.node?.host.retexted?.(true);
    if (spot?.node && !spot.holdsWidgets && !spot.parts && !element.firstElementChild) return;
    this.#bystanders.doubt(
      parent,
      spot || this.#survey.holdsWidgets(element) ? Reach.structure : Reach.anywhere,
    );
    this.#doubtPlaces();
  }

  textChanged(text: Node): void {
    const parent = text.parentNode as Element | null;
    const widget = this.scene.nodes.get(parent!);
    (widget ?? forwardedTexts.get(text))?.host.retexted?.(false);
    const spot = this.#spots.get(text);
    if ((widget && !spot) || !parent || parent.closest?.(`.${UNPAINTED_CLASS}`)) return;
    // Text can push what follows it along without resizing anything.
    const around = this.#spots.get(parent);
    if (spot) this.#survey.tree.retext(spot);
    else if (around) this.#survey.ripple.stir(around);
    if (!spot) around?.node?.host.restyled?.();
    if (parent.localName === 'style') this.#bystanders.doubt(parent, SHEETS_ONLY);
    this.#doubtPlaces();
  }

  slotChanged(slot: HTMLSlotElement): void {
    const spot = this.#spots.get(slot);
    if (spot) this.#survey.rearrange(spot);
    if (!spot?.holdsWidgets) {
      for (const element of slot.assignedElements())
        if (this.scene.nodes.has(element) || this.#survey.holdsWidgets(element)) this.#survey.find(element);
    }
    let above: Element | null = slot;
    while (isTag(above, 'slot')) above = flatParent(above);
    this.scene.nodes.get(above!)?.host.retexted?.(true);
    this.#stir();
  }

  stateChanged(element: Element): void {
    const spot = this.#spots.get(element);
    // A widget's probe hears what its own states do.
    if (spot && !spot.node) this.#survey.restyle(spot, UNLIKELY);
    if (!spot?.node || spot.holdsWidgets) this.#restyledBelow(element, spot);
    this.#bystanders.doubt(element, Reach.anywhere);
    this.#doubtPlaces();
  }

  animated(element: Element): void {
    const spot = this.#spots.get(element);
    if (spot) this.#survey.restyle(spot, Depth.ends);
    this.#doubtPlaces();
  }

  /** In Firefox, a probe hears only the start of a transition that it inherits. */
  transitioned(element: Element, property: string): void {
    if (property.startsWith('--') || effectOf(property) === 'tokens') this.scene.retokenWithin(element);
  }

  environmentChanged(): void {
    this.#bystanders.sweepAll();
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
    for (const root of [...this.plan.roots]) this.#survey.discard(root);
    this.scrolled();
    this.loop.paintNow();
  }

  scrolled(scroller?: EventTarget | null): void {
    this.scene.nodes.get(scroller as Element)?.host.restyled?.();
    this.#scrolled = true;
    this.#stir();
  }

  resized(element: Element, width: number, height: number): boolean {
    const spot = this.#spots.get(element);
    const vanished = width + height === 0;
    if (!spot) {
      if (vanished) return false;
      this.#survey.find(element);
    } else if (spot.source !== element) {
      const mark = spot.marks?.[spot.parts!.findIndex((part) => part.element === element)];
      if (mark && hasSize(mark.rect, width, height)) return false;
      spot.node?.host.restyled?.();
      this.#survey.ripple.stir(spot);
    } else if (hasSize(spot.size ?? spot.rect, width, height) && !(vanished && spot.kind === 'widget')) {
      return false;
    } else if (vanished || !spot.boxed) {
      this.#survey.restyle(spot, Depth.self);
    } else {
      this.#survey.ripple.stir(spot);
      // Container queries restyle on a resize.
      this.#bystanders.checkBelow(spot);
    }
    this.#doubtPlaces();
    return true;
  }

  readonly mayHaveMoved = (widget: Element): boolean => {
    const spot = this.#spots.get(widget);
    if (!spot) return false;
    this.#survey.ripple.suspect(spot);
    this.#wake();
    return true;
  };

  /** Probes hear all that can move a widget among other widgets. The page's own elements have none. */
  needsSensor(node: SceneNode): boolean {
    return (
      this.#shownShared.has(node) && (this.#spots.get(node.host.element)?.widgetAbove?.foreigners ?? 0) > 0
    );
  }

  #restyled(element: Element, selectable: boolean): void {
    const spot = this.#spots.get(element);
    if (spot) this.#survey.restyle(spot, Depth.ends);
    this.#restyledBelow(element, spot);
    if (selectable) this.#bystanders.doubt(element, Reach.anywhere);
    this.#doubtPlaces();
  }

  #restyledBelow(element: Element, spot: PageSpot | undefined): void {
    if (spot) return this.#bystanders.checkBelow(spot);
    if (!this.#survey.holdsWidgets(element)) return;
    this.#bystanders.sweepAll();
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
      if (this.scene.nodes.has(inner) || this.#survey.holdsWidgets(inner)) this.#survey.find(inner);
    this.#restyled(holder, true);
  }

  #trackSpot(spot: PageSpot, tracked: boolean): void {
    const { source } = spot;
    if (spot.node || isText(source)) return;
    this.#boxes.watchSize(source, tracked);
    this.#bystanders[tracked ? 'add' : 'delete'](spot);
    if (tracked && spot.foreign) this.#watcher.watchAttributes(source);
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
