import { create } from '../../../core/base/dom.js';
import { phrase } from '../../../core/base/phrases.js';
import { inset, type Rect } from '../../../core/base/rect.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { attribute, flag, text, writeAttribute } from '../../../core/element/attribute.js';
import { childrenFor, placeCell, setText } from '../../lists/aria-rows.js';
import type { RowInput } from '../../lists/row-input.js';
import { RowList } from '../../lists/row-list.js';
import { listOf, type RowId } from '../../lists/rows.js';
import { EDITOR_INSET } from '../../lists/styles.js';
import type { Extent } from '../../lists/viewport.js';
import { iconRoomOf } from '../../rows/icons.js';
import '../text-input/index.js';
import { withLineEnds } from '../text-input/line-ends.js';
import { outermost, type Place } from './edits.js';
import { ExpandEvent } from './events.js';
import { FIRST_TOGGLE, readToggles, RowGeometry, toggleState, type TreeToggle } from './geometry.js';
import { treeInput } from './input.js';
import { type LoadChildren, Loading } from './loading.js';
import type { TreeItem, TreeNode } from './nodes.js';
import { Outline } from './outline.js';
import { paintGap, paintRow } from './paint.js';
import { RowDrag } from './row-drag.js';
import { UserEdits } from './user-edits.js';

/**
 * An outliner, or with flat items a list. Only the rows in view are drawn, however many there are.
 *
 * @tag ui-tree
 * @fires {SelectionEvent} ui-selection - The user changed the selection.
 * @fires {ActivateEvent} ui-activate - The user pressed Enter on a row, or double-clicked one that is not editable.
 * @fires {ExpandEvent} ui-expand - The user opened or closed an item.
 * @fires {RenameEvent} ui-rename - The user is renaming an item. Prevent this to leave it.
 * @fires {MoveEvent} ui-move - The user is moving items. Prevent this to leave them.
 * @fires {ItemToggleEvent} ui-toggle - The user is switching a toggle. Prevent this to leave it.
 * @fires ui-change - One of those three edits went through, and `items` has the result.
 * @cssprop --ui-row-height - The height of a row.
 */
export class Tree extends RowList {
  /** Shows only the items whose labels have every word of this, and their ancestors. */
  @attribute(text) filter!: string;
  /** The user can rename items, with F2 or a double click. */
  @attribute(flag) editable!: boolean;
  /** The user can move items, by dragging or with Alt and the arrows. */
  @attribute(flag) reorderable!: boolean;

  /** @internal */
  readonly source: Outline = new Outline((node) => void this.#loading.start(node));
  readonly #loading = new Loading({
    outline: () => this.source,
    loader: () => this.#loadChildren,
    settled: (node, failure) => {
      if (failure) this.announce(`${node.label}: ${this.#failureOf(node)}`);
      this.rowsChanged();
    },
  });
  readonly #drag: RowDrag = new RowDrag(this);
  readonly #edits: UserEdits = new UserEdits(this);
  #loadChildren: LoadChildren | null = null;
  #toggles: readonly TreeToggle[] = [];
  /** As it was last drawn. */
  #iconRoom = 0;

  constructor() {
    super();
    this.keepEarlyProperties('loadChildren', 'toggles', 'items');
    this.view.scroller.role = 'tree';
  }

  /** The data. The tree never writes to it: after an edit, this is a changed copy. Bad items throw, and change nothing. */
  get items(): readonly TreeItem[] {
    return this.source.items;
  }

  set items(items: readonly TreeItem[] | null | undefined) {
    this.source.replace(listOf(items, 'The items of a tree'));
    this.rowsChanged();
  }

  /** The switches at the end of the rows, such as an eye. */
  get toggles(): readonly TreeToggle[] {
    return this.#toggles;
  }

  set toggles(toggles: readonly TreeToggle[] | null | undefined) {
    this.#toggles = readToggles(toggles);
    this.rowsChanged();
  }

  /** Gives the children of an item with `hasChildren`, or a promise of them, when that is first opened. */
  get loadChildren(): LoadChildren | null {
    return this.#loadChildren;
  }

  set loadChildren(load: LoadChildren | null | undefined) {
    if (load && typeof load !== 'function') throw new TypeError('loadChildren must be a function');
    this.#loadChildren = load ?? null;
    this.source.changed();
    this.rowsChanged();
  }

  /** Opens an item. Like the other methods, it fires nothing. */
  expand(id: RowId): void {
    this.source.setOpen(this.source.get(id), true);
    this.rowsChanged();
  }

  /** Closes an item. */
  collapse(id: RowId): void {
    this.source.setOpen(this.source.get(id), false);
    this.rowsChanged();
  }

  /** Whether an item is open. */
  isExpanded(id: RowId): boolean {
    return this.source.isOpen(this.source.get(id));
  }

  /** Opens every item whose children are there. */
  expandAll(): void {
    this.source.setAllOpen(true);
    this.rowsChanged();
  }

  /** Closes every item. */
  collapseAll(): void {
    this.source.setAllOpen(false);
    this.rowsChanged();
  }

  /** Opens an item's ancestors, and scrolls to it. */
  reveal(id: RowId): void {
    this.source.openAbove(this.source.get(id));
    const index = this.source.indexOf(id);
    if (index >= 0) this.showRow(index);
    else this.rowsChanged();
  }

  /** Reveals an item, and lets the user type its new label. */
  rename(id: RowId): void {
    const { source: outline, view } = this;
    this.reveal(id);
    if (outline.indexOf(id) < 0 || this.effectivelyDisabled || !view.shown) return;
    this.choose(outline.indexOf(id), 'none');
    const { label } = outline.get(id);
    const control = create('ui-text-input', {
      'aria-label': phrase(this, 'rename', 'Rename %{label}', { label }),
    });
    control.multiline = /[\r\n]/.test(label);
    control.value = label;
    const before = control.value;
    this.editing.start({
      control,
      place: () => {
        const [node, { geometry }] = [outline.rows[outline.indexOf(id)], this];
        if (!node) return null;
        const x = Math.max(
          0,
          geometry.contentStart(node.depth) + (node.item.icon ? this.#iconRoom : 0) - EDITOR_INSET,
        );
        return { index: node.row, x, width: geometry.togglesStart - x };
      },
      commit: () => {
        const [node, typed] = [outline.find(id), control.value];
        if (node && typed !== before && typed.trim()) this.#edits.rename(node, withLineEnds(typed, label));
      },
    });
    control.select();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name !== 'filter' || old === value) return;
    this.source.setFilter(this.filter);
    this.view.reveal(0);
  }

  /** @internal */
  get geometry(): RowGeometry {
    return new RowGeometry(this.view, this.source.nested, this.#toggles.length);
  }

  /** @internal */
  dataAt(index: number): TreeItem {
    return this.source.rows[index].item;
  }

  /** @internal */
  openByUser(node: TreeNode, open: boolean): void {
    if (!node.expandable || this.source.isOpen(node) === open) return;
    this.source.setOpen(node, open);
    this.rowsChanged();
    this.dispatchEvent(new ExpandEvent(node.id, open));
  }

  /** Returns whether the item has that toggle. @internal */
  toggleByUser(node: TreeNode, toggle: TreeToggle | undefined): boolean {
    const on = toggle && toggleState(node, toggle);
    if (on === undefined) return false;
    if (this.#edits.toggle(node, toggle!, !on)) this.announce(this.#toggleText(toggle!, !on));
    return true;
  }

  /** @internal */
  movingWith(node: TreeNode): TreeNode[] {
    if (!this.chosen.has(node.id)) return [node];
    return outermost(this.source.rows.filter(({ id }) => this.chosen.has(id)));
  }

  /** @internal */
  moveByUser(nodes: readonly TreeNode[], place: Place): void {
    const first = this.#edits.move(nodes, place) && this.source.find(nodes[0].id);
    if (!first) return;
    this.reveal(first.id);
    const args = {
      label:
        nodes.length > 1 ? phrase(this, 'items', '%{count} items', { count: nodes.length }) : first.label,
      index: first.parent!.children!.indexOf(first) + 1,
      count: first.parent!.children!.length,
      parent: first.parent!.label || phrase(this, 'top_level', 'the top level'),
    };
    this.announce(phrase(this, 'item_moved', '%{label}: %{index} of %{count} in %{parent}', args));
  }

  /** @internal */
  protected partAt(index: number, x: number): number {
    const node = this.source.rows[index];
    return node ? this.geometry.partAt(node, x) : 0;
  }

  /** @internal */
  protected extent(): Extent {
    return { count: this.source.count, headerRows: 0, leastWidth: () => 0, follows: false };
  }

  /** @internal */
  protected createInput(): RowInput {
    this.#drag.listen();
    return treeInput(this, () => this.#drag.dragged);
  }

  /** @internal */
  protected describeRow(element: HTMLElement, index: number): void {
    const [node, { geometry }] = [this.source.rows[index], this];
    const toggles = this.#toggles.filter((toggle) => toggleState(node, toggle) !== undefined);
    const notes = [
      this.#failureOf(node),
      ...toggles.map((each) => this.#toggleText(each, toggleState(node, each)!)),
    ];
    const attributes = {
      role: 'treeitem',
      'aria-label': node.label,
      'aria-level': node.depth + 1,
      'aria-posinset': node.position,
      'aria-setsize': node.siblings,
      'aria-expanded': node.expandable ? this.source.isOpen(node) : null,
      'aria-busy': this.#loading.isRunning(node) || null,
      'aria-description': notes.filter(Boolean).join(', ') || null,
    };
    for (const [name, value] of Object.entries(attributes)) writeAttribute(element, name, value);
    const [label, ...switches] = childrenFor(element, 1 + toggles.length);
    const start = geometry.contentStart(node.depth);
    placeCell(label, start, geometry.togglesStart - start);
    setText(label, node.label);
    switches.forEach((cell, at) => {
      const place = this.#toggles.indexOf(toggles[at]);
      writeAttribute(cell, 'role', 'checkbox');
      writeAttribute(cell, 'aria-label', toggles[at].label);
      writeAttribute(cell, 'aria-checked', toggleState(node, toggles[at]));
      writeAttribute(cell, 'data-part', FIRST_TOGGLE + place);
      placeCell(cell, geometry.toggleStart(place), geometry.slot);
    });
  }

  /** @internal */
  protected drawRows(cx: DrawCx, body: Rect): void {
    const { source: outline, geometry, hovered } = this;
    const { lifted, drop } = this.#drag;
    this.#iconRoom = iconRoomOf(cx);
    this.eachRow(cx, body, (row, index) => {
      const node = outline.rows[index];
      paintRow(cx, row, node, {
        geometry,
        toggles: this.#toggles,
        words: outline.words,
        open: outline.isOpen(node),
        loading: this.#loading.isRunning(node),
        failure: this.#failureOf(node),
        lifted: lifted.has(node),
        hoveredPart: hovered?.index === index ? hovered.part : undefined,
      });
    });
    if (this.chosen.active >= 0) this.ringInside(cx, this.rowBox(body, this.chosen.active), body);
    if (!drop) return;
    const row = this.rowBox(body, drop.row);
    cx.withClipRegion(body, () =>
      drop.depth === undefined
        ? cx.selection(inset(row, 1, 0), 'both')
        : paintGap(cx, row, geometry.contentStart(drop.depth)),
    );
  }

  #failureOf(node: TreeNode): string | undefined {
    const reason = this.#loading.failureOf(node);
    return reason === undefined
      ? undefined
      : phrase(this, 'load_failed', 'Could not load: %{reason}', { reason });
  }

  #toggleText({ label }: TreeToggle, on: boolean): string {
    return on
      ? phrase(this, 'toggle_on', '%{label}: on', { label })
      : phrase(this, 'toggle_off', '%{label}: off', { label });
  }
}
