import { css } from 'lit';
import { isRtl } from '../../../core/base/dom.js';
import { attribute, flag } from '../../../core/element/attribute.js';
import { afterDispatch } from '../../../core/input/default-action.js';
import { keepKey } from '../../../core/input/keep-key.js';
import { isComposing, keyOf, plainKey } from '../../../core/input/keys.js';
import { keystrokeOf, TypeAhead } from '../../../core/input/type-ahead.js';
import { FocusReturn } from '../../../core/layers/focus-return.js';
import { Bar } from '../../bases/bar/bar.js';
import { iconRoom } from '../../rows/icons.js';
import { choose } from '../menu/choose.js';
import { MenuItem, updateItemsIn } from '../menu/menu-item.js';

/**
 * An application's row of menus. It is one tab stop, and the items that do not fit go into an overflow menu.
 *
 * @tag ui-menu-bar
 * @slot - `<ui-menu-item>` elements, each with a `<ui-menu>` inside.
 * @fires {MenuSelectEvent} ui-select - The user chose an item.
 */
export class MenuBar extends Bar {
  static override styles = [
    Bar.styles,
    css`
      ::slotted([icon]:not([icon=''])) {
        --_ui-icon-room: ${iconRoom};
      }
    `,
  ];

  /** Makes the `shortcut` of every item in it a key that chooses that item. */
  @attribute(flag) bindShortcuts!: boolean;

  readonly #typeAhead = new TypeAhead();
  /** What had focus before the user reached for the bar, unless that was by Tab. */
  #cameFrom: FocusReturn | null = null;
  /** The browser closes a menu on the release, before the click that would open it again. */
  #openAtPress: HTMLElement | undefined;

  constructor() {
    super('menu');
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.offerAttribute('role', 'menubar');
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'bind-shortcuts') updateItemsIn(this);
  }

  /** @internal */
  protected allItems(): MenuItem[] {
    return [...this.children].filter((child) => child instanceof MenuItem);
  }

  /** @internal */
  protected override listen(): void {
    super.listen();
    this.addEventListener('pointerdown', () => (this.#openAtPress = this.#opened));
    this.addEventListener('pointermove', (event) => this.#onPointerMove(event));
    this.addEventListener('click', (event) => this.#onClick(event));
    this.addEventListener('keydown', (event) => this.#onKey(event));
    this.addEventListener('focusin', ({ relatedTarget }) => {
      if (!this.contains(relatedTarget as Node))
        this.#cameFrom = relatedTarget && new FocusReturn(this, [relatedTarget as Element]);
    });
    this.addEventListener('keyup', (event) => keyOf(event) === 'Tab' && (this.#cameFrom = null));
    // Before the app's listeners, whose command is about what the user was working on.
    this.addEventListener('ui-select', () => this.#giveFocusBack(), { capture: true });
  }

  /** The item of the row whose menu shows. */
  get #opened(): HTMLElement | undefined {
    return this.overflow.open ? this.overflow.more : this.allItems().find(({ submenu }) => submenu?.open);
  }

  #giveFocusBack(): boolean {
    if (!this.matches(':focus-within')) return false;
    this.#cameFrom?.restore();
    return !this.matches(':focus-within');
  }

  /** Focuses an item, and opens its menu in place of any other. */
  #open(item: HTMLElement, takeFocus: boolean): void {
    for (const { submenu } of this.allItems()) if (submenu?.parentElement !== item) submenu?.close();
    if (!this.overflow.holds(item) && item !== this.overflow.more) this.overflow.hide();
    item.focus({ preventScroll: true });
    if (item instanceof MenuItem) item.submenu?.showBeside(item, takeFocus);
    else this.showOverflow();
  }

  #onPointerMove(event: PointerEvent): void {
    const [item, opened] = [this.itemOf(event), this.#opened];
    if (!item || !opened || event.pointerType === 'touch' || item === opened || item.ariaDisabled) return;
    const { submenu } = item as MenuItem;
    if (!submenu?.open && (submenu || item === this.overflow.more || this.overflow.holds(item)))
      this.#open(item, !this.overflow.holds(item));
  }

  #onClick(event: MouseEvent): void {
    const item = this.itemOf(event);
    if (!(item instanceof MenuItem)) return;
    const closes = item.inBar && event.detail > 0 && (item === this.#openAtPress || item.submenu?.open);
    afterDispatch(event, () => {
      if (!item.submenu) choose(item);
      else if (!closes) this.#open(item, true);
      else item.submenu.close();
    });
  }

  #onKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || isComposing(event)) return;
    const key = plainKey(event);
    const [item, opened] = [this.itemOf(event), this.#opened];
    const inRow = item !== undefined && !this.overflow.holds(item);
    const submenu = item instanceof MenuItem ? item.submenu : null;
    const opening = inRow ? /^Arrow(Down|Up)$/.test(key) : key === (isRtl(this) ? 'ArrowLeft' : 'ArrowRight');
    if (item && submenu && opening) {
      this.#open(item, true);
      if (key === 'ArrowUp') submenu.reachableItems.at(-1)?.focus();
    } else if (opened && /^Arrow(Left|Right)$/.test(key)) {
      // No menu had a use for it, so it goes to the next one along that can open.
      let next = this.itemAfterKey(opened, event);
      while (next?.ariaDisabled === 'true' && next !== opened) next = this.itemAfterKey(next, event);
      if (next) this.#open(next, true);
    } else if (key === 'Escape' && inRow) {
      if (opened || !this.#giveFocusBack()) return;
      keepKey(event);
    } else if (!item || !this.#steer(item, event)) return;
    event.preventDefault();
  }

  #steer(item: HTMLElement, event: KeyboardEvent): boolean {
    const items = this.itemsOf(this.overflow.holds(item));
    const keystroke = keystrokeOf(event);
    if (this.#typeAhead.takes(keystroke)) {
      const labelAt = (index: number): string | null => (items[index] as MenuItem).text ?? null;
      items[this.#typeAhead.type(keystroke, items.length, items.indexOf(item), labelAt)]?.focus();
    } else if (/^(Enter| )$/.test(plainKey(event))) {
      if (item === this.overflow.more) return false;
      item.click();
    } else {
      const next = plainKey(event) ? this.itemAfterKey(item, event) : undefined;
      next?.focus();
      return next !== undefined;
    }
    return true;
  }
}
