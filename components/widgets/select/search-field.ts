import { toCss } from '../../../core/base/color.js';
import { create, setStyle } from '../../../core/base/dom.js';
import { phrase } from '../../../core/base/phrases.js';
import type { Rect } from '../../../core/base/rect.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { afterMeasuring } from '../../../core/base/after-measuring.js';
import { boxOf } from '../../rows/boxes.js';

/** The field at the top of a searchable select's list. It is native, so that its ids reach the rows. */
export function createSearchField(onInput: () => void): HTMLInputElement {
  const field = create('input', {
    role: 'combobox',
    class: 'search',
    'aria-controls': 'list',
    'aria-expanded': 'true',
    'aria-autocomplete': 'list',
    autocomplete: 'off',
    spellcheck: 'false',
    tabindex: '-1',
    hidden: '',
  });
  field.addEventListener('input', (event) => {
    // The page would take it for a change of the select's value.
    event.stopPropagation();
    onInput();
  });
  return field;
}

export function resetSearchField(field: HTMLInputElement, shown: boolean): void {
  const name = phrase(field, 'search', 'Search');
  Object.assign(field, { hidden: !shown, value: '', placeholder: name, ariaLabel: name });
}

/** Returns its box. */
export function drawSearchField(cx: DrawCx, field: HTMLInputElement): Rect {
  const box = boxOf(field);
  cx.separator({ ...box, y: box.y + box.height, height: 1 });
  const { text, placeholder } = cx.colors;
  afterMeasuring(() => {
    setStyle(field, 'color', toCss(text));
    setStyle(field, '--_ui-hint', toCss(placeholder));
  });
  return box;
}
