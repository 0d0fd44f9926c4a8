import { css } from 'lit';
import type { Color } from '../base/color.js';
import type { DrawCx } from '../draw/draw-cx.js';
import { writeAttribute } from './attribute.js';

export const focusableStyles = css`
  :host {
    display: inline-block;
    box-sizing: border-box;
    vertical-align: middle;
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
    touch-action: manipulation;
    -webkit-tap-highlight-color: transparent;
  }
`;

/** The members of a widget that this part uses. They are protected there. */
interface Focusable extends HTMLElement {
  readonly effectivelyDisabled: boolean;
  /** False if its focus goes to something inside it. */
  readonly holdsFocus: boolean;
  offerAttribute(name: string, value: string | null): void;
  claimAttribute(name: string, value: string | null): void;
  requestDraw(): void;
}

/** Gives a widget a tab stop and an access key, and takes its focus and its clicks away while it is disabled. */
export class Focusability implements EventListenerObject {
  readonly #widget: Focusable;
  /** What `tabindex` goes back to when the widget is enabled. */
  #tabIndexWhenEnabled = '0';
  #accessKey: string | undefined;

  constructor(widget: HTMLElement) {
    this.#widget = widget as Focusable;
    // A copy of a disabled widget.
    if (widget.hasAttribute('role') && !widget.hasAttribute('tabindex'))
      this.#widget.claimAttribute('aria-disabled', 'true');
  }

  /** Call when the widget connects, or is disabled or enabled. */
  sync(): void {
    const widget = this.#widget;
    // An element may not gain attributes while it is being constructed.
    if (!widget.isConnected) return;
    const disabled = widget.effectivelyDisabled;
    widget.offerAttribute('aria-disabled', disabled ? 'true' : null);
    if (!widget.holdsFocus) return;
    this.#tabIndexWhenEnabled = widget.getAttribute('tabindex') ?? this.#tabIndexWhenEnabled;
    writeAttribute(widget, 'tabindex', disabled ? null : this.#tabIndexWhenEnabled);
  }

  accessKeyChanged(): void {
    this.#accessKey = this.#widget.accessKey.split(' ').find((each) => [...each].length === 1);
    this.#widget.requestDraw();
  }

  /** The `tabindex` that the widget has when the page sets none. `claimed` is what it last gave itself. */
  ownTabIndex(claimed: string | null | undefined): string | null {
    const widget = this.#widget;
    return widget.holdsFocus && !widget.effectivelyDisabled ? (claimed ?? '0') : null;
  }

  /** For the items of a group, of which Tab stops at one. */
  setTabStop(stop: boolean): void {
    const widget = this.#widget;
    widget.claimAttribute('tabindex', (this.#tabIndexWhenEnabled = stop ? '0' : '-1'));
    if (!widget.effectivelyDisabled) writeAttribute(widget, 'tabindex', this.#tabIndexWhenEnabled);
  }

  drawLabel(cx: DrawCx, color?: Color): void {
    const key = this.#accessKey;
    cx.content(color, key && cx.accessKey(key) ? key : undefined);
  }

  /** Listens for `click`, in the capture phase. */
  handleEvent(click: Event): void {
    if (!this.#widget.effectivelyDisabled) return;
    click.stopImmediatePropagation();
    click.preventDefault();
  }
}
