import { deepActiveElement } from '../../../core/base/flat-tree.js';
import { isComposing, keyOf, plainKey } from '../../../core/input/keys.js';
import { commandKey, typedCharacter } from '../../../core/input/typed-keys.js';
import { isTextField } from '../../../core/input/text-fields.js';
import { choosingByKey, type RowInput } from '../../lists/row-input.js';
import type { TableAccess } from './access.js';
import { editCell } from './cell-editing.js';
import { cycleSort, resizeBy } from './header.js';

/** How far a key resizes a column, in CSS pixels. */
const NUDGE = 16;

/** The keys and clicks that a table has beyond those of any list. */
export function tableInput(table: TableAccess): RowInput {
  const { layout, cursor, list, source } = table;
  const isCheckBox = (at: number): boolean => layout.all[at]?.editor === 'checkbox';

  function moveAcross(column: number): boolean {
    const before = cursor.column;
    table.moveCursor(column, cursor.inHeader);
    return cursor.column !== before;
  }

  function inHeader(event: KeyboardEvent): boolean {
    const key = keyOf(event);
    if (key === 'Enter' || key === ' ') cycleSort(table, cursor.column);
    else if (/^(Arrow|Page)Down$/.test(key) && source.count > 0) {
      table.moveCursor(cursor.column, false);
      table.choose(table.view.firstWhole, choosingByKey(table, event));
    } else return /^(Arrow|Page)Up$/.test(key) && event.isTrusted;
    return true;
  }

  function inBody(event: KeyboardEvent): boolean {
    const key = keyOf(event);
    const edit = (): boolean => editCell(table, list.active, cursor.column);
    if (key === 'ArrowUp' && list.active === 0 && !event.shiftKey) {
      table.moveCursor(cursor.column, true);
      return true;
    }
    if (
      key === 'Enter' ||
      key === 'F2' ||
      (plainKey(event) === ' ' && !event.shiftKey && isCheckBox(cursor.column))
    )
      return edit();
    // The key goes on into the field, which has focus by then.
    if (startsText(event) && !isCheckBox(cursor.column) && edit()) openTextField(table);
    return false;
  }

  return {
    active: () => ({ index: cursor.inHeader ? -1 : list.active, part: cursor.column }),
    columnOf: ({ part }) => layout.all[part]?.key,

    key(event) {
      const key = keyOf(event);
      const step = { ArrowRight: 1, ArrowLeft: -1 }[key];
      if (layout.all.length === 0) return false;
      if (step) {
        const forward = table.view.rtl ? -step : step;
        if (!event.altKey) return moveAcross(cursor.column + forward);
        if (cursor.inHeader) resizeBy(table, cursor.column, forward * NUDGE);
        return cursor.inHeader;
      }
      if (key === 'Home' || key === 'End') {
        const toCorner = commandKey(event) !== '' && source.count > 0;
        table.moveCursor(key === 'Home' ? 0 : Infinity, cursor.inHeader && !toCorner);
        return !toCorner;
      }
      return cursor.inHeader ? inHeader(event) : inBody(event);
    },

    edits: ({ index, part }) => index >= 0 && isCheckBox(part),

    click({ index, part }, event) {
      if (index >= 0 || part >= 0) table.moveCursor(part < 0 ? cursor.column : part, index < 0);
      if (index < 0) cycleSort(table, part);
      if (index < 0 || !isCheckBox(part) || event.shiftKey || event.ctrlKey || event.metaKey) return false;
      table.choose(index, 'none');
      return editCell(table, index, part);
    },

    doubleClick: ({ index, part }) => index < 0 || isCheckBox(part) || editCell(table, index, part),
  };
}

/** A character, an accent that waits for its letter, or the first key of an input method. */
function startsText(event: KeyboardEvent): boolean {
  return (
    /\S/.test(typedCharacter(event)) || (keyOf(event) === 'Dead' && !commandKey(event)) || isComposing(event)
  );
}

/** A slider and its kin have a text field only after F2. */
function openTextField({ ownerDocument }: TableAccess): void {
  const focused = deepActiveElement(ownerDocument);
  if (focused && !isTextField(focused))
    focused.dispatchEvent(new KeyboardEvent('keydown', { key: 'F2', bubbles: true }));
}
