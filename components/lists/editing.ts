import { create, setStyle } from '../../core/base/dom.js';
import { deepActiveElement } from '../../core/base/flat-tree.js';
import { clamp } from '../../core/base/math.js';
import { later } from '../../core/base/timing.js';
import { Hints } from '../../core/controls/hints.js';
import { type Interruption, OUTCOMES } from '../../core/edits/interruptions.js';
import { afterDispatch } from '../../core/input/default-action.js';
import { keepKey } from '../../core/input/keep-key.js';
import { keyOf, plainKey } from '../../core/input/keys.js';
import {
  interruptEdits,
  type OpenEdit,
  openEdits,
  setOpenEdit,
  watchInterruptions,
} from '../../core/input/open-edits.js';
import type { CellControl } from './cell-control.js';
import type { Scroller } from './scroller.js';

/** Where a cell is: its row's index, and its span from the start of that row. */
export interface CellPlace {
  readonly index: number;
  readonly x: number;
  readonly width: number;
}

export interface CellEdit {
  readonly control: CellControl;
  /** Where the cell is now, or `null` if its row no longer shows. */
  place(): CellPlace | null;
  /** Stores the control's value, if that has changed. */
  commit(): void;
  /** After a commit by Tab, or by Shift+Tab with -1. */
  advance?(step: number): void;
}

/** How many rows the editor of a text with line breaks covers. */
const MULTILINE_ROWS = 3;
const NOTICE_MS = 3000;

/** The one control that lies over a row while the user edits it. The row gets its value only when that ends. */
export class Editing implements OpenEdit {
  readonly layer = create('div', { class: 'editing' });
  /** A cell has no text or drag of its own. Its control's edit is open beside it, and answers for those. */
  readonly mistake = '';
  readonly hasChanges = false;
  readonly isDragging = false;
  #edit: CellEdit | undefined;
  /** The cell's place and the view's size when the control was last placed, to tell a scroll from a move of the cell. */
  #placed: { readonly index: number; readonly x: number; readonly layout: string } | undefined;
  #hints: Hints | undefined;

  constructor(
    private readonly list: HTMLElement,
    private readonly scroller: Scroller,
    private readonly onChange: () => void,
  ) {
    const { layer } = this;
    // It captures, since a number input keeps Enter and Escape to itself.
    layer.addEventListener('keydown', (event) => this.#onKey(event), { capture: true });
    // Not `focusout`, which a text field never fires if it closes as it blurs.
    layer.addEventListener('blur', () => this.#onBlur(), { capture: true });
    // The page would take these for changes of the tree or table.
    for (const type of ['input', 'ui-revert', 'contextmenu'])
      layer.addEventListener(type, (event) => event.stopPropagation());
    layer.addEventListener('change', ({ target }) => {
      if ((target as Element).matches('ui-select:not([multiple])')) this.interrupt('enter');
    });
  }

  get active(): boolean {
    return this.#edit !== undefined;
  }

  /** Whether the control lies over the cell at `x` in this row. Not every control has a background. */
  covers(index: number, x: number): boolean {
    return this.active && this.#placed?.index === index && this.#placed.x === x;
  }

  start(edit: CellEdit): void {
    this.interrupt('leave');
    this.#hints?.hide();
    this.#edit = edit;
    this.#placed = undefined;
    watchInterruptions();
    setOpenEdit(this.layer, this);
    this.layer.append(edit.control);
    (edit.control as { renderNow?(): void }).renderNow?.();
    this.place();
    edit.control.focus({ preventScroll: true });
    this.onChange();
  }

  /** Puts the control over its cell. The view follows a cell that moves, and scrolling the cell away ends the edit. */
  place(): void {
    const [edit, { scroller }] = [this.#edit, this];
    const { view } = scroller;
    if (!edit) return;
    const place = edit.place();
    if (!place) return void this.interrupt('hide');
    const { index, x, width } = place;
    const layout = [index, x, width, view.width, view.height, view.rowHeight].join();
    if (layout !== this.#placed?.layout) {
      scroller.scrollBy((index - (this.#placed?.index ?? index)) * view.rowHeight);
      scroller.reveal(index);
      scroller.revealSpan(x, width);
    }
    this.#placed = { index, x, layout };
    const [start, top] = [x - view.start, view.offsetOf(index) - view.header];
    if (top <= -view.rowHeight || top >= view.height || start <= -width || start >= view.width)
      return void this.interrupt('hide');
    const height = view.rowHeight * (edit.control.matches('[multiline]') ? MULTILINE_ROWS : 1);
    const lifted = height > view.rowHeight ? clamp(top, 0, Math.max(0, view.height - height)) : top;
    for (const [name, pixels] of Object.entries({ 'inset-inline-start': start, top: lifted, width, height }))
      setStyle(edit.control, name, `${pixels}px`);
  }

  /** As for typing in any control, except that a cell never keeps text that is not valid once the user has left it. */
  interrupt(cause: Interruption): boolean {
    const edit = this.#edit;
    if (!edit) return true;
    const { control } = edit;
    const [ofDrag, ofTyping] = OUTCOMES[cause];
    if (ofDrag === 'continue' && this.#isDragged) return true;
    const commits = ofTyping.startsWith('commit');
    // As if the control were left, so that it keeps the reason why its text is not valid.
    interruptEdits(commits ? 'leave' : 'escape', control);
    const isValid = control.validity?.valid !== false;
    if (!isValid && (cause === 'enter' || cause === 'shortcut')) return false;
    if (edit !== this.#edit) return isValid;
    const reason = commits && !isValid ? (control as HTMLInputElement).validationMessage : '';
    const box = reason ? control.getBoundingClientRect() : undefined;
    this.#edit = undefined;
    interruptEdits(ofDrag === 'revert' ? 'escape' : 'finish', control);
    if (this.#hasFocus) this.scroller.element.focus({ preventScroll: true });
    control.remove();
    setOpenEdit(this.layer, null);
    if (commits && isValid) edit.commit();
    if (box)
      (this.#hints = new Hints(this.list, { getBoundingClientRect: () => box })).notify(reason, NOTICE_MS);
    this.onChange();
    return isValid;
  }

  get #isDragged(): boolean {
    return openEdits(this.layer).some(({ isDragging }) => isDragging);
  }

  get #hasFocus(): boolean {
    return this.layer.contains((this.layer.getRootNode() as ShadowRoot).activeElement);
  }

  /** Later, since focus may be on its way to another part of the control. A switch of windows leaves it where it is. */
  #onBlur(): void {
    const edit = this.#edit;
    later(() => edit === this.#edit && !this.#hasFocus && this.interrupt('leave'));
  }

  /** It ends the edit, unless the control takes it to open its text field, as a slider or a vector does. */
  #onF2(event: KeyboardEvent, edit: CellEdit): void {
    const [target] = event.composedPath();
    afterDispatch(event, () => {
      if (edit === this.#edit && target === deepActiveElement(this.list.ownerDocument))
        this.interrupt('enter');
    });
  }

  #onKey(event: KeyboardEvent): void {
    const edit = this.#edit;
    const key = keyOf(event);
    if (!edit) return;
    if (key === 'Escape') {
      keepKey(event);
      return void this.interrupt('escape');
    }
    // A table sends an F2 of its own to a slider that the user types into.
    if (plainKey(event) === 'F2' && event.isTrusted && !event.repeat) return this.#onF2(event, edit);
    if (key !== 'Tab' && (key !== 'Enter' || edit.control.matches('[multiline], textarea'))) return;
    const leave = (): void => {
      keepKey(event);
      if (edit.control.open || this.#isDragged) return;
      // Tab keeps text that is not valid too, as Enter does.
      if (edit === this.#edit && !this.interrupt('enter')) return;
      if (key === 'Tab') edit.advance?.(event.shiftKey ? -1 : 1);
    };
    afterDispatch(event, leave, leave);
  }
}
