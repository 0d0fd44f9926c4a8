import { css, type PropertyValues } from 'lit';
import { inset } from '../../../core/base/rect.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { attribute, flag, keyword, text } from '../../../core/element/attribute.js';
import { Control } from '../../../core/element/control.js';
import { lendSubmitButton, submitWith } from '../../../core/element/forms.js';
import { afterDispatch } from '../../../core/input/default-action.js';
import { pressByKeys } from '../../../core/input/press-keys.js';
import { controlFont } from '../../../core/controls/fonts.js';
import { fromStart } from '../../rows/boxes.js';
import { centredSlot, rowHeight } from '../../rows/label-styles.js';
import { drawLeadingIcon, ICON, iconRoom, iconRoomOf, slottedIcons } from '../../rows/icons.js';

/** From the edge to an icon, in ems. It has a margin of its own, and so needs less than text. */
const ICON_INSET = 0.75;

/**
 * A push button. Click, tap, Enter and Space all fire `click`.
 *
 * @tag ui-button
 * @slot - The label. The kit draws its text, and the browser any elements in it.
 */
export class Button extends Control {
  static override styles = [
    Control.styles,
    centredSlot,
    css`
      slot {
        ${controlFont}
        display: flex;
        gap: 0.45em;
        align-items: center;
        justify-content: safe center;
        box-sizing: border-box;
        min-height: ${rowHeight};
        padding: 0 1em;
        overflow: clip;
        white-space: nowrap;
        text-overflow: ellipsis;
      }
      :host([icon]:not([icon=''])) slot {
        padding-inline-start: calc(${ICON_INSET}em + ${iconRoom});
      }
      :host([icon]:not([icon='']):empty) slot {
        min-width: ${rowHeight};
        padding: 0;
      }
      :host(:state(ui-listed)) slot {
        justify-content: start;
      }
      /* Takes the room in which its name is drawn. */
      :host(:state(ui-listed):empty) slot::after {
        content: attr(data-name);
        padding-inline: calc(${ICON_INSET}em + ${iconRoom}) 1em;
        visibility: hidden;
      }
    `,
    slottedIcons,
  ];

  static override get observedAttributes(): string[] {
    return super.observedAttributes.filter((name) => name !== 'mixed');
  }

  /** What it does to its form. */
  @attribute(keyword('button', 'submit', 'reset')) type!: 'button' | 'submit' | 'reset';
  /** Submitted under `name` when this button submits its form. */
  @attribute(text) value!: string;
  /** An SVG before the label, as for `<ui-icon src>`. With no label, give the button an `aria-label`. */
  @attribute(text) icon!: string;
  /** Shows it as switched on. A button that has been selected is a toggle button to assistive technology. */
  @attribute(flag) selected!: boolean;
  /** `plain` has no box until it is pointed at, as in a toolbar. */
  @attribute(keyword('filled', 'plain')) appearance!: 'filled' | 'plain';

  #listed = false;

  constructor() {
    super();
    this.claimAttribute('aria-pressed', String(this.selected));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.offerAttribute('role', 'button');
  }

  /** @internal */
  override formAssociatedCallback(form: HTMLFormElement | null): void {
    form?.addEventListener('keydown', lendSubmitButton, { capture: true });
  }

  /** In a toolbar's overflow menu it is a row of a list, and an icon alone would not do. @internal */
  placeInBar(overflows: boolean | null): void {
    if (this.#listed === Boolean(overflows)) return;
    this.setState('ui-listed', (this.#listed = Boolean(overflows)));
    this.renderRoot?.querySelector('slot')?.setAttribute('data-name', this.#listedName);
    this.ownStylesChanged();
    this.requestUpdate();
  }

  override draw(cx: DrawCx): void {
    const plain = this.appearance === 'plain' || this.#listed;
    cx.frame(cx.rect, plain ? 'invisible-button' : 'button');
    if (this.selected) cx.selection(cx.rect, 'both');
    // On a variant's fill, a tint of the same colour would not show.
    const inner = inset(cx.rect, 2);
    if (this.selected && cx.variant && !plain)
      cx.border(inner, Math.max(0, cx.radiusOf(inner) - 2), 1.5, cx.colors.onButton);
    const ink = !plain ? cx.colors.onButton : cx.variant ? cx.colors.accentText : cx.colors.text;
    const color = cx.disabled || cx.navState === 'blocked' ? cx.textColor : ink;
    this.drawLabel(cx, color);
    if (this.icon) drawLeadingIcon(cx, cx.contentRect, this.#iconStart(cx), this.icon, color);
    const name = this.#listedName;
    if (name) cx.text(fromStart(cx, cx.contentRect, this.#iconStart(cx) + iconRoomOf(cx)), name, { color });
  }

  /** @internal */
  /** @internal */
  protected override get drawsContent(): boolean {
    return true;
  }

  protected override listen(): void {
    super.listen();
    this.addEventListener('click', this.#onClick, { capture: true });
    pressByKeys(this, { showPressed: (pressed) => this.showPressed(pressed), enter: () => this.click() });
  }

  /** Without `aria-pressed` it is a plain button again. @internal */
  protected override ownAttribute(name: string): string | null | undefined {
    return name === 'aria-pressed' && !this.selected ? null : super.ownAttribute(name);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (this.selected || this.hasAttribute('aria-pressed'))
      this.offerAttribute('aria-pressed', String(this.selected));
  }

  get #listedName(): string {
    return this.#listed && this.matches(':empty') ? (this.ariaLabel ?? this.title) : '';
  }

  /** The icon and the label are centred together. */
  #iconStart(cx: DrawCx): number {
    const [{ width }, em] = [cx.contentRect, cx.sizes.fontSize];
    if (this.#listed) return ICON_INSET * em;
    const label = this.textContent.replace(/\s+/g, ' ').trim();
    if (!label && !this.firstElementChild) return (width - Math.round(ICON * em)) / 2;
    const slack = width - (ICON_INSET + 1) * em - iconRoomOf(cx) - cx.measureTextUpTo(width, label);
    return ICON_INSET * em + (this.firstElementChild ? 0 : Math.max(0, slack / 2));
  }

  #onClick(event: MouseEvent): void {
    if (this.type !== 'button') afterDispatch(event, () => this.#actOnForm());
  }

  #actOnForm(): void {
    const { form } = this;
    if (form && this.type === 'submit') submitWith(this, form);
    // A control named "reset" hides the form's own method.
    if (form && this.type === 'reset') HTMLFormElement.prototype.reset.call(form);
  }
}
