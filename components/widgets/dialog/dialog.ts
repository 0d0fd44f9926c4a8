import { nothing } from 'lit';
import { create } from '../../../core/base/dom.js';
import { phrase } from '../../../core/base/phrases.js';
import { inset } from '../../../core/base/rect.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { attribute, flag, keyword, text, writeAttribute } from '../../../core/element/attribute.js';
import { serveReactProps } from '../../../core/element/react-props.js';
import { Widget } from '../../../core/element/widget.js';
import { afterDispatch } from '../../../core/input/default-action.js';
import { watchDoubleClicks } from '../../../core/layers/double-click.js';
import { Layer } from '../../../core/layers/layer.js';
import { isUsable, itemsIn } from '../../../core/navigation/items.js';
import { createPart } from '../../parts/part.js';
import { fromStart } from '../../rows/boxes.js';
import '../scroll/index.js';
import { keepInSight } from './in-sight.js';
import { dialogStyles, MARGIN, TITLE_ROW, TITLE_SIZE } from './styles.js';
import { mirrorLabel } from '../../../core/controls/findable-label.js';

/**
 * A window above the page, built on the native `<dialog>`.
 *
 * @tag ui-dialog
 * @slot - The content. It scrolls if it does not fit.
 * @slot footer - Buttons, in a row at the end.
 * @fires cancel - The user asked to close it. Prevent this to keep it open.
 * @fires close - It closed.
 * @cssprop --ui-backdrop - What covers the page behind it.
 * @cssprop --ui-dialog-width - Its width.
 */
export class Dialog extends Widget {
  static override styles = dialogStyles;

  /** Its title and accessible name. */
  @attribute(text) label!: string;
  /** Whether it shows. Setting it opens it as a modal. */
  @attribute(flag) open!: boolean;
  /** The key of the store that `open` is bound to, both ways. */
  @attribute(text) model!: string;
  /** `clear` leaves the page undimmed, though it still takes no input. */
  @attribute(keyword('dim', 'clear')) backdrop!: 'dim' | 'clear';
  /** What closes it: Escape and its close button; also a click outside; or only script. */
  @attribute(keyword('closerequest', 'any', 'none'), 'closedby') closedBy!: 'closerequest' | 'any' | 'none';

  readonly #window = createPart('ui-part', 'window', (cx) => this.#drawWindow(cx));
  readonly #body = create('ui-scroll', {}, create('slot'));
  readonly #closer = createPart('ui-part-button', 'close', (cx) => {
    cx.frame(cx.rect, 'invisible-button');
    cx.mark(inset(cx.rect, (cx.rect.width - cx.sizes.checkBox) / 2), 'cross');
  });
  readonly #dialog = create('dialog', {}, this.#window);
  readonly #layer = new Layer(this.#dialog, (cause) => this.#onDismiss(cause));
  #showing: AbortController | undefined;
  #modal = true;
  /** `returnValue` has been set since it last closed. */
  #hasAnswer = false;

  constructor() {
    super();
    this.keepEarlyProperties('returnValue');
    const dialog = this.#dialog;
    // The close button comes last, so that the content gets the first focus.
    this.#window.append(this.#body, create('slot', { name: 'footer' }), this.#closer);
    this.#closer.addEventListener('click', () => this.requestClose());
    dialog.addEventListener('cancel', (event) => {
      // A file input's own `cancel` bubbles up to here.
      if (event.target !== dialog) return;
      if (this.closedBy === 'none' || !this.#mayClose(event.cancelable)) event.preventDefault();
      else if (this.open) this.#settleAnswer();
    });
    dialog.addEventListener('close', () => {
      this.open = dialog.open;
      if (!dialog.open) this.#closed();
      this.dispatchEvent(new Event('close'));
    });
    this.addEventListener('submit', this.#onSubmit);
    serveReactProps(this, 'onCancel', 'onClose');
  }

  /** What `close` was given, or the value of the button that submitted a `<form method="dialog">` in it. It is '' after closing with neither. */
  get returnValue(): string {
    return this.#dialog.returnValue;
  }

  set returnValue(value: string) {
    this.#dialog.returnValue = value;
    this.#hasAnswer = true;
  }

  /** Opens it, and makes the rest of the page inert. */
  showModal(): void {
    this.#openAs(true);
  }

  /** Opens it, and leaves the page usable. */
  show(): void {
    this.#openAs(false);
  }

  /** Closes it, and sets `returnValue` if one is given. */
  close(returnValue?: string): void {
    if (this.open && returnValue !== undefined) this.returnValue = returnValue;
    this.open = false;
  }

  /** Closes it as Escape does: unless a listener prevents `cancel`. */
  requestClose(returnValue?: string): void {
    if (this.open && this.#mayClose(true)) this.close(returnValue);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    watchDoubleClicks();
    // Removal takes a modal out of the top layer, but leaves it marked as open.
    this.#dialog.removeAttribute('open');
    // By then its content has been upgraded, and can take focus.
    queueMicrotask(() => this.#sync());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#closed();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    writeAttribute(this.#dialog, 'aria-label', this.label || null);
    writeAttribute(this.#dialog, 'closedby', this.closedBy === 'none' ? 'none' : null);
    this.#closer.hidden = this.closedBy === 'none';
    this.#window.requestDraw();
    if (name === 'open' && this.renderRoot) this.#sync();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#dialog);
    return root;
  }

  protected override render(): unknown {
    return nothing;
  }

  protected override updated(): void {
    mirrorLabel(this.#window, this.label);
    writeAttribute(this.#closer, 'aria-label', phrase(this, 'close', 'Close'));
  }

  #openAs(modal: boolean): void {
    if (!this.isConnected)
      throw new DOMException(
        `<${this.localName}> must be in a document before it opens.`,
        'InvalidStateError',
      );
    if (!this.open) this.#modal = modal;
    this.open = true;
    this.#sync();
  }

  #sync(): void {
    const dialog = this.#dialog;
    if (!this.open) this.#modal = true;
    if (this.open === dialog.open) return;
    if (!this.open) {
      this.#settleAnswer();
      dialog.close();
      return this.#closed();
    }
    if (!this.isConnected) return;
    // What has not rendered its slot yet hides its content from the browser's search for something to focus.
    for (const each of [this.#window, this.#body, ...this.querySelectorAll('*')])
      if (each instanceof Widget && !each.hasUpdated) each.renderNow();
    // The browser may have closed it a moment ago, and not yet have said so.
    this.#closed();
    // As with a native one, Escape closes one that is not modal only if `closedby` says so.
    const isDismissible = this.hasAttribute('closedby') && this.closedBy !== 'none';
    this.#layer.open({ kind: this.#modal || isDismissible ? 'dialog' : 'modeless' });
    keepInSight(dialog, (this.#showing = new AbortController()).signal);
    if (this.#modal) dialog.showModal();
    else dialog.show();
    this.#focusContent();
  }

  #closed(): void {
    this.#showing?.abort();
    this.#layer.close();
  }

  #onDismiss(cause: 'escape' | 'outside'): void {
    if (cause === 'escape' ? this.closedBy !== 'none' : this.closedBy === 'any') this.requestClose();
  }

  /** A native dialog keeps the answer of the time before, so Cancel would read as a confirmation. */
  #settleAnswer(): void {
    if (!this.#hasAnswer) this.#dialog.returnValue = '';
    this.#hasAnswer = false;
  }

  /** Only Chromium looks through slots for something to focus. */
  #focusContent(): void {
    const items = itemsIn(this.#dialog, () => false).filter(isUsable);
    (
      this.querySelector<HTMLElement>('[autofocus]') ??
      items.find(({ tabIndex, shadowRoot }) => tabIndex >= 0 || shadowRoot?.delegatesFocus)
    )?.focus();
  }

  #mayClose(cancelable: boolean): boolean {
    return this.dispatchEvent(new Event('cancel', { cancelable }));
  }

  /** A form looks for its dialog among its own ancestors, and the native one is in a shadow root. */
  #onSubmit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    const { submitter } = event;
    const method = submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
    if (method?.toLowerCase() !== 'dialog' || form.closest('dialog, ui-dialog') !== this) return;
    afterDispatch(event, () => this.close(submitter?.getAttribute('value') ?? undefined));
  }

  #drawWindow(cx: DrawCx): void {
    const { fontSize } = cx.sizes;
    const row = { ...cx.rect, height: Math.round(fontSize * TITLE_ROW) };
    const margin = Math.round(fontSize * MARGIN);
    cx.frame(cx.rect, 'window');
    const room = fromStart(cx, row, margin, row.width - margin - row.height);
    cx.text(room, this.label, { bold: true, size: Math.round(fontSize * TITLE_SIZE) });
  }
}
