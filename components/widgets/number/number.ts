import { css, type PropertyValues } from 'lit';
import { warnOnce } from '../../../core/base/report.js';
import { attribute, number, text } from '../../../core/element/attribute.js';
import { jsonObject } from '../../../core/element/json-attribute.js';
import { numberFormat } from '../../../core/i18n/formatters.js';
import { language, localeAt } from '../../../core/i18n/language.js';
import { TextBlock } from '../../bases/text-block.js';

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

  /** The number. With none, it shows nothing. */
  @attribute(number(null)) value!: number | null;
  /** Those of `Intl.NumberFormat`, as a JSON object. */
  @attribute(jsonObject<Intl.NumberFormatOptions>()) options!: Intl.NumberFormatOptions;
  /** The key of the store that its value follows. */
  @attribute(text) model!: string;

  #formatter: Intl.NumberFormat | undefined;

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
