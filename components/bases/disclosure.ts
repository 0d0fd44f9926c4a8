import { nothing } from 'lit';
import { create } from '../../core/base/dom.js';
import { phrase } from '../../core/base/phrases.js';
import type { Rect } from '../../core/base/rect.js';
import { mirrorLabel } from '../../core/controls/findable-label.js';
import type { DrawCx } from '../../core/draw/draw-cx.js';
import { attribute, flag, text, writeAttribute } from '../../core/element/attribute.js';
import { serveReactProps } from '../../core/element/react-props.js';
import { Widget } from '../../core/element/widget.js';
import { afterDispatch } from '../../core/input/default-action.js';
import { createPart } from '../parts/part.js';
import { fromStart, middle } from '../rows/boxes.js';
import { drawLeadingIcon } from '../rows/icons.js';
import { showInvalidInside } from './invalid-inside.js';

/** A heading that shows and hides a body. It follows `<details>`. */
export abstract class Disclosure extends Widget {
  /** The heading. */
  @attribute(text) label!: string;
  /** An SVG before the heading, as for `<ui-icon src>`. */
  @attribute(text) icon!: string;
  /** Whether the content shows. */
  @attribute(flag) open!: boolean;
  /** The key of the store that `open` is bound to, both ways. */
  @attribute(text) model!: string;

  /** @internal */
  protected readonly header = createPart('ui-part-button', 'header', (cx) => this.drawHeader(cx));
  /** @internal */
  protected readonly body = create('div', { id: 'body' });
  #announcedOpen: boolean | undefined;
  #revealed = false;

  constructor() {
    super();
    this.header.setAttribute('aria-controls', 'body');
    this.header.addEventListener('click', (event) =>
      afterDispatch(event, () => {
        this.open = !this.expanded;
        this.reveal(false);
      }),
    );
    // Find-in-page and links to what is inside open it.
    this.body.addEventListener('beforematch', () => (this.open = true));
    this.#sync();
  }

  /** Focuses its heading. */
  override focus(options?: FocusOptions): void {
    this.header.focus(options);
  }

  /** Shows the body whatever `open` is, for a filter that has found something in it. @internal */
  reveal(revealed: boolean): void {
    if (revealed === this.#revealed) return;
    this.#revealed = revealed;
    this.#sync();
    this.requestUpdate();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    // Focus that was inside would fall back to the top of the page.
    if (name === 'open' && !this.open && this.contains((this.getRootNode() as Document).activeElement))
      this.focus();
    this.#sync();
  }

  /** @internal */
  protected get expanded(): boolean {
    return this.open || this.#revealed;
  }

  /** @internal */
  protected abstract drawHeader(cx: DrawCx): void;

  /** Draws the chevron in the first `indent` pixels, and the icon and label after them. @internal */
  protected drawHeading(cx: DrawCx, indent: number, endRoom: number = 0): void {
    const { rect } = cx;
    const closed = cx.rtl ? 'chevron-left' : 'chevron-right';
    const side = Math.min(cx.sizes.checkBox, indent - 2);
    cx.mark(middle(this.chevronColumn(cx, rect, indent), side), this.expanded ? 'chevron-down' : closed);
    const start = indent + drawLeadingIcon(cx, rect, indent, this.icon, cx.textColor);
    cx.text(fromStart(cx, rect, start, rect.width - start - endRoom), this.label, { bold: true });
  }

  /** A narrow indent has room for the chevron only if that stands back from the label. @internal */
  protected chevronColumn(cx: DrawCx, rect: Rect, indent: number): Rect {
    return fromStart(cx, rect, indent < cx.sizes.checkBox ? -2 : 0, indent);
  }

  protected override listen(): void {
    super.listen();
    serveReactProps(this, 'onToggle');
    showInvalidInside(
      this,
      () => {
        if (this.expanded) return false;
        this.reveal(true);
        return true;
      },
      (wasReported) => {
        this.open ||= wasReported;
        this.reveal(false);
      },
    );
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.header, this.body);
    return root;
  }

  protected override render(): unknown {
    return nothing;
  }

  protected override updated(): void {
    this.#sync();
    const was = this.#announcedOpen ?? this.open;
    this.#announcedOpen = this.open;
    if (was === this.open) return;
    const [oldState, newState] = was ? ['open', 'closed'] : ['closed', 'open'];
    this.dispatchEvent(new ToggleEvent('toggle', { oldState, newState }));
  }

  #sync(): void {
    const { header, expanded } = this;
    writeAttribute(header, 'aria-label', this.label || phrase(this, 'details', 'Details'));
    writeAttribute(header, 'aria-expanded', expanded);
    writeAttribute(this.body, 'hidden', expanded ? null : 'until-found');
    mirrorLabel(header, this.label);
    header.requestDraw();
  }
}
