import { isInstance, isShadowRoot } from '../../base/nodes.js';
import { documents } from '../../base/windows.js';
import type { Scene } from '../../scene/scene.js';
import type { PageNode } from './page-node.js';
import { forgetSheet, Reach, reachIn, type Root } from './selectors.js';
import { hearSheetEdits } from './silent-changes.js';
import { RoundRobin } from './round-robin.js';

/** About two milliseconds of style and layout reads. */
const CHECKS_PER_FRAME = 32;
/** Below a change, this many layoutNodes are looked through at once. If there are more, all unprobed are swept. */
const NEAR_SPOTS = 64;
/** No selector reaches this far, so only a change of style sheets counts. */
export const SHEETS_ONLY = Reach.anywhere + 1;

export interface UnprobedListener {
  /** Its style should be read again. */
  check(layoutNode: PageNode): void;
  /** A widget has gained its first foreign layoutNode, or lost its last. */
  companyChanged(widget: PageNode): void;
  /** Whether any attribute of any element in it may restyle a bystander. */
  watchAll(root: Root, all: boolean): void;
  /** There is work for the next frame. */
  wake(): void;
}

const isWidgetRoot = (root: unknown, scene: Scene): boolean =>
  isShadowRoot(root) && scene.nodes.has(root.host);

/**
 * The elements among widgets that are not widgets. They have no probe, so when something happens that could restyle
 * them, they are read again. The page's own are foreign; the others are a widget's parts.
 */
export class UnprobedElements {
  readonly #all = new Set<PageNode>();
  readonly #sweep: RoundRobin<PageNode>;
  /** Trees in which something has changed, and the reach that selectors need for that to matter. */
  readonly #doubts = new Map<Root, number>();
  readonly #edited = new Set<unknown>();
  #foreigners = 0;
  #readingSheets = false;

  constructor(
    private readonly scene: Scene,
    private readonly listener: UnprobedListener,
  ) {
    this.#sweep = new RoundRobin(this.#all, CHECKS_PER_FRAME, listener.check);
  }

  get sweeping(): boolean {
    return this.#sweep.running;
  }

  add(layoutNode: PageNode): void {
    const element = layoutNode.source as Element;
    const root = element.getRootNode() as Root;
    layoutNode.foreign = !isWidgetRoot(root, this.scene) || element.hasAttribute('part');
    if (layoutNode.foreign || layoutNode.boxed || element.localName !== 'slot') this.#all.add(layoutNode);
    if (!layoutNode.foreign) return;
    this.#count(layoutNode, 1);
    this.doubt(root, SHEETS_ONLY);
    this.doubt(element.ownerDocument, SHEETS_ONLY);
    hearSheetEdits(this.#onEdit);
  }

  delete(layoutNode: PageNode): void {
    this.#all.delete(layoutNode);
    if (layoutNode.foreign) this.#count(layoutNode, -1);
  }

  sweepAll(): void {
    this.#sweep.restart();
  }

  /** For a change that selectors can pass down. */
  checkBelow(layoutNode: PageNode): void {
    if (this.#all.size === 0) return;
    let left = NEAR_SPOTS;
    const visit = (parent: PageNode): void => {
      for (let child = parent.first; child && left-- > 0; child = child.next) {
        if (this.#all.has(child)) this.listener.check(child);
        visit(child);
      }
    };
    visit(layoutNode);
    if (left < 0) this.sweepAll();
  }

  /** For a change that only selectors of at least `reach` can pass on. */
  doubt(near: Node, reach: number): void {
    if (this.#foreigners === 0) return;
    const root = near.getRootNode() as Root;
    if (!('styleSheets' in root) || isWidgetRoot(root, this.scene)) return;
    this.#doubts.set(root, Math.min(reach, this.#doubts.get(root) ?? reach));
  }

  /** Call once a frame, before the updater. */
  advance(): void {
    for (const edited of this.#edited) {
      if (isInstance(edited, 'CSSStyleSheet')) forgetSheet(edited);
      if (!isWidgetRoot(edited, this.scene)) this.sweepAll();
    }
    if (this.#edited.size > 0) for (const page of documents()) this.doubt(page, SHEETS_ONLY);
    this.#edited.clear();
    this.weighDoubts();
    this.#sweep.advance();
  }

  weighDoubts(): void {
    this.#readingSheets = true;
    for (const [root, needed] of this.#doubts) {
      const { reach, changed } = reachIn(root);
      if (changed || reach >= needed) this.sweepAll();
      this.listener.watchAll(root, reach === Reach.anywhere);
    }
    this.#readingSheets = false;
    this.#doubts.clear();
  }

  #count(layoutNode: PageNode, change: 1 | -1): void {
    this.#foreigners += change;
    const widget = layoutNode.widgetAbove;
    if (widget && (widget.foreigners += change) === Math.max(0, change)) this.listener.companyChanged(widget);
  }

  readonly #onEdit = (edited: unknown): void => {
    if (this.#readingSheets || this.#foreigners === 0) return;
    this.#edited.add(edited);
    this.listener.wake();
  };
}
