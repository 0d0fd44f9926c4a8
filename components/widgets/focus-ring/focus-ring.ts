import { css } from 'lit';
import { deepActiveElement } from '../../../core/base/flat-tree.js';
import { addStyles, hasStyles, LiveStyles, removeStyles } from '../../../core/base/sheets.js';
import { Widget } from '../../../core/element/widget.js';
import { engine } from '../../../core/engine/engine.js';
import { FloatingRing } from '../../../core/focus/floating-ring.js';
import { focusTracker } from '../../../core/focus/focus-tracker.js';
import { FocusRings } from '../../../core/focus/rings.js';
import { useGamepads } from '../../../core/navigation/gamepad.js';

const NO_OUTLINE = css`
  :focus-visible {
    outline: none !important;
  }
`;

/**
 * Placed once, anywhere, it becomes the page's one focus ring. It also rings plain HTML controls, and glides.
 *
 * @tag ui-focus-ring
 * @cssprop --ui-focus-ring - Its colour.
 * @cssprop --ui-focus-ring-width - Its thickness.
 * @cssprop --ui-focus-ring-offset - The gap between it and its target.
 */
export class FocusRing extends Widget {
  static override styles = css`
    :host {
      display: contents !important;
    }
  `;

  readonly #ring = new FloatingRing(true);
  #connection: AbortController | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#connection = new AbortController());
    focusTracker().useRings(FocusRings).addPageRing({ ring: this.#ring, home: this.shadowRoot! }, signal);
    useGamepads(signal);

    // The browser's own ring goes, in the document and in each shadow root that focus enters.
    const page = this.ownerDocument;
    const noOutline = new LiveStyles(NO_OUTLINE.cssText);
    addStyles(page, noOutline);
    engine().followLayout(() => {
      const root = deepActiveElement(page)?.getRootNode() as ShadowRoot | undefined;
      if (root && !hasStyles(root, noOutline)) addStyles(root, noOutline);
    }, signal);
    signal.addEventListener('abort', () => {
      noOutline.replace('');
      removeStyles(page, noOutline);
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }
}
