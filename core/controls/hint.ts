import { css } from 'lit';
import { clamp } from '../base/math.js';
import { inset } from '../base/rect.js';
import { SizeWatch } from '../base/size-watch.js';
import { windowOf } from '../base/windows.js';
import type { DrawCx } from '../draw/draw-cx.js';
import { markKitClass } from '../element/overrides.js';
import { Widget } from '../element/widget.js';
import { followVisualViewport, toLayoutViewport, visualViewport } from '../page/viewport.js';
import { labelFont } from './fonts.js';

export type Anchor = Pick<Element, 'getBoundingClientRect'>;

/** From the hint to its anchor and to the window's edge, in CSS pixels. */
const GAP = 6;

/**
 * One line of text in the top layer, beside another widget.
 *
 * @internal
 */
export class Hint extends Widget {
  static override styles = css`
    :host {
      position: fixed;
      inset: 0 auto auto 0;
      margin: 0;
      padding: 0;
      border: 0;
      overflow: visible;
      color: inherit;
      background: none;
      pointer-events: none;
    }
    slot {
      ${labelFont}
      display: block;
      max-width: calc(100vw - 3em);
      padding: 0.35em 0.7em;
      overflow: clip;
      white-space: nowrap;
      -webkit-text-fill-color: transparent;
    }
  `;

  #text = '';
  #anchor: Anchor | null = null;
  #showing: AbortController | null = null;
  readonly #follower = new SizeWatch(() => this.#place());

  /** Shows `text` above `anchor`, or below it if there is no room. The hint must be in the document. */
  show(text: string, anchor: Anchor): void {
    this.textContent = this.#text = text;
    this.#anchor = anchor;
    this.popover = 'manual';
    this.togglePopover(true);
    this.performUpdate();
    this.#place();
    // The hint is placed again when its width changes, as it does when a font arrives.
    this.#follower.follow(this);
    const { signal } = (this.#showing ??= new AbortController());
    windowOf(this).addEventListener('scroll', this.#place, { capture: true, passive: true, signal });
    followVisualViewport(this.ownerDocument, this.#place, signal);
    this.requestDraw();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#follower.stop();
    this.#showing?.abort();
    this.#showing = null;
  }

  override draw(cx: DrawCx): void {
    cx.frame(cx.rect, 'popup');
    // Not dimmed beside a disabled widget, where a tooltip may say why it is disabled.
    cx.text(inset(cx.rect, cx.sizes.padding / 2, 0), this.#text, { align: 'center', color: cx.colors.text });
  }

  readonly #place = (): void => {
    const page = this.ownerDocument;
    const anchor = toLayoutViewport(page, this.#anchor!.getBoundingClientRect());
    const seen = visualViewport(page);
    const { width, height } = this.getBoundingClientRect();
    const above = anchor.y - height - GAP;
    const x = clamp(anchor.x + (anchor.width - width) / 2, seen.x + GAP, seen.x + seen.width - width - GAP);
    const y = Math.min(
      above >= seen.y ? above : anchor.y + anchor.height + GAP,
      seen.y + seen.height - height,
    );
    const zoom = this.currentCSSZoom ?? 1;
    this.style.left = `${Math.round(x / zoom)}px`;
    this.style.top = `${Math.round(y / zoom)}px`;
  };
}

/** Registers the tag, unless another copy of the kit on the page has done so. */
export function defineHint(): void {
  markKitClass(Hint);
  if (!customElements.get('ui-hint')) customElements.define('ui-hint', Hint);
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-hint': Hint;
  }
}
