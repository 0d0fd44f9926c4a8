import { css } from 'lit';
import { hidePopover } from '../../../core/base/dom.js';
import { later } from '../../../core/base/timing.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { attribute, keyword, number, text, writeAttribute } from '../../../core/element/attribute.js';
import { guardAttribute } from '../../../core/element/morphs.js';
import { byId, ensureId, TargetLink } from '../../../core/element/target-link.js';
import { Widget } from '../../../core/element/widget.js';
import { modality } from '../../../core/input/modality.js';
import { Layer } from '../../../core/layers/layer.js';
import { layerStack } from '../../../core/layers/stack.js';
import { Anchoring } from '../../popups/anchoring.js';
import { popupStyles } from '../../popups/popup-styles.js';
import { labelFont } from '../../../core/controls/fonts.js';

/** Time for the pointer to cross from the target to the tooltip. */
const LINGER_MS = 150;

/**
 * A short description of another element, shown on hover and on keyboard focus.
 *
 * @tag ui-tooltip
 * @slot - The text.
 */
export class Tooltip extends Widget {
  /** @internal */
  protected static override stateAttributes = ['popover'];

  static override styles = [
    popupStyles,
    css`
      slot {
        ${labelFont}
        display: block;
        max-width: 22em;
        padding: 0.35em 0.7em;
        text-align: start;
        white-space: normal;
        overflow-wrap: break-word;
      }
    `,
  ];

  /** The id of the element that it describes. Defaults to its parent. */
  @attribute(text) for!: string;
  /** The side that it prefers. It flips at the window's edge. */
  @attribute(keyword('top', 'bottom', 'left', 'right')) placement!: 'top' | 'bottom' | 'left' | 'right';
  /** How long the pointer must rest, in milliseconds. */
  @attribute(number(500, 'a number from 0 up', (value) => value >= 0)) delay!: number;

  readonly #anchoring = new Anchoring(this);
  readonly #layer = new Layer(this, () => this.hide());
  readonly #link = new TargetLink(
    () => (this.for ? byId(this, this.for) : this.parentElement),
    (target, signal) => this.#bind(target, signal),
  );
  #cancelTimer: (() => void) | undefined;

  constructor() {
    super();
    this.addEventListener('pointerenter', () => this.#cancelTimer?.());
    // The browser reports late that the pointer has left a tooltip which closed under it. That must not cancel its next showing.
    this.addEventListener('pointerleave', () => this.open && this.#linger());
    this.addEventListener('beforetoggle', ({ newState }) => newState === 'closed' && this.#stop());
    // Inside its target, a click on it is not a click on the target.
    this.addEventListener('click', (event) => {
      event.preventDefault();
      event.stopPropagation();
    });
  }

  /** It is showing. */
  get open(): boolean {
    return this.#layer.isOpen;
  }

  /** Shows it at once. */
  show(): void {
    const { target } = this.#link;
    this.#cancelTimer?.();
    if (this.open || !target || this.hasAttribute('disabled') || !this.textContent.trim()) return;
    // Only one shows at a time.
    openTooltip()?.hide();
    this.#layer.open({ kind: 'tooltip' });
    this.performUpdate();
    this.showPopover();
    void this.#anchoring.start(target, { placement: this.placement, gap: 6 });
  }

  /** Hides it. */
  close(): void {
    this.hide();
  }

  /** The same as `close()`. */
  hide(): void {
    this.#stop();
    hidePopover(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    writeAttribute(this, 'popover', 'manual');
    this.offerAttribute('role', 'tooltip');
    this.#link.start();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#link.stop();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'for' && this.hasUpdated && this.isConnected) this.#link.start();
  }

  override draw(cx: DrawCx): void {
    cx.frame(cx.rect, 'popup');
    // Not dimmed in a disabled widget, where it may say why that is disabled.
    cx.content(cx.colors.text);
  }

  #bind(target: HTMLElement, signal: AbortSignal): void {
    if (!this.id) this.claimAttribute('id', ensureId(this));
    const { id } = this;
    const ids = (): string[] => target.getAttribute('aria-describedby')?.split(/\s+/) ?? [];
    const list = (all: string[]): void => writeAttribute(target, 'aria-describedby', all.join(' ') || null);
    const describe = (): void => list([...new Set([...ids(), id])]);
    describe();
    const stopGuarding = guardAttribute(target, 'aria-describedby', describe);
    signal.addEventListener('abort', () => {
      this.hide();
      stopGuarding();
      list(ids().filter((each) => each !== id));
    });
    const onEnter = ({ pointerType, buttons }: PointerEvent): void => {
      this.#cancelTimer?.();
      // It would cover the target's open menu, and take the Escape that is meant for that.
      const onRest = (): unknown => target.matches('[aria-haspopup][aria-expanded=true]') || this.show();
      if (pointerType !== 'touch' && buttons === 0)
        this.#cancelTimer = later(onRest, openTooltip() ? 0 : this.delay);
    };
    target.addEventListener('pointerenter', onEnter, { signal });
    target.addEventListener('pointerleave', () => this.#linger(), { signal });
    target.addEventListener('pointerdown', (event) => event.target !== this && this.hide(), { signal });
    target.addEventListener('focusin', (event) => this.#onFocus(event), { signal });
    target.addEventListener('focusout', () => this.hide(), { signal });
  }

  #onFocus(event: FocusEvent): void {
    if (!modality().focusShows(event.composedPath()[0] as Element)) return;
    try {
      this.show();
    } catch {
      // A popover that is closing has given focus back, and no other may open until it is done.
      this.#stop();
      this.#cancelTimer = later(() => this.show());
    }
  }

  #linger(): void {
    this.#cancelTimer?.();
    const { target } = this.#link;
    if (this.open && !(target?.matches(':focus') && modality().focusShows(target)))
      this.#cancelTimer = later(() => this.hide(), LINGER_MS);
  }

  #stop(): void {
    this.#cancelTimer?.();
    this.#anchoring.stop();
    this.#layer.leave();
  }
}

function openTooltip(): Tooltip | undefined {
  const elements = layerStack()
    .ownLayers()
    .map(({ element }) => element);
  return elements.find((element) => element instanceof Tooltip);
}
