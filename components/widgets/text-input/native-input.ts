import { create } from '../../../core/base/dom.js';
import { isTag } from '../../../core/base/nodes.js';
import { mixedText } from '../../../core/controls/mixed-text.js';
import { writeAttribute } from '../../../core/element/attribute.js';
import type { Problem } from '../../../core/element/control.js';
import { createScrollBar, type ScrollBar } from '../../parts/scroll-bar.js';
import type { NativeField } from './field-mirror.js';

export const TYPES = ['text', 'password', 'email', 'url', 'tel', 'search'] as const;
export type TextType = (typeof TYPES)[number];

/** Attributes that mean on the widget what they mean on the native field. */
export const FORWARDED = [
  ...['name', 'placeholder', 'required', 'readonly', 'pattern', 'minlength', 'maxlength', 'autocomplete'],
  ...['inputmode', 'enterkeyhint', 'autocapitalize', 'autocorrect', 'spellcheck', 'tabindex'],
];
const FLAGS = ['valueMissing', 'typeMismatch', 'patternMismatch', 'tooShort', 'tooLong'] as const;

/** The real `<input>` or `<textarea>` of a text input. */
export class NativeInput {
  field: NativeField = create('input');
  #bar: ScrollBar | null = null;
  #type: TextType = 'text';
  /** An email field hides its selection from script. So the real one is a text field, and this one judges its value. */
  #emailField: HTMLInputElement | undefined;

  constructor(
    area: HTMLElement,
    private readonly barParent: HTMLElement,
  ) {
    area.append(this.field);
    area.addEventListener('input', () => this.#bar?.sync());
  }

  get value(): string {
    return this.#type === 'email' ? this.field.value.trim() : this.field.value;
  }

  configure(
    host: HTMLElement & { type: TextType; multiline: boolean; mixed: boolean },
    disabled: boolean,
  ): void {
    if (host.multiline !== isTag(this.field, 'textarea')) this.#replaceField(host.multiline);
    const { field } = this;
    const type = (this.#type = host.multiline ? 'text' : host.type);
    const implied: Record<string, string> =
      type === 'email'
        ? { inputmode: 'email', autocomplete: 'email', autocapitalize: 'none', spellcheck: 'false' }
        : {};
    for (const name of FORWARDED) writeAttribute(field, name, host.getAttribute(name) ?? implied[name]);
    if (host.mixed) field.placeholder = mixedText(host);
    if (!host.multiline) writeAttribute(field, 'type', type === 'email' ? 'text' : type);
    field.disabled = disabled;
  }

  findProblem(): Problem | null {
    let judge = this.field;
    if (this.#type === 'email' && judge.validity.valid && judge.willValidate) {
      judge = this.#emailField ??= Object.assign(create('input'), { type: 'email' });
      judge.required = this.field.required;
      judge.value = this.value;
    }
    if (judge.validity.valid || !judge.willValidate) return null;
    const flags = Object.fromEntries(FLAGS.map((flag) => [flag, judge.validity[flag]]));
    return { flags, message: judge.validationMessage };
  }

  #replaceField(multiline: boolean): void {
    const field = create(multiline ? 'textarea' : 'input');
    field.value = this.field.value;
    this.field.replaceWith(field);
    this.field = field;
    this.#bar?.remove();
    this.#bar = multiline ? this.barParent.appendChild(createScrollBar(field)) : null;
  }
}
