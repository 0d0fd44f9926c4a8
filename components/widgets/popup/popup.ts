import { css } from 'lit';
import { hidePopover } from '../../../core/base/dom.js';
import { flatParent } from '../../../core/base/flat-tree.js';
import { isElement } from '../../../core/base/nodes.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { attribute, flag, keyword, text } from '../../../core/element/attribute.js';
import { Widget } from '../../../core/element/widget.js';
import { focusWithin } from '../../../core/layers/focus-return.js';
import { Layer } from '../../../core/layers/layer.js';
import { Anchoring } from '../../popups/anchoring.js';
import { popupStyles } from '../../popups/popup-styles.js';
import { outsideRows } from '../../rows/label-styles.js';

const SIDES = ['bottom', 'top', 'left', 'right'] as const;
type Placement = `${(typeof SIDES)[number]}${'-start' | '' | '-end'}`;
const placements = SIDES.flatMap((side) => [`${side}-start`, side, `${side}-end`]) as [
  Placement,
  ...Placement[],
];

/**
 * A panel in the top layer, beside the widget that opens it. It is for the pop-ups of custom widgets.
 *
 * @tag ui-popup
 * @slot - Widgets and any other content.
 * @fires {ToggleEvent} toggle - It has opened or closed.
 */
export class Popup extends Widget {
  static override styles = [
    popupStyles,
    css`
      :host {
        ${outsideRows}
        flex-direction: column;
        cursor: auto;
      }
      :host(:popover-open) {
        display: flex;
      }
      :host([popover]) {
        padding: 4px;
      }
      :host(:not([popover])) {
        display: none;
      }
      /* The padding leaves room for focus rings. */
      slot {
        display: block;
        padding: 4px;
      }
      :host(:state(ui-cramped)) slot {
        overflow: auto;
      }
    `,
  ];

  /** Its accessible name. */
  @attribute(text) label!: string;
  /** Its side of the anchor, and which ends line up. It flips and shifts to stay in sight. */
  @attribute(keyword(...placements)) placement!: Placement;
  /** Makes it at least as wide as its anchor. */
  @attribute(flag) matchWidth!: boolean;
  /** Leaves focus where it is on opening, as the list under a text field does. */
  @attribute(flag) keepFocus!: boolean;

  readonly #anchoring = new Anchoring(this, () => this.#scrollIfCramped());
  readonly #layer = new Layer(this, () => this.hide());

  constructor() {
    super();
    this.addEventListener('beforetoggle', ({ newState }) => newState === 'closed' && this.#closed());
    // They would reach the widget that holds it, as if they were its own.
    for (const type of ['click', 'pointerdown'])
      this.addEventListener(type, (event) => event.stopPropagation());
  }

  /** Whether it shows. */
  get open(): boolean {
    return this.#layer.isOpen;
  }

  /** Opens it beside `anchor`, which defaults to the element that holds it. Resolves once it is in its place. */
  async show(anchor: Element | null = this.parentElement ?? flatParent(this)): Promise<void> {
    if (!this.isConnected || !isElement(anchor))
      throw new TypeError(`<${this.localName}> opens only in a document, and beside an element`);
    if (this.open || this.effectivelyDisabled) return;
    this.renderNow();
    this.#layer.open({ kind: 'popup', owner: anchor });
    this.showPopover();
    // A listener for `beforetoggle` may have prevented it.
    if (!this.matches(':popover-open')) return this.#layer.leave();
    const placed = this.#anchoring.start(anchor, { placement: this.placement, matchWidth: this.matchWidth });
    if (!this.keepFocus && !this.matches(':focus-within') && !focusWithin(this)) {
      this.tabIndex = -1;
      this.focus({ preventScroll: true });
    }
    await placed;
  }

  /** Closes it. If focus is inside, it goes back to where it was. */
  close(): void {
    this.hide();
  }

  /** The same as `close()`. */
  hide(): void {
    hidePopover(this);
  }

  /** Shows or hides it. */
  async toggle(anchor?: Element): Promise<void> {
    if (this.open) this.hide();
    else await this.show(anchor);
  }

  override connectedCallback(): void {
    // An automatic popover would close on the press on its anchor, and open again on the click.
    this.offerAttribute('popover', 'manual');
    this.offerAttribute('role', 'dialog');
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#closed();
  }

  override draw(cx: DrawCx): void {
    cx.frame(cx.rect, 'popup');
  }

  protected override disabledChanged(): void {
    if (this.effectivelyDisabled) this.hide();
  }

  protected override updated(): void {
    this.offerAttribute('aria-label', this.label || null);
  }

  /** A scroll container has a surface of its own, so it is one only when it must be. */
  #scrollIfCramped(): void {
    if (this.scrollHeight > this.clientHeight + 1 || this.scrollWidth > this.clientWidth + 1)
      this.setState('ui-cramped', true);
  }

  #closed(): void {
    if (!this.open) return;
    this.#anchoring.stop();
    this.setState('ui-cramped', false);
    this.#layer.close();
  }
}
