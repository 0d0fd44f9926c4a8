import { css, html, type PropertyValues } from 'lit';
import { isComment } from '../../../core/base/nodes.js';
import { warnOnce } from '../../../core/base/report.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { attribute, flag, keyword, text, writeAttribute } from '../../../core/element/attribute.js';
import { Interactive } from '../../../core/element/interactive.js';
import { isApple } from '../../../core/input/keys.js';
import { controlStyles } from '../../../core/tokens/own-style.js';
import { fromEnd, fromStart, middle } from '../../rows/boxes.js';
import { controlFont } from '../../../core/controls/fonts.js';
import { rowHeight, rowPadding } from '../../rows/label-styles.js';
import { bindShortcut } from './bindings.js';
import type { ItemList } from './item-list.js';
import { captionOf, parseShortcut, spokenForm } from './shortcut.js';
import { drawLeadingIcon, slottedIcons } from '../../rows/icons.js';

/** In ems. */
export const CHECK_ROOM = 1.4;
const ROLES = { normal: 'menuitem', checkbox: 'menuitemcheckbox', radio: 'menuitemradio' };

/**
 * One command of a `<ui-menu>`. A `<ui-menu>` inside it is its submenu.
 *
 * @tag ui-menu-item
 * @slot - The label.
 */
export class MenuItem extends Interactive {
  /** @internal */
  protected static override stateAttributes = ['aria-checked'];

  static override styles = [
    Interactive.styles,
    controlStyles,
    css`
      :host {
        display: block;
      }
      slot:not([name]) {
        ${controlFont}
        display: flex;
        gap: 0.45em;
        align-items: center;
        min-height: ${rowHeight};
        padding-inline: calc(${rowPadding} + var(--_ui-check-room, 0em) + var(--_ui-icon-room, 0em)) 2em;
        white-space: nowrap;
      }
      /* Takes the room in which the shortcut is drawn. */
      slot:not([name])::after {
        content: attr(data-shortcut);
        margin-inline-start: 1em;
        visibility: hidden;
      }
      :host(:state(ui-in-bar)) slot:not([name]) {
        padding-inline: calc(${rowPadding} + var(--_ui-icon-room, 0em)) ${rowPadding};
      }
      :host(:state(ui-in-bar)) slot:not([name])::after {
        display: none;
      }
    `,
    slottedIcons,
  ];

  /** `checkbox` switches `checked` when it is chosen. `radio` also clears those beside it, up to a separator. */
  @attribute(keyword('normal', 'checkbox', 'radio')) type!: keyof typeof ROLES;
  /** For the types `checkbox` and `radio`. */
  @attribute(flag) checked!: boolean;
  /** An SVG before the label, as for `<ui-icon src>`. */
  @attribute(text) icon!: string;
  /** Shown at its end, such as "Mod+S", where `Mod` is Cmd on a Mac and Ctrl elsewhere. By itself it binds no key. */
  @attribute(text) shortcut!: string;
  /** Makes `shortcut` a key that chooses it, also while its menu is closed. */
  @attribute(flag) bindShortcut!: boolean;

  #checkRoom = 0;
  #isTabStop = false;
  readonly #content = new MutationObserver(() => this.requestUpdate());

  constructor() {
    super();
    this.keepEarlyProperties('value');
    this.claimAttribute('role', Object.values(ROLES).find((role) => role === this.role) ?? null);
    this.#content.observe(this, { childList: true, characterData: true, subtree: true });
  }

  /** What `ui-select` carries. Defaults to its text. @attr */
  get value(): string {
    return this.getAttribute('value') ?? this.text;
  }

  set value(value: string | null) {
    writeAttribute(this, 'value', value);
  }

  /** Its label, without that of its submenu. @internal */
  get text(): string {
    const own = [...this.childNodes].filter((node) => node !== this.submenu && !isComment(node));
    return own
      .map((node) => node.textContent)
      .join('')
      .replace(/\s+/g, ' ')
      .trim();
  }

  /** @internal */
  get submenu(): ItemList<MenuItem> | null {
    return this.querySelector<ItemList<MenuItem>>(':scope > ui-menu');
  }

  /** @internal */
  get enabled(): boolean {
    return !this.effectivelyDisabled && !this.hidden;
  }

  /** The keys stop at a disabled item too, so that a screen reader tells of it, unless its whole menu is disabled. @internal */
  get reachable(): boolean {
    return !this.hidden && !this.#isListDisabled;
  }

  /** It is in the row of a menu bar. @internal */
  get inBar(): boolean {
    return this.hasState('ui-in-bar');
  }

  /** Its bar has put it in the row, or in the overflow menu. @internal */
  placeInBar(overflows: boolean | null): void {
    if (this.inBar === (overflows === false)) return;
    this.submenu?.close?.();
    this.setState('ui-in-bar', overflows === false);
    this.ownStylesChanged();
    this.requestUpdate();
  }

  /** @internal */
  setTabStop(stop: boolean): void {
    this.#isTabStop = stop;
    this.#syncTabIndex();
  }

  /** Its menu has items with a check mark, and the icon goes after those. @internal */
  leaveRoomForChecks(leaves: boolean): void {
    const room = leaves ? CHECK_ROOM : 0;
    if (room !== this.#checkRoom) this.requestDraw();
    this.#checkRoom = room;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.setTabStop(false);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    bindShortcut(this, null);
  }

  override draw(cx: DrawCx): void {
    const { contentRect: rect, sizes } = cx;
    const { padding, checkBox: side } = sizes;
    const { submenu } = this;
    // A theme shows no focus on what is disabled.
    if ((submenu?.open && !cx.focused) || (cx.disabled && this.matches(':focus'))) cx.selection(cx.rect);
    else cx.frame(cx.rect, this.inBar ? 'invisible-button' : 'menu-entry');
    if (this.inBar && this.checked && this.type !== 'normal') cx.selection(cx.rect, 'both');
    else if (this.checked && this.type !== 'normal') {
      const box = middle(fromStart(cx, rect, padding * 0.7, side), side);
      if (this.type === 'checkbox') cx.mark(box, 'check');
      else cx.circle({ x: box.x + side / 2, y: box.y + side / 2 }, side / 5, cx.textColor);
    }
    this.drawLabel(cx);
    drawLeadingIcon(cx, rect, padding + this.#checkRoom * sizes.fontSize, this.icon, cx.textColor);
    if (this.inBar) return;
    if (submenu)
      cx.mark(middle(fromEnd(cx, rect, padding / 3, side), side), cx.rtl ? 'chevron-left' : 'chevron-right');
    const color = cx.disabled ? cx.textColor : cx.colors.mutedText;
    if (!submenu)
      cx.text(fromEnd(cx, rect, padding, rect.width - padding), this.#caption, { color, align: 'end' });
  }

  /** @internal */
  protected override listen(): void {
    super.listen();
    for (const type of ['focus', 'blur'])
      this.addEventListener(type, () => this.enabled || this.requestDraw());
  }

  protected override disabledChanged(): void {
    super.disabledChanged();
    this.requestUpdate();
  }

  /** It keeps its own `tabindex`, which other widgets lose while they are disabled. @internal */
  protected override get holdsFocus(): boolean {
    return false;
  }

  /** @internal */
  protected override ownAttribute(name: string): string | null | undefined {
    return name === 'tabindex' ? this.#ownTabIndex : super.ownAttribute(name);
  }

  protected override render(): unknown {
    return html`<slot data-shortcut=${this.#caption}></slot><slot name="submenu"></slot>`;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const { submenu, type } = this;
    this.offerAttribute('role', ROLES[type]);
    this.offerAttribute('aria-keyshortcuts', spokenForm(this.shortcut, isApple()) || null);
    // Its content would otherwise name it after every item of its submenu too.
    this.offerAttribute('aria-label', submenu && this.text);
    writeAttribute(this, 'aria-checked', type === 'normal' ? null : this.checked);
    this.closest('ui-menu:defined' as 'ui-menu')?.requestUpdate();
    submenu?.requestUpdate?.();
    this.#bind();
    this.#syncTabIndex();
  }

  get #isListDisabled(): boolean {
    return Boolean(this.closest<MenuItem>('ui-menu, ui-menu-bar')?.effectivelyDisabled);
  }

  get #ownTabIndex(): string | null {
    return this.#isListDisabled ? null : this.#isTabStop ? '0' : '-1';
  }

  #syncTabIndex(): void {
    if (this.isConnected) writeAttribute(this, 'tabindex', this.#ownTabIndex);
  }

  get #caption(): string {
    return captionOf(this.shortcut, isApple());
  }

  #bind(): void {
    const asked = this.bindShortcut || this.closest('[bind-shortcuts]') !== null;
    const binds = asked && this.isConnected && this.shortcut !== '' && !this.submenu;
    const shortcut = binds ? parseShortcut(this.shortcut, isApple()) : null;
    if (binds && !shortcut)
      warnOnce(
        `<ui-menu-item shortcut="${this.shortcut}">: expected keys such as Mod+Shift+S, so none is bound.`,
      );
    bindShortcut(this, shortcut);
  }
}

export function updateItemsIn(holder: Element): void {
  for (const item of holder.querySelectorAll('ui-menu-item')) item.requestUpdate?.();
}
