import { isInstance, isShadowRoot, isTag } from '../../../base/nodes.js';
import { documents } from '../../../base/windows.js';
import { widgetAbove } from '../../plan/traversal.js';
import type { SharingNode } from './sharing-node.js';
import type { StyleRoot } from '../page-watcher.js';
import { RoundRobin } from '../round-robin.js';
import { forgetSheet, Reach } from './selectors.js';
import type { SharingReader } from './sharing-reader.js';
import { watchSheetEdits } from './silent-changes.js';

/** About two milliseconds of style and layout reads. */
const CHECKS_PER_FRAME = 32;
/** This many descendants of a change are looked through at once. If there are more, all elements are checked in turn. */
const MAX_DESCENDANTS = 64;
/**
 * The reach that selectors need to pass on each kind of change: a sibling that comes or goes near a widget, any other
 * change to an element, or none but perhaps to the style sheets.
 */
const NEEDED_REACH = { siblings: Reach.siblings, other: Reach.anywhere, sheets: Infinity } as const;

export interface UnprobedListener {
  /** The node's style should be read again. */
  check(node: SharingNode): void;
  /** A widget's `pageStyledCount` has risen from 0, or fallen to it. */
  pageStyledChanged(widget: SharingNode): void;
  /** Says whether any attribute of any element in `root` may restyle an element among widgets. */
  setFarReaching(root: StyleRoot, farReaching: boolean): void;
  requestFrame(): void;
}

/**
 * The elements among widgets that are not widgets: the page's own, and those in widgets' shadow roots. No probe reports
 * a change of their style, so it is read again after whatever could have changed it.
 */
export class UnprobedElements {
  readonly #nodes = new Set<SharingNode>();
  readonly #round: RoundRobin<SharingNode>;
  /** The trees that have changed, each with the least reach at which its selectors make that matter. */
  readonly #changedRoots = new Map<StyleRoot, number>();
  /** The sheets, rules and roots that script has edited. */
  readonly #edited = new Set<unknown>();
  #pageStyledCount = 0;
  #watchesSheets = false;
  /** Reading `adoptedStyleSheets` looks like an edit, and the engine's own reads must not count. */
  #isReadingSheets = false;

  constructor(
    private readonly widgets: { has(element: Element): boolean },
    private readonly reader: Pick<SharingReader, 'selectorsOf'>,
    private readonly listener: UnprobedListener,
  ) {
    this.#round = new RoundRobin(this.#nodes, CHECKS_PER_FRAME, listener.check);
  }

  /** Some elements are left to check in the next frame. */
  get isBusy(): boolean {
    return this.#round.running;
  }

  add(node: SharingNode): void {
    const element = node.source as Element;
    const root = element.getRootNode();
    node.pageStyled = !this.#isWidgetRoot(root) || element.hasAttribute('part');
    if (node.pageStyled || node.hasBox || !isTag(element, 'slot')) this.#nodes.add(node);
    if (!node.pageStyled) return;
    this.#countPageStyled(node, 1);
    this.checkIfSelectorsReach(root, 'sheets');
    this.checkIfSelectorsReach(element.ownerDocument, 'sheets');
    if (!this.#watchesSheets) watchSheetEdits(this.#onEdit);
    this.#watchesSheets = true;
  }

  delete(node: SharingNode): void {
    this.#nodes.delete(node);
    if (node.pageStyled) this.#countPageStyled(node, -1);
  }

  checkAll(): void {
    this.#round.restart();
  }

  checkDescendants(node: SharingNode): void {
    if (this.#nodes.size === 0) return;
    let left = MAX_DESCENDANTS;
    const visit = (parent: SharingNode): void => {
      for (let child = parent.first; child && left-- > 0; child = child.next) {
        if (this.#nodes.has(child)) this.listener.check(child);
        visit(child);
      }
    };
    visit(node);
    if (left < 0) this.checkAll();
  }

  /** Checks all, if the selectors of the tree around `near` can pass such a change on to other elements. */
  checkIfSelectorsReach(near: Node, change: keyof typeof NEEDED_REACH): void {
    if (this.#pageStyledCount === 0) return;
    const root = near.getRootNode() as StyleRoot;
    if (!('styleSheets' in root) || this.#isWidgetRoot(root)) return;
    this.#changedRoots.set(root, Math.min(NEEDED_REACH[change], this.#changedRoots.get(root) ?? Infinity));
  }

  /** Call once a frame, before the layout is updated. */
  advance(): void {
    for (const edited of this.#edited) {
      if (isInstance(edited, 'CSSStyleSheet')) forgetSheet(edited);
      if (!this.#isWidgetRoot(edited)) this.checkAll();
    }
    if (this.#edited.size > 0) for (const page of documents()) this.checkIfSelectorsReach(page, 'sheets');
    this.#edited.clear();
    this.readChangedRoots();
    this.#round.advance();
  }

  /** Settles the calls of `checkIfSelectorsReach`, which wait so that each tree's sheets are read once. */
  readChangedRoots(): void {
    this.#isReadingSheets = true;
    for (const [root, needed] of this.#changedRoots) {
      const { reach, sheetsChanged } = this.reader.selectorsOf(root);
      if (sheetsChanged || reach >= needed) this.checkAll();
      this.listener.setFarReaching(root, reach === Reach.anywhere);
    }
    this.#isReadingSheets = false;
    this.#changedRoots.clear();
  }

  #isWidgetRoot(root: unknown): boolean {
    return isShadowRoot(root) && this.widgets.has(root.host);
  }

  #countPageStyled(node: SharingNode, change: 1 | -1): void {
    this.#pageStyledCount += change;
    const widget = widgetAbove(node);
    if (!widget) return;
    const before = widget.pageStyledCount;
    widget.pageStyledCount += change;
    if (before === 0 || widget.pageStyledCount === 0) this.listener.pageStyledChanged(widget);
  }

  readonly #onEdit = (edited: unknown): void => {
    if (this.#isReadingSheets || this.#pageStyledCount === 0) return;
    this.#edited.add(edited);
    this.listener.requestFrame();
  };
}
