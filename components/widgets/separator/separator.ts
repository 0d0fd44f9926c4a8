import { css } from 'lit';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { attribute, keyword, writeAttribute } from '../../../core/element/attribute.js';
import { Widget } from '../../../core/element/widget.js';

/**
 * A rule between groups of things.
 *
 * @tag ui-separator
 */
export class Separator extends Widget {
  /** @internal */
  protected static override stateAttributes = ['aria-orientation'];

  static override styles = css`
    :host {
      flex: none;
      align-self: stretch;
      height: 9px;
    }
    :host([orientation='vertical' i]) {
      display: inline-block;
      width: 9px;
      height: auto;
      min-height: 1.5em;
      vertical-align: middle;
    }
  `;

  /** The way that the rule runs. */
  @attribute(keyword('horizontal', 'vertical')) orientation!: 'horizontal' | 'vertical';

  #barRuns: string | null = null;

  /** In the row of a bar it lies across that, whatever its `orientation`. @internal */
  placeInBar(overflows: boolean | null): void {
    const isDown = overflows || this.parentElement?.getAttribute('orientation')?.toLowerCase() === 'vertical';
    const runs = overflows === null ? null : isDown ? 'down' : 'across';
    if (runs !== this.#barRuns) this.requestUpdate();
    this.#barRuns = runs;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.offerAttribute('role', 'separator');
  }

  override draw(cx: DrawCx): void {
    cx.separator(cx.rect);
  }

  protected override updated(): void {
    const isVertical = this.#barRuns ? this.#barRuns === 'across' : this.orientation === 'vertical';
    writeAttribute(this, 'aria-orientation', isVertical ? 'vertical' : null);
  }
}
