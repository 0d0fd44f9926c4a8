import { type CSSResultGroup, nothing, type PropertyValues } from 'lit';
import { isRtl } from '../../../core/base/dom.js';
import { SizeWatch } from '../../../core/base/size-watch.js';
import { inNextFrame } from '../../../core/base/timing.js';
import { attribute, text, writeAttribute } from '../../../core/element/attribute.js';
import { Widget } from '../../../core/element/widget.js';
import { keyOf, plainKey } from '../../../core/input/keys.js';
import { Overflow } from './overflow.js';
import { barStyles } from './styles.js';

const WATCHED = ['disabled', 'aria-disabled', 'hidden', 'tabindex'];

/** A row of commands that is one tab stop, with a pop-up for those that do not fit. Its subclass loads `ui-scroll`. */
export abstract class Bar extends Widget {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };
  static override styles: CSSResultGroup = barStyles;

  /** Its accessible name. */
  @attribute(text) label!: string;

  /** @internal */
  protected readonly overflow: Overflow;
  readonly #changes = new MutationObserver((records) => this.#onMutation(records));
  // In a later frame, since a change of sizes in an observer's callback is reported as a loop.
  readonly #sizes = new SizeWatch(() => inNextFrame(this.#fit));
  #stop: HTMLElement | undefined;
  #known: readonly HTMLElement[] = [];

  /** @internal */
  constructor(overflowRole: 'menu' | 'group') {
    super();
    this.overflow = new Overflow(this, overflowRole);
    this.#changes.observe(this, { childList: true, subtree: true, attributeFilter: WATCHED });
  }

  /** Closes whichever of its menus is open. */
  close(): void {
    for (const menu of this.querySelectorAll('ui-menu')) menu.close?.();
    this.overflow.hide();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#takeChildren();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sizes.stop();
    this.overflow.hide();
  }

  /** All that the arrows can reach, usable or not, in order. @internal */
  protected abstract allItems(): HTMLElement[];

  /** @internal */
  protected get vertical(): boolean {
    return false;
  }

  /** The usable items of the pop-up, or of the row with its button. @internal */
  protected itemsOf(inPopup: boolean): HTMLElement[] {
    const { overflow } = this;
    const items = this.allItems().filter((item) => overflow.holds(item) === inPopup && isUsable(item));
    return inPopup || overflow.more.hidden ? items : [...items, overflow.more];
  }

  /** The item that an event is for, not counting any menu that it opens. @internal */
  protected itemOf(event: Event): HTMLElement | undefined {
    const items = [...this.allItems(), this.overflow.more];
    const path = event.composedPath() as HTMLElement[];
    const first = path.find((each) => items.includes(each) || (each !== this.overflow.popup && each.popover));
    return items.find((item) => item === first);
  }

  /** 1 for the arrow that goes on from an item, -1 for the one that goes back, and 0 for any other key. @internal */
  protected stepOfKey(from: HTMLElement, event: KeyboardEvent): number {
    const across = isRtl(this) ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
    const [back, forward] = this.overflow.holds(from) || this.vertical ? ['ArrowUp', 'ArrowDown'] : across;
    return { [back]: -1, [forward]: 1 }[keyOf(event)] ?? 0;
  }

  /** Where a key goes from an item: `undefined` if it is not for moving, or leads nowhere. @internal */
  protected itemAfterKey(from: HTMLElement, event: KeyboardEvent): HTMLElement | undefined {
    const key = keyOf(event);
    const inPopup = this.overflow.holds(from);
    const items = this.itemsOf(inPopup);
    const index = items.indexOf(from);
    if (key === 'Home' || key === 'End') return items.at(key === 'Home' ? 0 : -1);
    const step = this.stepOfKey(from, event);
    if (step === 0) return undefined;
    const to = index + step;
    // A gamepad's arrow does not wrap, so that it can leave.
    return event.isTrusted || inPopup ? items.at(to % items.length) : items[to];
  }

  /** @internal */
  protected showOverflow(): void {
    this.overflow.show();
    this.itemsOf(true)[0]?.focus({ preventScroll: true });
  }

  /** @internal */
  protected override listen(): void {
    super.listen();
    const { overflow } = this;
    const follow = (event: Event): void => this.#syncStop(this.itemOf(event));
    this.addEventListener('focusin', follow);
    overflow.more.addEventListener('focus', follow);
    overflow.more.addEventListener('click', () => (overflow.open ? overflow.hide() : this.showOverflow()));
    overflow.more.addEventListener('keydown', (event) => {
      if (plainKey(event) !== 'ArrowDown' || this.vertical || !event.isTrusted) return;
      event.preventDefault();
      this.showOverflow();
    });
    this.addEventListener('keydown', (event) => {
      // Tab goes on from the button.
      if (keyOf(event) === 'Tab' && !event.defaultPrevented) overflow.hide();
    });
    this.addEventListener('ui-select', () => overflow.hide(), { capture: true });
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(...this.overflow.parts);
    return root;
  }

  protected override render(): unknown {
    return nothing;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.offerAttribute('aria-label', this.label || null);
    this.#takeChildren();
  }

  readonly #fit = (): void => {
    if (!this.isConnected) return;
    this.overflow.fit(this.vertical);
    this.#syncStop();
  };

  #onMutation(records: MutationRecord[]): void {
    const changesRoom = ({ target, attributeName }: MutationRecord): boolean =>
      attributeName ? attributeName === 'hidden' && target.parentNode === this : target === this;
    if (records.some(changesRoom)) this.#takeChildren();
    else this.#syncStop();
  }

  #takeChildren(): void {
    if (!this.isConnected) return;
    this.overflow.takeChildren();
    this.#sizes.follow(this, ...this.children);
    this.#syncStop();
    inNextFrame(this.#fit);
  }

  #syncStop(focused?: HTMLElement): void {
    const { more } = this.overflow;
    const [all, row] = [[...this.allItems(), more], this.itemsOf(false)];
    const wanted = focused && this.overflow.holds(focused) ? more : (focused ?? this.#stop);
    this.#stop = row.find((item) => item === wanted);
    for (const item of all) setTabStop(item, item === (this.#stop ?? row[0]));
    for (const gone of this.#known)
      if (!all.includes(gone) && !gone.closest('ui-toolbar, ui-menu-bar, ui-menu')) setTabStop(gone, true);
    this.#known = all;
  }
}

/** A disabled menu item says for itself whether the keys stop at it. */
function isUsable(item: HTMLElement & { reachable?: boolean }): boolean {
  return (
    (item.reachable ?? !item.matches(':disabled, [aria-disabled=true]')) &&
    !item.closest('[hidden]') &&
    getComputedStyle(item).display !== 'none'
  );
}

interface Roving {
  setTabStop(stop: boolean): void;
}

function setTabStop(item: HTMLElement & Partial<Roving> & { focusability?: Roving }, stop: boolean): void {
  const keeper = item.setTabStop ? item : item.focusability;
  if (keeper) keeper.setTabStop!(stop);
  else writeAttribute(item, 'tabindex', stop ? 0 : -1);
}
