import { css, type CSSResultGroup, type PropertyValues } from 'lit';
import type { DrawCx } from '../../core/draw/draw-cx.js';
import { attribute, controlSize, number } from '../../core/element/attribute.js';
import type { ContentMirror } from '../../core/element/content-mirror.js';
import { onTextAccess, OwnText } from '../../core/element/own-text.js';
import { Widget } from '../../core/element/widget.js';
import { labelFont } from '../../core/controls/fonts.js';
import { buttonInk } from '../rows/button-ink.js';

const lineCount = number(null, 'a whole number from 1 up', (value) => Number.isInteger(value) && value >= 1);

/** What `<ui-text>` and `<ui-number>` share: DOM text that the kit draws. */
export abstract class TextBlock extends Widget {
  static override styles: CSSResultGroup = css`
    :host {
      ${labelFont}
      line-height: 1.4;
      min-width: 0;
      hyphens: none;
      overflow-wrap: break-word;
    }
    /* Firefox would paint an ellipsis of its own. */
    :host(:state(ui-truncated)) {
      -webkit-text-fill-color: transparent;
    }
    /* The slot clips, not the host, so that the text can still share a surface. */
    :host(:state(ui-clamped)) slot {
      display: -webkit-box;
      -webkit-box-orient: vertical;
      overflow: clip;
    }
    :host(:state(ui-one-line)) slot {
      display: block;
      overflow: clip;
      white-space: nowrap;
      text-overflow: ellipsis;
    }
  `;

  /** Shows at most this many lines, and an ellipsis if there is more. */
  @attribute(lineCount) lines!: number | null;
  /** Scales the text. */
  @attribute(controlSize) size!: 'small' | 'large' | null;

  #ownText: OwnText | undefined;
  #shownLines: number | null = null;
  #button: Element | null = null;

  static {
    onTextAccess(this.prototype, (block, property) => {
      block.#ownText?.write();
      // A morph starts on an element's children here. A page translator, whose work must stay, does not.
      if (property === 'firstChild') block.#ownText?.guard();
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#button = this.closest('ui-button');
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#ownText?.write();
  }

  override draw(cx: DrawCx): void {
    const own = cx.variant ? cx.colors.accentText : buttonInk(this.look!.tokens, this.#button);
    cx.content(own && !cx.disabled ? own : cx.textColor);
  }

  /** @internal */
  protected override get drawsContent(): boolean {
    return true;
  }

  /** Makes this its content, as real text. `null` takes away what it put there. @internal */
  protected showText(text: string | null): void {
    if (text === null) return this.#ownText?.remove();
    (this.#ownText ??= new OwnText(this)).show(text, this.mirror as ContentMirror | undefined);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const { lines } = this;
    if (lines === this.#shownLines) return;
    this.#shownLines = lines;
    this.setState('ui-one-line', lines === 1);
    this.setState('ui-clamped', lines !== null && lines > 1);
    this.renderRoot.querySelector('slot')!.style.webkitLineClamp =
      lines !== null && lines > 1 ? String(lines) : '';
  }
}
