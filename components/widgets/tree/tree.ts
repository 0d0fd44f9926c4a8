import { create } from '../../../core/base/dom.js';
import { phrase } from '../../../core/base/phrases.js';
import { inset, type Rect } from '../../../core/base/rect.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { attribute, flag, text } from '../../../core/element/attribute.js';
import { allowDragsAfterHold } from '../../../core/input/long-press.js';
import type { Aim, Choosing } from '../../lists/controller.js';
import { asField } from '../../lists/copy.js';
import type { RowInput } from '../../lists/row-input.js';
import { RowList } from '../../lists/row-list.js';
import { describe, idsOf, listOf, type RowId } from '../../lists/rows.js';
import { EDITOR_INSET } from '../../lists/styles.js';
import type { ListContent } from '../../lists/scroller.js';
import { iconRoomOf } from '../../rows/icons.js';
import '../text-input/index.js';
import { withLineEnds } from '../text-input/line-ends.js';
import { describeItem, toggleText } from './aria.js';
import { Arrival } from './arrival.js';
import { outermost, type Place } from './edits.js';
import { CheckEvent, ExpandEvent } from './events.js';
import { readToggles, RowGeometry, toggleState, type TreeToggle } from './geometry.js';
import { treeInput } from './input.js';
import { type LoadChildren, Loading } from './loading.js';
import type { TreeItem, TreeNode } from './nodes.js';
import { Outline } from './outline.js';
import { paintGap, paintRow, type RowState } from './paint.js';
import { RowDrag } from './row-drag.js';
import { UserEdits } from './user-edits.js';

/**
 * An outliner, or with flat items a list. Only the rows in view are drawn, however many there are.
 *
 * @tag ui-tree
 * @fires {SelectionEvent} ui-selection - The user changed the selection.
 * @fires {ActivateEvent} ui-activate - The user pressed Enter on a row, or double-clicked one that is not editable.
 * @fires {ExpandEvent} ui-expand - The user opened or closed an item.
 * @fires {CheckEvent} ui-check - The user checked or cleared an item.
 * @fires {RenameEvent} ui-rename - The user is renaming an item. Prevent this to leave it.
 * @fires {MoveEvent} ui-move - The user is moving items. Prevent this to leave them.
 * @fires {ItemToggleEvent} ui-toggle - The user is switching a toggle. Prevent this to leave it.
 * @fires ui-change - One of those three edits went through, and `items` has the result.
 * @cssprop --ui-row-height - The height of a row.
 */
export class Tree extends RowList {
  /** Shows only the items whose labels have every word of this, and their ancestors. */
  @attribute(text) filter!: string;
  /** Each item has a check box, which for a branch sums up all inside it. */
  @attribute(flag) checkable!: boolean;
  /** The user can rename items, with F2 or a double click. */
  @attribute(flag) editable!: boolean;
  /** The user can move items, by dragging or with Alt and the arrows. */
  @attribute(flag) reorderable!: boolean;

  /** @internal */
  readonly source: Outline = new Outline((node) => this.#loading.request(node));
  readonly #loading = new Loading({
    outline: () => this.source,
    loader: () => this.#loadChildren,
    settled: (node) => {
      const failure = this.#failureOf(node);
      if (failure) this.announce(`${node.label}: ${failure}`);
      this.rowsChanged();
    },
  });
  readonly #drag: RowDrag = new RowDrag(this);
  readonly #arrival: Arrival = new Arrival(this);
  readonly #edits: UserEdits = new UserEdits(this, this.#arrival);
  #loadChildren: LoadChildren | null = null;
  #toggles: readonly TreeToggle[] = [];
  /** As it was last drawn. */
  #iconRoom = 0;

  constructor() {
    super();
    this.keepEarlyProperties('loadChildren', 'toggles', 'items', 'checked');
    this.scroller.element.role = 'tree';
  }

  /** The data. The tree never writes to it: after an edit, this is a changed copy. Bad items throw, and change nothing. */
  get items(): readonly TreeItem[] {
    return this.source.items;
  }

  set items(items: readonly TreeItem[] | null | undefined) {
    this.source.replace(listOf(items, 'The items of a tree'));
    this.selectionBar.recount();
    this.rowsChanged();
    // Later, since a setter fires no events.
    queueMicrotask(() => this.#arrival.check());
  }

  /** With `checkable`, the ids of the wholly checked items, in order. Setting a branch checks all inside it, and fires nothing. */
  get checked(): RowId[] {
    return this.source.checks.ids;
  }

  set checked(ids: readonly RowId[] | null | undefined) {
    this.source.checks.ids = idsOf(ids, 'The checked items of a tree');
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

  /** Gives the children of an item with `hasChildren`, or a promise of them, when that is first opened. `signal` aborts if `reload` takes over. */
  get loadChildren(): LoadChildren | null {
    return this.#loadChildren;
  }

  set loadChildren(load: LoadChildren | null | undefined) {
    if (load && typeof load !== 'function') throw new TypeError('loadChildren must be a function');
    this.#loadChildren = load ?? null;
    this.source.changed();
    this.rowsChanged();
  }

  /** Asks `loadChildren` again for the children of an item. The old ones stay until then. It resolves also if that fails. */
  reload(id: RowId): Promise<void> {
    const node = this.source.get(id);
    if (!node.item.hasChildren)
      throw new TypeError(`The item ${describe(id)} cannot be reloaded, as it lacks hasChildren`);
    if (!this.#loadChildren) throw new TypeError('A tree needs loadChildren to reload an item');
    this.rowsChanged();
    return this.#loading.start(node);
  }

  /** What Copy gives: the labels of the selected rows, one to a line, or with none, that of the row that the keys are on. */
  selectionAsText(): string {
    const {
      list,
      source: { rows },
    } = this;
    const selected = rows.filter((_, index) => list.isSelected(index));
    return (selected.length > 0 ? selected : [rows[list.active]])
      .map((node) => asField(node?.label ?? ''))
      .join('\n');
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
    if (name === 'reorderable') allowDragsAfterHold(this.scroller.element, value !== null);
    if (name !== 'filter' || old === value) return;
    this.source.setFilter(this.filter);
    this.scroller.reveal(0);
  }

  /** @internal */
  get geometry(): RowGeometry {
    return new RowGeometry(this.view, this.source.nested, this.#toggles.length, this.checkable);
  }

  /** @internal */
  dataAt(index: number): TreeItem {
    return this.source.rows[index].item;
  }

  /** @internal */
  openByUser(node: TreeNode, open: boolean): void {
    if (!node.expandable || this.source.isOpen(node) === open) return;
    this.source.setOpen(node, open);
    if (open && this.#loading.failureOf(node) !== undefined) void this.#loading.start(node);
    this.rowsChanged();
    this.dispatchEvent(new ExpandEvent(node.id, open));
  }

  /** @internal */
  checkByUser(node: TreeNode): void {
    const { checks } = this.source;
    const checked = checks.stateOf(node) !== true;
    checks.set(node, checked);
    this.activeChanged();
    this.dispatchEvent(new CheckEvent(node.id, checked));
  }

  /** @internal */
  override choose(index: number, how: Choosing, aim?: Aim): void {
    this.#arrival.forget();
    super.choose(index, how, aim);
  }

  /** @internal */
  scrollRows(pixels: number): void {
    this.scroller.scrollBy(pixels);
  }

  /** Returns whether the item has that toggle. @internal */
  toggleByUser(node: TreeNode, toggle: TreeToggle | undefined): boolean {
    const on = toggle && toggleState(node, toggle);
    if (on === undefined) return false;
    if (this.#edits.toggle(node, toggle!, !on)) this.announce(toggleText(this, toggle!, !on));
    return true;
  }

  /** @internal */
  movingWith(node: TreeNode): TreeNode[] {
    if (!this.list.isSelected(node.row)) return [node];
    return outermost(this.source.rows.filter((_, index) => this.list.isSelected(index)));
  }

  /** @internal */
  moveByUser(nodes: readonly TreeNode[], place: Place): void {
    this.#edits.move(nodes, place);
  }

  /** @internal */
  protected partAt(index: number, x: number): number {
    const node = this.source.rows[index];
    return node ? this.geometry.partAt(node, x) : 0;
  }

  /** @internal */
  protected extent(): ListContent {
    return { count: this.source.count, headerRows: 0, leastWidth: () => 0, follows: false };
  }

  /** @internal */
  protected createInput(): RowInput {
    this.#drag.listen(this.scroller.element);
    return treeInput(this, this.#drag);
  }

  /** @internal */
  protected describeRow(element: HTMLElement, index: number): void {
    const node = this.source.rows[index];
    describeItem(this, element, node, this.#stateOf(node, this.geometry));
  }

  /** @internal */
  protected drawRows(cx: DrawCx, body: Rect): void {
    const { source: outline, geometry, hovered } = this;
    const { lifted, drop } = this.#drag;
    this.#iconRoom = iconRoomOf(cx);
    this.eachRow(cx, body, (row, index) => {
      const node = outline.rows[index];
      paintRow(cx, row, node, {
        ...this.#stateOf(node, geometry),
        words: outline.words,
        lifted: lifted.has(node),
        hoveredPart: hovered?.index === index ? hovered.part : undefined,
      });
    });
    if (this.list.active >= 0) this.ringInside(cx, this.rowBox(body, this.list.active), body);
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

  #stateOf(node: TreeNode, geometry: RowGeometry): RowState {
    return {
      geometry,
      toggles: this.#toggles,
      open: this.source.isOpen(node),
      loading: this.#loading.isRunning(node),
      failure: this.#failureOf(node),
      checked: this.checkable ? this.source.checks.stateOf(node) : null,
    };
  }
}
