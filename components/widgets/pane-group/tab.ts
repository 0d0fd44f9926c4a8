import { css, html } from 'lit';
import { inset } from '../../../core/base/rect.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { writeAttribute } from '../../../core/element/attribute.js';
import { Interactive } from '../../../core/element/interactive.js';
import { define } from '../../define.js';
import { fromEnd, middle } from '../../rows/boxes.js';
import { labelFont } from '../../../core/controls/fonts.js';
import type { Pane } from './pane.js';
import { drawLeadingIcon, iconRoom } from '../../rows/icons.js';

/** The width of the close mark's room, in ems. */
const CLOSER = 1.9;
const ICON_INSET = 0.7;

/**
 * The tab of one pane.
 *
 * @internal
 */
export class Tab extends Interactive {
  static override styles = [
    Interactive.styles,
    css`
      :host {
        ${labelFont}
        display: flex;
        flex: none;
        align-items: center;
        max-width: 16em;
        padding-inline: 0.9em;
      }
      :host([aria-keyshortcuts]) {
        padding-inline-end: ${CLOSER}em;
      }
      :host(:state(ui-icon)) {
        padding-inline-start: calc(${ICON_INSET}em + ${iconRoom});
      }
      slot {
        display: block;
        min-width: 0;
        overflow: clip;
        white-space: nowrap;
        text-overflow: ellipsis;
      }
      /* Not a button, which a tab may not contain. Delete and the group's menu do the same. */
      :host([aria-keyshortcuts]) .close {
        position: absolute;
        inset-block: 0;
        inset-inline-end: 0;
        width: ${CLOSER}em;
      }
    `,
  ];

  pane!: Pane;

  sync(selected: boolean): void {
    const { pane } = this;
    if (this.textContent !== pane.tabLabel) this.textContent = pane.tabLabel;
    writeAttribute(this, 'role', 'tab');
    writeAttribute(this, 'aria-selected', selected);
    writeAttribute(this, 'aria-keyshortcuts', pane.closable ? 'Delete' : null);
    this.setState('ui-icon', pane.icon !== '');
    this.disabled = pane.disabled;
    // Reading the list back after a move to another window crashes Firefox 140.
    if (!this.hasAttribute('aria-controls')) this.ariaControlsElements = [pane];
    this.focusability.setTabStop(selected);
    this.requestDraw();
  }

  override draw(cx: DrawCx): void {
    const { rect, colors, sizes } = cx;
    const selected = this.ariaSelected === 'true';
    cx.frame(rect, selected ? 'tab' : 'invisible-button');
    if (selected)
      cx.roundedBox(
        { ...rect, y: rect.height - 2, height: 2 },
        0,
        cx.disabled ? cx.textColor : colors.accent,
      );
    const color = selected || cx.disabled ? cx.textColor : colors.mutedText;
    cx.content(color);
    drawLeadingIcon(cx, rect, sizes.fontSize * ICON_INSET, this.pane.icon, color);
    const side = Math.round(sizes.checkBox * 0.8);
    if (this.pane.closable)
      cx.mark(middle(fromEnd(cx, rect, (sizes.fontSize * CLOSER - side) / 2, side), side), 'cross');
    // The strip would clip a ring outside it.
    const reach = sizes.focusRingWidth + sizes.focusRingOffset;
    cx.focusRing(inset(rect, reach), Math.max(0, cx.radiusOf(rect) - reach));
  }

  protected override render(): unknown {
    return html`<slot></slot><span class="close" aria-hidden="true"></span>`;
  }
}

define('ui-tab', Tab);
