import { deepActiveElement } from '../../../core/base/flat-tree.js';
import { clamp } from '../../../core/base/math.js';
import { isTextField } from '../../../core/input/key-layers.js';
import { hasMod } from '../../../core/input/keys.js';
import { choosingByKey, type RowInput } from '../../lists/row-input.js';
import type { TableAccess } from './access.js';
import { editCell } from './cell-editing.js';
import { cycleSort, listenForResizing, resizeBy } from './header.js';

/** How far a key resizes a column, in CSS pixels. */
const NUDGE = 16;

/** The keys and clicks that a table has beyond those of any list. */
export function tableInput(table: TableAccess): RowInput {
  const { layout, cursor, chosen, source } = table;
  const wasResizing = listenForResizing(table);
  const isCheckBox = (at: number): boolean => layout.all[at]?.editor === 'checkbox';
  listenForCopy(table);

  function moveAcross(column: number): boolean {
    const before = cursor.column;
    table.moveCursor(column, cursor.inHeader);
    return cursor.column !== before;
  }

  function inHeader(event: KeyboardEvent): boolean {
    const { key } = event;
    if (key === 'Enter' || key === ' ') cycleSort(table, cursor.column);
    else if (/^(Arrow|Page)Down$/.test(key) && source.count > 0) {
      table.moveCursor(cursor.column, false);
      table.choose(
        clamp(Math.ceil(table.view.rowAt(table.view.header)), 0, source.count - 1),
        choosingByKey(table, event),
      );
    } else return /^(Arrow|Page)Up$/.test(key) && event.isTrusted;
    return true;
  }

  function inBody(event: KeyboardEvent): boolean {
    const { key, ctrlKey, metaKey, shiftKey } = event;
    const edit = (): boolean => editCell(table, chosen.active, cursor.column);
    if (key === 'ArrowUp' && chosen.active === 0 && !shiftKey) {
      table.moveCursor(cursor.column, true);
      return true;
    }
    if (key === 'Enter' || key === 'F2' || (key === ' ' && isCheckBox(cursor.column))) return edit();
    const types =
      /^(\S|Dead|Process)$/u.test(key) && (!(ctrlKey || metaKey) || event.getModifierState('AltGraph'));
    // The key goes on into the field, which has focus by then.
    if (types && !isCheckBox(cursor.column) && edit()) openTextField(table);
    return false;
  }

  return {
    active: () => ({ index: cursor.inHeader ? -1 : chosen.active, part: cursor.column }),
    columnOf: ({ part }) => layout.all[part]?.key,

    key(event) {
      const { key, altKey } = event;
      const step = { ArrowRight: 1, ArrowLeft: -1 }[key];
      if (layout.all.length === 0) return false;
      if (step) {
        const forward = table.view.rtl ? -step : step;
        if (!altKey) return moveAcross(cursor.column + forward);
        if (cursor.inHeader) resizeBy(table, cursor.column, forward * NUDGE);
        return cursor.inHeader;
      }
      if (key === 'Home' || key === 'End') {
        const toCorner = (event.ctrlKey || hasMod(event)) && source.count > 0;
        table.moveCursor(key === 'Home' ? 0 : Infinity, cursor.inHeader && !toCorner);
        return !toCorner;
      }
      return cursor.inHeader ? inHeader(event) : inBody(event);
    },

    click({ index, part }, event) {
      if (wasResizing() && event.detail > 0) return true;
      if (index >= 0 || part >= 0) table.moveCursor(part < 0 ? cursor.column : part, index < 0);
      if (index < 0) cycleSort(table, part);
      if (index < 0 || !isCheckBox(part) || event.shiftKey || event.ctrlKey || event.metaKey) return false;
      table.choose(index, 'none');
      return editCell(table, index, part);
    },

    doubleClick: ({ index, part }) => index < 0 || isCheckBox(part) || editCell(table, index, part),
  };
}

/** A slider and its kin have a text field only after F2. */
function openTextField({ ownerDocument }: TableAccess): void {
  const focused = deepActiveElement(ownerDocument);
  if (focused && !isTextField(focused))
    focused.dispatchEvent(new KeyboardEvent('keydown', { key: 'F2', bubbles: true }));
}

/** With no text selected, browsers differ in where they send these. All of them pass the document. */
function listenForCopy(table: TableAccess): void {
  const { scroller } = table.view;
  let focus: AbortController | undefined;
  const onCopy = (event: Event): void => {
    if (event.defaultPrevented || !scroller.matches(':focus') || table.source.count === 0) return;
    // Safari has Copy switched off unless `beforecopy` is prevented.
    event.preventDefault();
    if (event.type === 'copy')
      (event as ClipboardEvent).clipboardData?.setData('text/plain', table.selectionAsText());
  };
  const start = (): void => {
    focus?.abort();
    const { signal } = (focus = new AbortController());
    for (const type of ['beforecopy', 'copy']) table.ownerDocument.addEventListener(type, onCopy, { signal });
  };
  scroller.addEventListener('focus', start);
  scroller.addEventListener('blur', () => focus?.abort());
  if (scroller.matches(':focus')) start();
}
