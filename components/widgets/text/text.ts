import { css, type PropertyValues } from 'lit';
import { attribute, text } from '../../../core/element/attribute.js';
import { jsonObject } from '../../../core/element/json-attribute.js';
import { catalog, type MessageArgs } from '../../../core/i18n/catalog.js';
import { language, localeAt } from '../../../core/i18n/language.js';
import { directionOf } from '../../../core/i18n/locales.js';
import { asText, storeValues } from '../../../core/state/values.js';
import { TextBlock } from '../../bases/text-block.js';

const PLACEHOLDER = /\$\[([^[\]]+)\]/g;

/**
 * Text that the browser lays out and the kit draws. CSS wraps, aligns and ellipsises it as in a `div`.
 *
 * @tag ui-text
 * @slot - The text. The browser draws any elements in it. `template` and `message` replace it.
 */
export class Text extends TextBlock {
  static override styles = [
    TextBlock.styles,
    css`
      :host(:state(ui-rtl)) {
        direction: rtl;
      }
      :host(:state(ui-ltr)) {
        direction: ltr;
      }
    `,
  ];

  /** Text in which each `$[key]` follows the store. */
  @attribute(text) template!: string;
  /** The key of a translation. */
  @attribute(text) message!: string;
  /** What fills each `%{name}` of the translation, as a JSON object. */
  @attribute(jsonObject<MessageArgs>()) args!: MessageArgs;

  #locale = '';
  #subscriptions: (() => void)[] | undefined;
  #subscribedTo = '';

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#follow('');
  }

  protected override update(changed: PropertyValues): void {
    const { message, template } = this;
    this.#follow(this.isConnected && !message ? template : '');
    if (message) language().watch(this);
    this.#locale = message && localeAt(this);
    // A nearer language brings its direction, unless the page gives one with it.
    const declaring = message ? this.closest('[lang], [dir]') : null;
    const direction =
      declaring &&
      declaring !== this.ownerDocument.documentElement &&
      !declaring.hasAttribute('dir') &&
      directionOf(this.#locale);
    for (const each of ['ltr', 'rtl']) this.setState(`ui-${each}`, direction === each);
    super.update(changed);
  }

  /** @internal */
  protected override isValueAttribute(attribute: string): boolean {
    return attribute === 'args';
  }

  /** @internal */
  protected override valueChanged(): void {
    const { message, template } = this;
    super.valueChanged();
    if (message) this.showText(catalog().translate(this.#locale, message, this.args) ?? message);
    // One pass, so what a value contains is never expanded.
    else this.showText(template ? template.replace(PLACEHOLDER, valueOf) : null);
  }

  #follow(template: string): void {
    if (template === this.#subscribedTo) return;
    this.#subscribedTo = template;
    for (const stop of this.#subscriptions ?? []) stop();
    this.#subscriptions = [...template.matchAll(PLACEHOLDER)].map(([, key]) =>
      storeValues().subscribe(key, () => this.requestValueUpdate()),
    );
  }
}

function valueOf(_placeholder: string, key: string): string {
  return asText(storeValues().get(key));
}
