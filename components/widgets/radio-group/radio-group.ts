import type { PropertyValues } from 'lit';
import { isRtl } from '../../../core/base/dom.js';
import { FormValue } from '../../../core/controls/form-value.js';
import { mixedText } from '../../../core/controls/mixed-text.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { attribute, flag, keyword, text, writeAttribute } from '../../../core/element/attribute.js';
import { Control, type Problem } from '../../../core/element/control.js';
import { valueMissing } from '../../../core/element/forms.js';
import { serveReactProps } from '../../../core/element/react-props.js';
import { Choice, valueOf } from '../../bases/choice.js';
import { labelColor, topRow } from '../../rows/boxes.js';
import { Radio } from './radio.js';
import { findableLabelStyles, mirrorLabel } from '../../../core/controls/findable-label.js';
import { plainKey } from '../../../core/input/keys.js';
import { groupStyles } from './styles.js';
import { drawTray } from './segments.js';

/**
 * Picks one of the `<ui-radio>` elements inside it. It is the form control, and they are its choices.
 *
 * @tag ui-radio-group
 * @slot - The radio buttons, at any depth.
 * @fires input - The user checked another radio button.
 * @fires change - The same, straight after.
 */
export class RadioGroup extends Control {
  /** @internal */
  protected static override stateAttributes = ['aria-orientation'];

  static override styles = [Control.styles, findableLabelStyles, groupStyles];

  /** Drawn above the radio buttons. It is also the accessible name. */
  @attribute(text) label!: string;
  /** One must be checked for the form to be submitted. */
  @attribute(flag) required!: boolean;
  /** Shows that several objects differ: none is checked, until the user picks one. */
  @attribute(flag) mixed!: boolean;
  /** With `buttons`, its choices are joined buttons. */
  @attribute(keyword('radios', 'buttons')) appearance!: 'radios' | 'buttons';
  /** Whether the buttons form a column or a row. Joined buttons form a row unless this is written. */
  @attribute(keyword('vertical', 'horizontal')) orientation!: 'vertical' | 'horizontal';

  readonly #choice = new Choice<HTMLElement>(this, {
    list: () =>
      [...this.querySelectorAll('ui-radio')].filter((radio) => radio.closest('ui-radio-group') === this),
    defaultAttribute: 'checked',
    fallback: () => undefined,
    changed: () => this.#checked.sync(),
  });
  readonly #checked: FormValue<readonly HTMLElement[]> = new FormValue<readonly HTMLElement[]>(this, {
    initial: () => null,
    current: () => [this.checkedRadio ?? []].flat(),
    accept: (radios) => {
      if (radios) this.#choice.pick(radios[0] ?? null);
      else this.#choice.reset();
      return radios ?? [];
    },
    isSame: ([a], [b]) => a === b,
    serialize: () => this.value,
    entry: ([radio]) => (radio && !radio.hasAttribute('disabled') ? valueOf(radio) : null),
    restore: (saved) => (this.value = saved),
    show: () => this.#show(),
  });
  /** When the user checked a radio button, while that is being shown. */
  #changedAt: number | undefined;

  constructor() {
    super();
    this.addEventListener('keydown', this.#onKey);
    // A label cannot focus a control that is not focusable itself, so it only sends this click.
    this.addEventListener('click', (event) => event.target === this && this.focus());
  }

  /** The value of the checked radio button, or ''. Setting it fires nothing. The attribute gives the initial value. @attr */
  get value(): string {
    return this.#choice.value;
  }

  set value(value: string | number | null | undefined) {
    this.#choice.want(String(value ?? ''));
    this.#checked.dirty = true;
    this.#checked.sync();
  }

  /** @internal */
  get checkedRadio(): HTMLElement | null {
    return this.#choice.current;
  }

  override focus(options?: FocusOptions): void {
    this.#tabStop?.focus(options);
  }

  /** @internal */
  choose(radio: Radio | null): void {
    this.#checked.give(radio ? [radio] : []);
  }

  /** @internal */
  chooseByUser(radio: Radio): void {
    const { edit } = this.#checked;
    this.#changedAt = performance.now();
    const changed = edit.preview([radio]);
    this.#changedAt = undefined;
    if (changed) this.fireInput();
    edit.commit();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.offerAttribute('role', 'radiogroup');
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    this.#checked.sync();
  }

  override draw(cx: DrawCx): void {
    let box = cx.labelColumn(this.label);
    if (this.label && !cx.dense) {
      const row = topRow(cx);
      cx.text(row, this.label, { color: labelColor(cx) });
      box = { ...box, y: row.height, height: box.height - row.height };
    }
    if (this.appearance === 'buttons') drawTray(cx, box, this.showsError);
  }

  protected override get holdsFocus(): boolean {
    return false;
  }

  protected override get validityAnchor(): HTMLElement | undefined {
    return this.#tabStop;
  }

  protected override findProblem(): Problem | null {
    return this.required && !this.checkedRadio ? valueMissing('radio') : null;
  }

  /** @internal */
  protected override listen(): void {
    super.listen();
    serveReactProps(this, 'onInvalid');
  }

  protected override disabledChanged(): void {
    super.disabledChanged();
    this.#checked.sync();
    this.requestUpdate();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    mirrorLabel(this.renderRoot, this.label);
    this.offerAttribute('aria-required', this.required ? 'true' : null);
    writeAttribute(this, 'aria-orientation', this.#direction);
    this.offerAttribute('aria-description', this.mixed ? mixedText(this) : null);
    this.#checked.sync();
  }

  get #direction(): 'vertical' | 'horizontal' {
    return this.appearance === 'buttons' && !this.hasAttribute('orientation')
      ? 'horizontal'
      : this.orientation;
  }

  /** Those that have been upgraded. */
  get #radios(): Radio[] {
    return this.#choice.items.filter((radio) => radio instanceof Radio);
  }

  get #tabStop(): Radio | undefined {
    const enabled = this.#radios.filter((radio) => radio.enabled);
    return enabled.find((radio) => radio === this.checkedRadio) ?? enabled[0];
  }

  #show(): void {
    const { mixed } = this.#checked;
    const current = mixed ? null : this.checkedRadio;
    const changedAt = this.#changedAt;
    const stop = this.#tabStop;
    const joined = this.appearance === 'buttons' ? this.#direction : null;
    let last: Radio | undefined;
    for (const radio of this.#radios) {
      const checked = radio === current;
      const divided = joined !== null && last !== undefined && last !== current && !checked;
      radio.show({
        checked,
        tabStop: radio === stop,
        error: this.showsError,
        mixed,
        changedAt,
        joined,
        divided,
      });
      if (!radio.hidden) last = radio;
    }
  }

  #onKey(event: KeyboardEvent): void {
    if (event.defaultPrevented) return;
    const forward = isRtl(this) ? -1 : 1;
    const step = { ArrowDown: 1, ArrowUp: -1, ArrowRight: forward, ArrowLeft: -forward }[plainKey(event)];
    const radios = this.#radios.filter((radio) => radio.enabled && radio.checkVisibility());
    const index = radios.indexOf(event.target as Radio);
    if (!step || index < 0) return;
    event.preventDefault();
    const next = radios.at((index + step) % radios.length)!;
    next.focus();
    next.click();
  }
}
