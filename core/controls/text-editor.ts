import { css } from 'lit';
import { toCss } from '../base/color.js';
import { create, setStyle } from '../base/dom.js';
import { phrase } from '../base/phrases.js';
import type { Rect } from '../base/rect.js';
import { addStyles } from '../base/sheets.js';
import type { DrawCx } from '../draw/draw-cx.js';
import type { Gesture, Reading } from '../edits/edit.js';
import { afterMeasuring } from '../base/after-measuring.js';
import { keepKey } from '../input/keep-key.js';
import { keyOf } from '../input/keys.js';
import { controlFont } from './fonts.js';
import type { FormValue } from './form-value.js';

export interface TextEditorOptions {
  /** What the field starts with. */
  readonly text: string;
  /** Returns a function that makes the change, a message that says why the text is not valid, or nothing for no change. */
  read(typed: string): Reading | undefined;
  /** Picks a phone's keyboard, as on `<input>`. */
  readonly inputMode?: string;
  /** Gets focus back when the field closes. Defaults to the control. @internal */
  readonly owner?: HTMLElement;
  /** Enter has closed the field. @internal */
  onEnter?(): void;
}

const editorStyles = css`
  input {
    all: unset;
    ${controlFont}
    position: absolute;
    inset: 0 auto auto 0;
    box-sizing: border-box;
    width: 100%;
    height: 100%;
    font-variant-numeric: tabular-nums;
    direction: ltr;
    cursor: text;
    -webkit-user-select: text;
    user-select: text;
    /* iOS zooms the page in on a field with smaller text. */
    @media (pointer: coarse) {
      font-size: max(16px, var(--_ui-font-size));
    }
  }
`;

/** A real text field over a drawn control. The field exists only while the user types. */
export class TextEditor<Value = unknown> {
  /** @internal */
  field: HTMLInputElement | undefined;

  readonly #value: FormValue<Value>;
  #isEdited = false;

  constructor(value: FormValue<Value>) {
    this.#value = value;
  }

  get isOpen(): boolean {
    return this.field !== undefined;
  }

  /** Opens the field with its text selected, unless the control is disabled. */
  open(options: TextEditorOptions): void {
    const { control, edit, hints } = this.#value;
    if (this.field || control.effectivelyDisabled || !control.isConnected) return;
    const { text, read, inputMode = 'text', owner = control } = options;
    const root = control.shadowRoot!;
    const field = Object.assign(create('input'), {
      ariaLabel: owner.ariaLabel || phrase(control, 'value', 'Value'),
      inputMode,
      enterKeyHint: 'done',
      autocomplete: 'off',
      spellcheck: false,
      tabIndex: -1,
    });
    const listening = new AbortController();
    const gesture: Gesture = {
      // The text shown may be rounded, so reading it untouched could change the value.
      read: () => (this.#isEdited ? read(field.value) : undefined),
      stop: () => {
        listening.abort();
        this.field = undefined;
        if (root.activeElement === field) owner.focus({ preventScroll: true });
        field.remove();
        control.requestDraw();
      },
    };
    const listen = (target: HTMLElement, type: string, listener: (event: Event) => unknown): void =>
      target.addEventListener(type, listener, { signal: listening.signal });
    const markMistake = (): unknown => (field.ariaInvalid = edit.mistake ? 'true' : null);

    listen(field, 'input', (event) => {
      // The page would take it for a change of the control's value.
      event.stopPropagation();
      this.#isEdited = true;
      edit.refuse('');
      markMistake();
    });
    listen(field, 'keydown', (event) => {
      this.#onKey(event as KeyboardEvent, owner, options.onEnter);
      markMistake();
    });
    // Switching windows blurs the field too, but it stays the active element and editing goes on.
    listen(field, 'blur', () => root.activeElement === field || edit.interrupt('leave') || markMistake());
    // Text that waits to be mended gets the focus back.
    listen(control, 'focus', () => {
      if (!edit.mistake) return;
      field.focus({ preventScroll: true });
      edit.refuse(edit.mistake);
    });

    hints.hide();
    edit.begin(gesture);
    field.dataset.nav = 'keys';
    addStyles(root, editorStyles);
    this.field = root.appendChild(field);
    field.focus({ preventScroll: true });
    this.replaceText(text);
    control.requestDraw();
  }

  /** Call from `draw` while it is open. It draws the field's frame at `box`, and puts the field there. */
  draw(cx: DrawCx, box: Rect, align: 'start' | 'center' | 'end' = 'center'): void {
    const { field } = this;
    const { x, y, width, height } = box;
    cx.frame(box, 'edit-box', this.#value.control.showsError ? 'error' : 'default');
    cx.focusRing(box);
    if (!field) return;
    const side = align === 'center' ? align : (align === 'start') === cx.rtl ? 'right' : 'left';
    const padding = Math.min(cx.sizes.padding, width / 8);
    const color = toCss(cx.colors.text);
    const lengths = { left: x, top: y, width, height, 'line-height': height, 'padding-inline': padding };
    afterMeasuring(() => {
      for (const [name, pixels] of Object.entries(lengths)) setStyle(field, name, `${pixels}px`);
      setStyle(field, 'text-align', side);
      setStyle(field, 'color', color);
    });
  }

  /** Replaces the text as if the user had typed it. @internal */
  type(text: string): void {
    if (!this.field) return;
    this.#isEdited = true;
    this.field.value = text;
  }

  /** Shows the text of a value that the control has taken. @internal */
  replaceText(text: string): void {
    if (!this.field) return;
    this.#isEdited = false;
    this.field.value = text;
    this.field.select();
  }

  #onKey(event: KeyboardEvent, owner: HTMLElement, onEnter: (() => void) | undefined): void {
    const { edit } = this.#value;
    const key = keyOf(event);
    if (key === 'Enter' || key === 'Escape') keepKey(event);
    if (key === 'Escape') edit.interrupt('escape');
    if (key === 'Enter' && edit.interrupt('enter')) onEnter?.();
    // Tab goes on from the control, also past text that stays to be mended.
    if (key === 'Tab' && !edit.interrupt('leave')) owner.focus({ preventScroll: true });
  }
}
