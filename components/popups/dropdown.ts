import { hidePopover } from '../../core/base/dom.js';
import type { Widget } from '../../core/element/widget.js';
import { Layer } from '../../core/layers/layer.js';
import { Anchoring, type AnchorOptions } from './anchoring.js';

/** A field's pop-up. It closes on Escape, on a press elsewhere, and when focus leaves the field. */
export class Dropdown {
  readonly #anchoring: Anchoring;
  readonly #layer: Layer;
  #showing: AbortController | null = null;

  constructor(
    private readonly field: HTMLElement,
    private readonly popup: Widget,
    private readonly onToggle: (open: boolean) => void,
  ) {
    this.#anchoring = new Anchoring(popup);
    this.#layer = new Layer(popup, () => this.hide());
    // An automatic popover would close on the press on its field, and open again on the click.
    popup.popover = 'manual';
    popup.addEventListener('beforetoggle', ({ newState }) => newState === 'closed' && this.#stop());
    // In a label, a click in the pop-up would be passed on to the field.
    popup.addEventListener('click', (event) => {
      event.preventDefault();
      event.stopPropagation();
    });
  }

  get open(): boolean {
    return this.#showing !== null;
  }

  /** Resolves when the pop-up has its place and size. Focus goes back to `opener` when it closes. */
  async show(
    options: AnchorOptions,
    anchor: HTMLElement = this.field,
    opener: HTMLElement = anchor,
  ): Promise<void> {
    if (this.open || !this.field.isConnected) return;
    const { field, popup } = this;
    const { signal } = (this.#showing = new AbortController());
    const onLeave = (): void => {
      this.#layer.leave();
      this.hide();
    };
    this.#layer.open({ kind: 'popup', owner: field, opener });
    // As a native list does, it also closes when the window loses focus.
    field.addEventListener('focusout', onLeave, { signal });
    popup.renderNow();
    popup.showPopover();
    this.onToggle(true);
    await this.#anchoring.start(anchor, { ...options, closesOutOfView: true });
  }

  hide(): void {
    if (this.#stop()) hidePopover(this.popup);
  }

  #stop(): boolean {
    if (!this.#showing) return false;
    this.#showing.abort();
    this.#showing = null;
    this.#anchoring.stop();
    this.onToggle(false);
    this.#layer.close();
    return true;
  }
}
