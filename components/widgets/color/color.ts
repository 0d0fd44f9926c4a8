import { type Color, rgb, fade } from '../../../core/base/color.js';
import { phrase } from '../../../core/base/phrases.js';
import { inset } from '../../../core/base/rect.js';
import { warnOnce } from '../../../core/base/report.js';
import { FormValue } from '../../../core/controls/form-value.js';
import { mixedText } from '../../../core/controls/mixed-text.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import type { Gesture, Reading } from '../../../core/edits/edit.js';
import { attribute, flag, writeAttribute } from '../../../core/element/attribute.js';
import type { Mirror } from '../../../core/element/mirror.js';
import type { Problem } from '../../../core/element/control.js';
import { submitImplicitly, valueMissing } from '../../../core/element/forms.js';
import { afterDispatch } from '../../../core/input/default-action.js';
import { keepKey } from '../../../core/input/keep-key.js';
import { keyOf } from '../../../core/input/keys.js';
import type { SceneNode } from '../../../core/scene/node.js';
import { Field } from '../../bases/field.js';
import { createPart } from '../../parts/part.js';
import { Dropdown } from '../../popups/dropdown.js';
import { boxOf, topRow } from '../../rows/boxes.js';
import { textInputStyles } from '../text-input/styles.js';
import { TextBox } from '../text-input/text-box.js';
import { formatHex, fromHsv, type Hsv, toHsv } from './hsv.js';
import { createPad, type PadOwner } from './pad.js';
import { paintSwatch } from './paint.js';
import { parseColor } from './parse.js';
import { colorStyles } from './styles.js';

const BLACK = rgb(0x000000);

/**
 * Picks a colour from an area and bars for hue and alpha, or takes any CSS colour as typed text.
 *
 * @tag ui-color
 * @fires input - The user changed the colour.
 * @fires change - The user finished changing it.
 * @fires ui-revert - The user took back an unfinished change.
 */
export class ColorPicker extends Field {
  static override styles = [Field.styles, textInputStyles, colorStyles];

  /** Shows the area and bars under the field, not in a pop-up. */
  @attribute(flag) inline!: boolean;
  /** Keeps the colour opaque. */
  @attribute(flag) noAlpha!: boolean;

  readonly #box = new TextBox(this, this.row);
  readonly #field = this.#box.native.field;
  readonly #swatch = createPart('ui-part-button', 'swatch', (cx) =>
    paintSwatch(
      cx,
      inset(cx.rect, cx.dense ? 3 : 5),
      this.mixed ? 'mixed' : this.#colorOf(this.#picked.value),
    ),
  );
  readonly #panel = createPart('ui-part', 'pads', (cx) => !this.inline && cx.frame(cx.rect, 'popup'));
  readonly #dropdown = new Dropdown(this, this.#panel, () => this.#picked.sync());
  readonly #owner: PadOwner = { hsv: () => this.#hsv, edit: () => this.#picked.edit };
  readonly #pads = (['area', 'hue', 'alpha'] as const).map((channel) => createPad(channel, this.#owner));
  /** Where the handles are. It outlasts an empty value, and keeps its hue through grey. */
  #hsv: Hsv = { h: 0, s: 0, v: 0, a: 1 };
  /** Its value is `null` while it is empty. */
  readonly #picked: FormValue<Hsv | null> = new FormValue<Hsv | null>(this, {
    read: (given) => this.#read(String(given)),
    accept: (hsv) => {
      this.#hsv = hsv ?? toHsv(BLACK, this.#hsv);
      return hsv;
    },
    serialize: (hsv) => this.#textOf(hsv),
    show: () => this.#show(),
  });
  /** Typed text stays in the field, whatever the value does, until this ends. */
  readonly #typing: Gesture = {
    read: () => this.#readTyped(),
    stop: () => {
      this.#isTyping = false;
      this.#picked.sync();
    },
  };
  #isTyping = false;

  constructor() {
    super();
    const field = this.#field;
    Object.assign(field, { spellcheck: false, autocomplete: 'off', autocapitalize: 'none' });
    this.row.append(this.#swatch);
    this.#panel.append(...this.#pads);
    this.#panel.dataset.nav = 'keys';
    this.#swatch.addEventListener('click', () =>
      this.#dropdown.open ? this.#dropdown.hide() : this.showPicker(),
    );
    this.#panel.addEventListener('keydown', (event) => this.#onPanelKey(event));
    field.addEventListener('input', (event) => {
      // Half a colour is not a change of value.
      event.stopPropagation();
      this.#picked.edit.begin(this.#typing);
      this.#isTyping = true;
      this.#picked.edit.refuse('');
      this.#box.mirror.follow();
    });
    // Switching windows blurs the field too, but it stays the active element and typing goes on.
    field.addEventListener(
      'blur',
      () => this.shadowRoot!.activeElement === field || this.#picked.edit.interrupt('leave'),
    );
    field.addEventListener('keydown', (event) => this.#onFieldKey(event as KeyboardEvent));
  }

  /**
   * `#rrggbb`, or `#rrggbbaa` if it is not opaque. It can be set to any CSS colour, which fires nothing. It is ''
   * only with a `placeholder` or `required`. The attribute gives the initial value. @attr */
  get value(): string {
    return this.#textOf(this.#picked.value);
  }

  set value(value: string | null | undefined) {
    // A framework that writes back each step of a drag must not round the handles.
    if (value === this.value) this.#picked.give(this.#picked.value);
    else this.#picked.value = value;
  }

  /** Opens the pop-up, and focuses its area. */
  showPicker(): void {
    if (this.effectivelyDisabled) return;
    if (!this.inline) void this.#dropdown.show({ placement: 'bottom-end' }, this, this.#swatch);
    this.#pads[0].focus({ preventScroll: !this.inline });
  }

  /** Closes the pop-up. The colour stays as it is. */
  close(): void {
    this.#dropdown.hide();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#dropdown.hide();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'inline') this.#dropdown.hide();
    this.#picked.sync();
  }

  override draw(cx: DrawCx): void {
    this.drawBox(cx, 'edit-box', (this.inline ? topRow(cx) : cx.rect).height);
    const [code, room] = [this.#field.value, boxOf(this.#box.area)];
    if (cx.focused || cx.measureText(code) <= room.width + 1) return this.#box.draw(cx);
    // A field cuts its text with no mark, and #e2483d cut to #e248 would read as another colour.
    cx.content(fade(cx.textColor, 0));
    cx.text(room, code);
  }

  protected override get ariaTarget(): HTMLElement {
    return this.#field;
  }

  protected override applyName(labelText: string): void {
    super.applyName(labelText);
    const name = this.#field.ariaLabel;
    writeAttribute(
      this.#swatch,
      'aria-label',
      [phrase(this, 'pick_color', 'Pick a colour'), name].filter(Boolean).join(': '),
    );
    writeAttribute(this.#panel, 'aria-label', name ?? this.#swatch.ariaLabel);
    for (const pad of this.#pads) pad.sync();
  }

  protected override findProblem(): Problem | null {
    return this.required && !this.#picked.value && !this.mixed ? valueMissing('text') : null;
  }

  protected override disabledChanged(): void {
    super.disabledChanged();
    this.#dropdown.hide();
    this.#picked.sync();
  }

  /** @internal */
  protected override createMirror(node: SceneNode): Mirror {
    return Object.assign(this.#box.mirror, { node });
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#panel);
    return root;
  }

  #colorOf(hsv: Hsv | null): Color | null {
    if (!hsv) return this.required || this.placeholder ? null : BLACK;
    return fromHsv(this.noAlpha ? { ...hsv, a: 1 } : hsv);
  }

  #textOf(hsv: Hsv | null): string {
    const color = this.#colorOf(hsv);
    return color ? formatHex(color) : '';
  }

  #read(written: string): Hsv | null {
    const color = written ? parseColor(written) : null;
    if (written && !color)
      warnOnce(`<${this.localName} value="${written}">: expected a CSS colour, so the default is used.`);
    return color && toHsv(color, this.#hsv);
  }

  #readTyped(): Reading | undefined {
    const typed = this.#field.value.trim();
    const { edit, mixed } = this.#picked;
    if (typed === (mixed ? '' : this.value)) return undefined;
    const color = parseColor(typed);
    if (color) return () => edit.input(toHsv(color, this.#hsv));
    if (typed) return phrase(this, 'not_a_color', 'Not a colour: %{text}', { text: typed });
    return this.required || this.placeholder ? () => edit.input(null) : undefined;
  }

  #show(): void {
    const { mixed } = this.#picked;
    const { inline, placeholder, required } = this;
    const [field, swatch] = [this.#field, this.#swatch];
    const shown = mixed ? '' : this.value;
    if (!this.#isTyping && field.value !== shown) field.value = shown;
    writeAttribute(field, 'placeholder', mixed ? mixedText(this) : placeholder || null);
    writeAttribute(field, 'aria-required', required || null);
    writeAttribute(field, 'disabled', this.effectivelyDisabled ? '' : null);
    writeAttribute(swatch, 'aria-haspopup', inline ? null : 'dialog');
    writeAttribute(swatch, 'aria-expanded', inline ? null : this.#dropdown.open);
    writeAttribute(this.#panel, 'popover', inline ? null : 'manual');
    writeAttribute(this.#panel, 'role', inline ? 'group' : 'dialog');
    this.#pads[2].toggleAttribute('hidden', this.noAlpha);
    for (const pad of this.#pads) pad.sync();
    swatch.requestDraw();
    this.#box.mirror.follow();
  }

  #onFieldKey(event: KeyboardEvent): void {
    const { edit } = this.#picked;
    const key = keyOf(event);
    if (key === 'Escape') {
      if (edit.hasChanges) keepKey(event);
      edit.interrupt('escape');
    }
    if (key === 'Enter') afterDispatch(event, () => edit.interrupt('enter') && submitImplicitly(this.form));
  }

  #onPanelKey(event: KeyboardEvent): void {
    const key = keyOf(event);
    const pads = this.#pads.filter((pad) => !pad.hidden);
    const index = pads.findIndex((pad) => pad === event.target);
    // Escape in the pop-up is for the stack of layers.
    if (index < 0 || !(key === 'Enter' || (key === 'Escape' && this.inline))) return;
    event.preventDefault();
    // A remote has no Tab, so Enter goes on to the next bar.
    const next = key === 'Enter' ? pads[index + 1] : undefined;
    (next ?? this.#swatch).focus();
    if (!next) this.#dropdown.hide();
  }
}
