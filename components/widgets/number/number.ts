import { css, type PropertyValues } from 'lit';
import { warnOnce } from '../../../core/base/report.js';
import { attribute, number, text } from '../../../core/element/attribute.js';
import { jsonObject } from '../../../core/element/json-attribute.js';
import { StreamedValue, writeBeforeReads } from '../../../core/element/streamed-value.js';
import { numberFormat } from '../../../core/i18n/formatters.js';
import { language, localeAt } from '../../../core/i18n/language.js';
import { TextBlock } from '../../bases/text-block.js';

const optionalNumber = number(null);

/**
 * A number, written as the language around it writes numbers.
 *
 * @tag ui-number
 */
export class NumberText extends TextBlock {
  static override styles = [
    TextBlock.styles,
    css`
      :host {
        display: inline-block;
      }
      /* A number that is broken across lines reads as two. */
      :host(:not([lines])) {
        min-width: auto;
        overflow-wrap: normal;
        white-space: nowrap;
      }
    `,
  ];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value'];
  }

  /** Those of `Intl.NumberFormat`, as a JSON object. */
  @attribute(jsonObject<Intl.NumberFormatOptions>()) options!: Intl.NumberFormatOptions;
  /** The key of the store that its value follows. */
  @attribute(text) model!: string;

  readonly #given = new StreamedValue(this, optionalNumber, () => this.requestValueUpdate(), false);
  #formatter: Intl.NumberFormat | undefined;

  static {
    writeBeforeReads(this.prototype);
  }

  constructor() {
    super();
    this.keepEarlyProperties('value');
  }

  /** The number. With none, it shows nothing. @attr */
  get value(): number | null {
    return this.#given.value;
  }

  set value(value: number | null) {
    this.#given.set(value);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'value') this.#given.attributeChanged(value);
    else super.attributeChangedCallback(name, old, value);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    language().watch(this);
    this.requestUpdate();
  }

  protected override update(changed: PropertyValues): void {
    this.#formatter = undefined;
    super.update(changed);
  }

  /** @internal */
  protected override valueChanged(): void {
    const { value } = this;
    this.showText(value === null ? null : (this.#formatter ??= this.#findFormatter()).format(value));
    this.requestDraw();
  }

  #findFormatter(): Intl.NumberFormat {
    try {
      return numberFormat(localeAt(this), this.options);
    } catch (error) {
      warnOnce(
        `<${this.localName} options='${this.getAttribute('options')}'>: ${(error as Error).message} The default is used.`,
      );
      return numberFormat(localeAt(this));
    }
  }
}
