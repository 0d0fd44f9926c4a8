import { css, html, type PropertyValues } from 'lit';
import { hidePopover, isRtl } from '../../../core/base/dom.js';
import { deepActiveElement } from '../../../core/base/flat-tree.js';
import { isElement } from '../../../core/base/nodes.js';
import { later } from '../../../core/base/timing.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { attribute, flag, keyword, text, writeAttribute } from '../../../core/element/attribute.js';
import { serveReactProps } from '../../../core/element/react-props.js';
import { byId, TargetLink } from '../../../core/element/target-link.js';
import { Widget } from '../../../core/element/widget.js';
import { Layer } from '../../../core/layers/layer.js';
import { type Anchor, Anchoring, type AnchorOptions } from '../../popups/anchoring.js';
import { contextDetails, type MenuContext } from '../../popups/context.js';
import { popupStyles } from '../../popups/popup-styles.js';
import '../scroll/index.js';
import { MenuController } from './controller.js';
import { CHECK_ROOM, MenuItem, updateItemsIn } from './menu-item.js';
import { bindButton, bindContext, markOpener } from './opener.js';
import { iconRoom } from '../../rows/icons.js';

const PADDING = 4;

/**
 * A list of commands. With `for`, with `popover` or inside an item it pops up. Otherwise it is part of the page.
 *
 * @tag ui-menu
 * @slot - `<ui-menu-item>` and `<ui-separator>` elements.
 * @fires {MenuSelectEvent} ui-select - The user chose an item.
 * @fires toggle - It opened or closed.
 */
export class Menu extends Widget {
  /** @internal */
  protected static override stateAttributes = ['tabindex'];

  static override styles = [
    popupStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        width: max-content;
        min-width: calc(var(--_ui-font-size) * 11);
        outline: none;
        --_ui-check-room: 0em;
        --_ui-icon-room: 0em;
      }
      :host(:state(ui-has-checks)) {
        --_ui-check-room: ${CHECK_ROOM}em;
      }
      :host(:state(ui-has-icons)) {
        --_ui-icon-room: ${iconRoom};
      }
      /* The padding is room for focus rings, which the scroller would clip. */
      ui-scroll {
        padding-block: ${PADDING}px;
        padding-inline-start: ${PADDING}px;
        scroll-padding: ${PADDING}px;
        &:not(:state(ui-bar-down)) {
          padding-inline-end: ${PADDING}px;
        }
      }
      /* A menu that stands in the page passes scrolling on. */
      :host([popover]) ui-scroll {
        overscroll-behavior: contain;
      }
    `,
  ];

  /** The id of the element that opens it. */
  @attribute(text) for!: string;
  /** Whether that element is its button, or has it as a context menu. */
  @attribute(keyword('click', 'contextmenu')) trigger!: 'click' | 'contextmenu';
  /** Its accessible name. Defaults to the text of what opens it. */
  @attribute(text) label!: string;
  /** Makes the `shortcut` of every item in it a key that chooses that item. */
  @attribute(flag) bindShortcuts!: boolean;

  readonly #controller = new MenuController(this);
  readonly #anchoring = new Anchoring(this);
  readonly #layer = new Layer(this, () => this.close());
  readonly #link = new TargetLink(
    () => (this.for ? byId(this, this.for) : this.parentItem),
    (target, signal) => {
      if (!this.for) markOpener(target, this, signal);
      else (this.trigger === 'click' ? bindButton : bindContext)(target, this, signal);
      this.requestUpdate();
    },
  );
  #placing = false;
  #context: MenuContext | null = null;

  constructor() {
    super();
    this.addEventListener('beforetoggle', this.#onToggle);
    this.addEventListener('focusin', () => this.#syncTabStop());
    serveReactProps(this, 'onBeforeToggle', 'onToggle');
  }

  /** Whether it has popped up. */
  get open(): boolean {
    return this.matches(':popover-open');
  }

  /** What it was last opened on as a context menu. It is there by `beforetoggle`, in time to change the items. */
  get context(): MenuContext | null {
    return this.#context;
  }

  /** @internal */
  get opener(): HTMLElement | null {
    return this.#link.target;
  }

  /** @internal */
  get area(): HTMLElement | null | undefined {
    return this.for && this.trigger === 'contextmenu' ? this.#link.target : undefined;
  }

  /** @internal */
  takeContext(event: Event): void {
    const root = this.getRootNode();
    const element = (event.composedPath() as Element[]).find((each) => each.getRootNode?.() === root)!;
    this.#context = { element, ...contextDetails.get(event)?.().row };
  }

  /** @internal */
  get parentItem(): MenuItem | null {
    return this.parentElement?.localName === 'ui-menu-item' ? (this.parentElement as MenuItem) : null;
  }

  /** @internal */
  get reachableItems(): MenuItem[] {
    return this.#items.filter((item) => item.reachable);
  }

  /** Pops it up beside an element or at a point of the window, and focuses its first item. */
  show(anchor: Anchor | null = this.#link.target): void {
    if (!this.isConnected)
      throw new DOMException(
        `<${this.localName}> must be in a document before it opens.`,
        'InvalidStateError',
      );
    if (!anchor)
      throw new TypeError(`<${this.localName}>.show() needs an element or a point, as it has no "for"`);
    this.offerAttribute('popover', 'auto');
    this.#context = null;
    this.showBeside(anchor, true);
  }

  /** Closes it, and gives focus back if it has it. */
  close(): void {
    hidePopover(this);
  }

  /** The same as `close()`. */
  hide(): void {
    this.close();
  }

  /** @internal */
  showBeside(anchor: Anchor, takeFocus: boolean): void {
    if (this.effectivelyDisabled || !this.isConnected) return;
    this.performUpdate();
    this.renderRoot.querySelector('ui-scroll')!.renderNow();
    this.#placing = true;
    this.togglePopover(true);
    this.#placing = false;
    const beside: AnchorOptions = {
      placement: isRtl(this) ? 'left-start' : 'right-start',
      gap: 2,
      skid: -PADDING,
    };
    const below: AnchorOptions = {
      placement: 'bottom-start',
      gap: isElement(anchor) ? 4 : 1,
      closesOutOfView: true,
    };
    void this.#anchoring.start(anchor, this.parentItem?.inBar === false ? beside : below);
    if (takeFocus) (this.reachableItems[0] ?? this).focus({ preventScroll: true });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.offerAttribute('role', 'menu');
    this.claimAttribute('slot', this.parentItem && (this.slot = 'submenu'));
    this.#relink();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#link.stop();
    this.#closed();
    this.#context = null;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if ((name === 'for' || name === 'trigger') && this.renderRoot && this.isConnected) this.#relink();
    if (name === 'bind-shortcuts') updateItemsIn(this);
  }

  override draw(cx: DrawCx): void {
    cx.frame(cx.rect, this.popover === null ? 'frame' : 'popup');
  }

  protected override render(): unknown {
    return html`<ui-scroll><slot @slotchange=${() => this.requestUpdate()}></slot></ui-scroll>`;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const opener = this.trigger === 'click' ? this.#link.target : null;
    const name = this.label || this.parentItem?.text || opener?.ariaLabel || opener?.textContent.trim();
    this.offerAttribute('aria-label', name || null);
    const items = this.#items;
    const hasChecks = items.some(({ type }) => type !== 'normal');
    this.setState('ui-has-checks', hasChecks);
    this.setState(
      'ui-has-icons',
      items.some(({ icon }) => icon),
    );
    for (const item of items) item.leaveRoomForChecks(hasChecks);
    this.#syncTabStop();
  }

  get #items(): MenuItem[] {
    const all = [...this.querySelectorAll('ui-menu-item')];
    return all.filter((item) => item instanceof MenuItem && item.closest('ui-menu') === this);
  }

  #relink(): void {
    if (this.for || this.parentItem) this.offerAttribute('popover', 'auto');
    else this.claimAttribute('popover', null);
    this.#link.start();
  }

  #syncTabStop(): void {
    const items = this.reachableItems;
    const stop =
      items.find((item) => item.matches(':focus-within')) ??
      items.find((item) => item.tabIndex === 0) ??
      items[0];
    for (const item of this.#items) item.setTabStop(item === stop);
    // A press on a separator keeps focus in the menu.
    writeAttribute(this, 'tabindex', this.popover === null ? null : -1);
  }

  #onToggle({ newState, source }: ToggleEvent & { source?: Element | null }): void {
    this.parentItem?.requestDraw();
    if (newState === 'closed') return this.#closed();
    const button = this.trigger === 'click' ? this.#link.target : null;
    const anchor = source ?? this.#link.target ?? deepActiveElement(this.ownerDocument);
    this.#layer.open({ kind: 'popup', owner: button ?? undefined, opener: button });
    // The browser is opening it, for a `popovertarget` button or `showPopover()`.
    if (!this.#placing && anchor)
      this.addEventListener('toggle', () => this.open && this.showBeside(anchor, true), { once: true });
    // A later listener may prevent this event.
    later(() => this.open || this.#layer.leave());
  }

  #closed(): void {
    this.#anchoring.stop();
    this.#controller.reset();
    this.#layer.close();
  }
}
