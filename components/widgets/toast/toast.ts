import { css, html, type PropertyValues } from 'lit';
import { toCss } from '../../../core/base/color.js';
import { create, setStyle } from '../../../core/base/dom.js';
import { deepActiveElement } from '../../../core/base/flat-tree.js';
import { phrase } from '../../../core/base/phrases.js';
import { inset } from '../../../core/base/rect.js';
import { labelFont } from '../../../core/controls/fonts.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { attribute, number } from '../../../core/element/attribute.js';
import { afterMeasuring } from '../../../core/base/after-measuring.js';
import { serveReactProps } from '../../../core/element/react-props.js';
import { Widget } from '../../../core/element/widget.js';
import { isRenderedIn } from '../../../core/layers/containment.js';
import { Layer } from '../../../core/layers/layer.js';
import { createPart } from '../../parts/part.js';
import { fromStart } from '../../rows/boxes.js';
import { rowHeight } from '../../rows/label-styles.js';
import '../scroll/index.js';
import { Countdown } from './countdown.js';

/**
 * A short message with a close button. `toast()` makes one and shows it above the page.
 *
 * @tag ui-toast
 * @slot - The message.
 * @slot action - A button.
 * @fires close - It closed, and is now hidden.
 */
export class Toast extends Widget {
  static override styles = css`
    :host {
      display: flex;
      flex-wrap: var(--_ui-toast-wrap, nowrap);
      justify-content: end;
      min-height: 0;
      box-sizing: border-box;
    }
    ui-scroll {
      flex: 1 1 100%;
      align-content: safe center;
      min-width: 0;
      min-height: 0;
      max-height: calc(var(--_ui-font-size) * 14);
      margin-block: 4px;
    }
    slot:not([name]) {
      ${labelFont}
      display: block;
      padding-block: calc(0.95em - 4px);
      padding-inline: 1.4em 0.7em;
      text-align: start;
      overflow-wrap: anywhere;
    }
    ::slotted([slot]) {
      flex: none;
      align-self: center;
    }
    .close {
      flex: none;
      align-self: center;
      width: ${rowHeight};
      height: ${rowHeight};
      margin-inline: 2px 6px;
    }
  `;

  /** It closes after this many milliseconds, not counting those while it has the pointer or focus. Without it, it stays. */
  @attribute(number(null, 'a number above 0', (value) => value > 0)) duration!: number | null;

  readonly #scroller = create('ui-scroll', {}, create('slot'));
  readonly #closer = createPart('ui-part-button', 'close', (cx) => {
    cx.frame(cx.rect, 'invisible-button');
    cx.mark(inset(cx.rect, (cx.rect.width - cx.sizes.checkBox) / 2), 'cross');
  });
  readonly #countdown = new Countdown(() => this.close());
  /** It is in the stack only while it has focus, so that it takes no Escape that is meant for something else. */
  readonly #layer = new Layer(this, () => this.close());
  #connection: AbortController | undefined;
  #pointedAt = false;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  /** Hides it, and gives focus back if it has it. */
  close(): void {
    if (this.hidden) return;
    if (this.matches(':focus-within')) this.#layer.close();
    this.hidden = true;
    this.dispatchEvent(new Event('close'));
  }

  /** Focuses its action, or its close button. */
  override focus(options?: FocusOptions): void {
    (this.querySelector<HTMLElement>(':scope > [slot=action]') ?? this.#closer).focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#connection = new AbortController());
    this.ownerDocument.addEventListener('visibilitychange', () => this.#syncCountdown(), { signal });
    this.#syncCountdown();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#layer.leave();
    this.#pointedAt = false;
    this.#syncCountdown();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name !== 'duration' && name !== 'hidden') return;
    if (this.hidden) this.#layer.close();
    this.#pointedAt &&= !this.hidden;
    this.#countdown.reset(this.duration ?? Infinity);
    this.#syncCountdown();
  }

  override draw(cx: DrawCx): void {
    cx.frame(cx.rect, 'popup');
    if (cx.variant) cx.roundedBox(fromStart(cx, inset(cx.rect, 6, 8), 0, 4), 2, cx.colors.accent);
    const { scrollHeight, clientHeight } = this.#scroller;
    if (scrollHeight <= clientHeight + 1) return cx.content();
    // Text that scrolls is left to the browser, as in any scroll area.
    const color = toCss(cx.textColor);
    afterMeasuring(() => setStyle(this.#scroller, 'color', color));
  }

  /** @internal */
  protected override listen(): void {
    super.listen();
    serveReactProps(this, 'onClose');
    this.#closer.addEventListener('click', () => this.close());
    for (const type of ['pointerenter', 'pointerleave'])
      this.addEventListener(type, () => {
        this.#pointedAt = type === 'pointerenter';
        this.#syncCountdown();
      });
    this.addEventListener('focusin', ({ relatedTarget }) => {
      this.#layer.open({ kind: 'toast', opener: relatedTarget as Element | null });
      this.#syncCountdown();
    });
    this.addEventListener('focusout', ({ relatedTarget }) => {
      // When the whole window loses focus, it stays the active element.
      const next = (relatedTarget as Element | null) ?? deepActiveElement(this.ownerDocument);
      if (!isRenderedIn(next, this)) this.#layer.leave();
      queueMicrotask(() => this.#syncCountdown());
    });
  }

  protected override render(): unknown {
    return html`${this.#scroller}<slot name="action"></slot>${this.#closer}`;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.offerAttribute('role', this.variant === 'danger' ? 'alert' : 'status');
    this.#closer.ariaLabel = phrase(this, 'close', 'Close');
  }

  #syncCountdown(): void {
    const inUse = this.#pointedAt || this.matches(':focus-within');
    this.#countdown.run(this.isConnected && !this.hidden && !inUse && !this.ownerDocument.hidden);
  }
}
