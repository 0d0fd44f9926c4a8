import { css, type CSSResultGroup, nothing, type PropertyValues } from 'lit';
import { create } from '../../core/base/dom.js';
import type { Rect } from '../../core/base/rect.js';
import type { DrawCx } from '../../core/draw/draw-cx.js';
import { attribute, flag, text, writeAttribute } from '../../core/element/attribute.js';
import { Control } from '../../core/element/control.js';
import { serveReactProps } from '../../core/element/react-props.js';
import { ReferencedText } from '../../core/element/referenced-text.js';
import { boxOf } from '../rows/boxes.js';
import { controlFont } from '../../core/controls/fonts.js';
import { labelInset, oneRow, textPadding } from '../rows/label-styles.js';
import { inkless } from '../../core/controls/findable-label.js';

/** A box with a label at its start, whose role and focus belong to an element inside it. */
export abstract class Field extends Control {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  static override styles: CSSResultGroup = [
    Control.styles,
    oneRow,
    css`
      .row {
        ${controlFont}
        position: absolute;
        inset: 0;
        display: flex;
        /* The page's. The field's own is in the margins of what follows. */
        padding-inline: inherit;
      }
      /* Takes the room in which the label is drawn. */
      .label {
        flex: none;
        width: var(--_ui-label-room, auto);
        max-width: var(--_ui-label-room, calc(50% - ${textPadding}));
        margin-inline: ${labelInset} var(--_ui-flush, calc(0.7em - ${textPadding}));
        ${inkless}
        align-self: center;
        max-height: 100%;
        &:empty {
          display: none;
        }
      }
    `,
  ];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label', 'aria-labelledby', 'aria-describedby', 'tabindex'];
  }

  /** Drawn at the start of the box. It is also the accessible name. */
  @attribute(text) label!: string;
  /** Shown while it has no value. */
  @attribute(text) placeholder!: string;
  /** Shows that several objects differ, until the user gives them one value. */
  @attribute(flag) mixed!: boolean;
  /** It must have a value for its form to be submitted. */
  @attribute(flag) required!: boolean;

  /** @internal */
  protected readonly row = Object.assign(create('div'), { className: 'row' });
  readonly #labelRoom = this.row.appendChild(create('span', { class: 'label', 'aria-hidden': 'true' }));
  readonly #references = new ReferencedText(this, () => this.syncName());

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#references.stop();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    this.requestUpdate();
  }

  protected override get holdsFocus(): boolean {
    return false;
  }

  /** Its name and its other states are on the element inside it. @internal */
  protected override ownAttribute(name: string): string | null | undefined {
    return name === 'aria-disabled' ? super.ownAttribute(name) : null;
  }

  protected override get validityAnchor(): HTMLElement | undefined {
    return this.renderRoot ? this.ariaTarget : undefined;
  }

  protected override applyName(labelText: string): void {
    const { label, description } = this.#references.read();
    const name = label || this.ariaLabel || labelText || this.label;
    writeAttribute(this.ariaTarget, 'aria-label', name || null);
    writeAttribute(this.ariaTarget, 'aria-description', description || null);
  }

  /** @internal */
  protected override listen(): void {
    super.listen();
    serveReactProps(this, 'onInvalid');
  }

  /** Draws its frame and label, and returns the frame's box. */
  protected drawBox(cx: DrawCx, kind: 'edit-box' | 'button', height: number = cx.rect.height): Rect {
    const box = { ...cx.labelColumn(this.label), height };
    cx.frame(box, kind, this.showsError ? 'error' : 'default');
    cx.focusRing(box);
    if (!this.label || cx.dense) return box;
    const onFill = kind === 'button' && cx.variant;
    const color = cx.disabled ? cx.textColor : onFill ? cx.colors.onButton : cx.colors.mutedText;
    const { labelBox } = this;
    // Its own box is rounded, which can take it off the value's baseline.
    cx.text(this.isOneLine ? { ...labelBox, y: 0, height } : labelBox, this.label, { color });
    return box;
  }

  /** @internal */
  protected get isOneLine(): boolean {
    return true;
  }

  /** Reads layout. */
  protected get labelBox(): Rect {
    return boxOf(this.#labelRoom);
  }

  /** The parts are there from the first connection, so that `focus()` works before the first render. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.row);
    return root;
  }

  protected override render(): unknown {
    return nothing;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    // A problem that was found before the first connection has no anchor, which older Chromium needs to focus it.
    if (!this.hasUpdated) this.syncValidity();
    if (this.#labelRoom.textContent !== this.label) this.#labelRoom.textContent = this.label;
  }
}
