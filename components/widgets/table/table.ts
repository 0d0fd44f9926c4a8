import { css } from 'lit';
import { create } from '../../../core/base/dom.js';
import { languageOf } from '../../../core/base/flat-tree.js';
import { clamp } from '../../../core/base/math.js';
import type { Rect } from '../../../core/base/rect.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { attribute, flag, writeAttribute } from '../../../core/element/attribute.js';
import { watchSwipes } from '../../../core/input/swipe.js';
import { asField } from '../../lists/copy.js';
import type { CellEdit } from '../../lists/editing.js';
import type { RowInput } from '../../lists/row-input.js';
import { RowList } from '../../lists/row-list.js';
import { describe, listOf } from '../../lists/rows.js';
import type { ListContent } from '../../lists/scroller.js';
import { activeCell, describeCells } from './aria.js';
import { cellText } from './cell-text.js';
import { Columns, type TableColumn, type TableRow } from './columns.js';
import { listenForResizing } from './header.js';
import { tableInput } from './input.js';
import { cellBox, headerBox, paintHeader, paintRow } from './paint.js';
import { RowSet } from './row-set.js';
import { Sorter } from './sorter.js';
import type { TableSort } from './sorting.js';

const ALIGNMENTS = ['nearest', 'start', 'center', 'end'] as const;

/**
 * A grid of rows under a header. Only the cells in view are drawn, so a million rows cost what a thousand do.
 *
 * @tag ui-table
 * @fires {SelectionEvent} ui-selection - The user changed the selection.
 * @fires {ActivateEvent} ui-activate - The user pressed Enter on a cell that has no editor, or double-clicked it.
 * @fires {CellEditEvent} ui-edit - The user is changing a cell. Prevent this to leave the row as it is.
 * @fires {SortEvent} ui-sort - The user is sorting it. Prevent this to sort the rows yourself.
 * @fires {ColumnResizeEvent} ui-column-resize - The user resized a column.
 * @cssprop --ui-row-height - The height of a row.
 */
export class Table extends RowList {
  static override styles = [
    RowList.styles,
    css`
      .editing > * {
        --_ui-inset: round(0.6em, 1px);
      }
      .list-row.header {
        position: sticky;
        top: 0;
        z-index: 1;
      }
    `,
  ];

  /** A click on a header sorts by its column. */
  @attribute(flag) sortable!: boolean;
  /** While the last row is in view, it stays there as rows are added. */
  @attribute(flag) follow!: boolean;

  /** @internal */
  readonly source = new RowSet();
  /** @internal */
  readonly layout = new Columns();
  /** @internal */
  readonly cursor = { column: 0, inHeader: false };
  readonly #sorter = new Sorter(this.source, this.layout, {
    language: () => languageOf(this),
    due: () => this.rowsChanged(),
  });
  readonly #header = create('div', { class: 'list-row header', id: 'header' });

  constructor() {
    super();
    this.keepEarlyProperties('columns', 'rows', 'sort');
    this.scroller.element.role = 'grid';
    this.aria.addHeader(this.#header);
    watchSwipes(this.#header);
  }

  /** What it shows of each row. Bad columns throw, and change nothing. */
  get columns(): readonly TableColumn[] {
    return this.layout.all;
  }

  set columns(columns: readonly TableColumn[] | null | undefined) {
    this.layout.replace(columns);
    this.cursor.column = Math.max(0, Math.min(this.cursor.column, this.layout.all.length - 1));
    this.#sorter.invalidate('wholly');
    this.rowsChanged();
  }

  /** The data, which it neither copies nor reorders. Bad rows throw, and change nothing. */
  get rows(): readonly TableRow[] {
    return this.source.all;
  }

  set rows(rows: readonly TableRow[] | null | undefined) {
    this.source.replace(listOf(rows, 'The rows of a table'));
    this.selectionBar.recount();
    this.#sorter.invalidate('wholly');
    this.rowsChanged();
  }

  /** The column that it is sorted by, or `null`. Setting it fires nothing. */
  get sort(): TableSort | null {
    return this.#sorter.by;
  }

  set sort(sort: TableSort | null | undefined) {
    this.#sorter.by = sort;
    this.rowsChanged();
  }

  /** Call after changing `rows`, or a row, in place. However often it is called, the table is drawn once a frame. */
  refresh(): void {
    this.source.refresh();
    this.#sorter.invalidate('values');
    this.rowsChanged();
  }

  /** Scrolls to a row, by its place as the rows are sorted. `block` is as for `scrollIntoView`. */
  scrollToRow(index: number, block: 'nearest' | 'start' | 'center' | 'end' = 'nearest'): void {
    const { size } = this.source;
    if (!Number.isInteger(index) || index < 0 || index >= size)
      throw new RangeError(`There is no row at index ${describe(index)}. This table has ${size}`);
    if (!ALIGNMENTS.includes(block))
      throw new TypeError(
        `${describe(block)} is not a place for a row. Use one of: ${ALIGNMENTS.join(', ')}`,
      );
    this.showRow(index, block);
  }

  /** What Copy gives: the selected rows as tab-separated text, or with none, the cell that the keys are on. */
  selectionAsText(): string {
    const { source, list, columns } = this;
    this.#sorter.catchUp();
    const lineOf = (index: number, some: readonly TableColumn[]): string =>
      some.map((column) => asField(cellText(this, column, source.rowAt(index)!))).join('\t');
    const lines = [];
    for (let index = 0; index < source.count; index++)
      if (list.isSelected(index)) lines.push(lineOf(index, columns));
    if (lines.length > 0 || list.active < 0) return lines.join('\n');
    return lineOf(list.active, columns.slice(this.cursor.column, this.cursor.column + 1));
  }

  /** @internal */
  moveCursor(column: number, inHeader: boolean): void {
    const { layout, cursor } = this;
    if (layout.all.length === 0) return;
    Object.assign(cursor, { column: clamp(column, 0, layout.all.length - 1), inHeader });
    this.scroller.revealSpan(layout.edges[cursor.column], layout.widthOf(cursor.column));
    this.activeChanged();
  }

  /** @internal */
  startEdit(edit: CellEdit): void {
    this.editing.start(edit);
  }

  /** @internal */
  isEditing(index: number, column: number): boolean {
    return this.editing.covers(index, this.layout.edges[column]);
  }

  /** @internal */
  dataAt(index: number): TableRow {
    return this.source.rowAt(index)!;
  }

  /** @internal */
  protected partAt(_index: number, x: number): number {
    return this.layout.at(x);
  }

  /** @internal */
  protected extent(): ListContent {
    this.#sorter.catchUp();
    return {
      count: this.source.count,
      headerRows: 1,
      leastWidth: (rowHeight) => this.layout.leastWidth(rowHeight),
      follows: this.follow && !this.editing.active,
    };
  }

  /** @internal */
  protected override viewChanged(): void {
    this.layout.layOut(this.view.width, this.view.rowHeight);
  }

  /** @internal */
  protected createInput(): RowInput {
    listenForResizing(this, this.#header);
    return tableInput(this);
  }

  /** @internal */
  protected describeRow(element: HTMLElement, index: number): void {
    describeCells(this, element, index);
  }

  /** @internal */
  protected override activeElement(): HTMLElement | undefined {
    describeCells(this, this.#header, -1);
    return activeCell(this, this.cursor.inHeader ? this.#header : super.activeElement());
  }

  /** @internal */
  protected override writeAria(): void {
    writeAttribute(this.scroller.element, 'aria-rowcount', this.source.count + 1);
    writeAttribute(this.scroller.element, 'aria-colcount', this.columns.length);
    this.#header.hidden = this.columns.length === 0;
    super.writeAria();
  }

  /** @internal */
  protected drawRows(cx: DrawCx, body: Rect): void {
    const { view, layout, cursor, list } = this;
    if (layout.all.length === 0 || layout.edges.length !== layout.all.length + 1) return;
    const shown = layout.between(view.start, view.start + view.width);
    paintHeader(cx, this, shown);
    this.eachRow(cx, body, (row, index) => paintRow(cx, this, row, index, shown));
    const header = headerBox(cx, this);
    if (cursor.inHeader) this.ringInside(cx, cellBox(cx, this, header, cursor.column), header);
    else if (list.active >= 0)
      this.ringInside(cx, cellBox(cx, this, this.rowBox(body, list.active), cursor.column), body);
  }
}
