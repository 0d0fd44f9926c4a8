import { css, type PropertyValues } from 'lit';
import { attribute, keyword } from '../../../core/element/attribute.js';
import { keyOf, plainKey } from '../../../core/input/keys.js';
import { isFocusable } from '../../../core/input/press-focus.js';
import { isTextField } from '../../../core/input/text-fields.js';
import { isRenderedIn } from '../../../core/layers/containment.js';
import { caretCanMove } from '../../../core/navigation/controls.js';
import { isUsable, itemsIn as stopsIn } from '../../../core/navigation/items.js';
import { Bar } from '../../bases/bar/bar.js';

/** A disabled control has lost what makes it focusable, and is still an item. */
const DISABLED = ':disabled:not(fieldset), [aria-disabled=true]:not([role$=group])';

function itemsIn(parent: Element): HTMLElement[] {
  return ([...parent.children] as HTMLElement[]).flatMap((child) => {
    if (child.matches('ui-menu, ui-tooltip, ui-dialog, dialog, [popover]')) return [];
    return isFocusable(child) || child.matches(DISABLED) ? child : itemsIn(child);
  });
}

/** The places in one control that take focus, such as a range's two thumbs or a vector's fields. */
function partsOf(item: HTMLElement): HTMLElement[] {
  return item.shadowRoot?.delegatesFocus ? stopsIn(item).filter(isUsable) : [];
}

/**
 * A row of buttons and other controls that is one tab stop. Those that do not fit go into an overflow menu.
 *
 * @tag ui-toolbar
 * @slot - The controls, and `<ui-separator>` elements.
 */
export class Toolbar extends Bar {
  static override styles = [
    Bar.styles,
    css`
      :host([orientation='vertical' i]) {
        grid-template: minmax(0, 1fr) / auto;
        width: max-content;
        min-height: 0;
        max-height: 100%;
      }
      :host([orientation='vertical' i]) .row {
        flex-direction: column;
        align-items: stretch;
      }
      :host([orientation='vertical' i]) .row ::slotted(ui-separator) {
        width: auto;
        height: 9px;
        margin: 0 3px;
      }
      :host([orientation='vertical' i]) .more {
        margin: auto auto 0;
      }
    `,
  ];

  /** The way that it runs. */
  @attribute(keyword('horizontal', 'vertical')) orientation!: 'horizontal' | 'vertical';

  constructor() {
    super('group');
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.offerAttribute('role', 'toolbar');
  }

  /** @internal */
  protected override get vertical(): boolean {
    return this.orientation === 'vertical';
  }

  /** @internal */
  protected allItems(): HTMLElement[] {
    return itemsIn(this);
  }

  /** @internal */
  protected override listen(): void {
    super.listen();
    // It captures, since a slider or a radio group would keep the arrows, and nothing past it could be reached.
    this.addEventListener('keydown', (event) => this.#onKey(event), { capture: true });
    this.addEventListener(
      'click',
      (event) => {
        const item = this.itemOf(event);
        const isCommand = item?.matches('ui-button, button, a') && !item.ariaHasPopup;
        // First, so that a dialog that the listener opens gives focus back to the button that is left.
        if (isCommand && this.overflow.holds(item!)) this.overflow.hide();
      },
      { capture: true },
    );
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.offerAttribute('aria-orientation', this.vertical ? 'vertical' : null);
  }

  #onKey(event: KeyboardEvent): void {
    const item = this.itemOf(event);
    const key = plainKey(event);
    if (!item || !key || event.defaultPrevented) return;
    // The browser's Tab goes on from the control's first or last part, and so leaves the toolbar.
    if (key === 'Tab')
      return partsOf(item)
        .at(event.shiftKey ? 0 : -1)
        ?.focus({ preventScroll: true });
    if (event.shiftKey || keepsKey(event)) return;
    const step = this.stepOfKey(item, event);
    const parts = step === 0 ? [] : partsOf(item);
    const index = parts.findIndex((part) => isRenderedIn(event.composedPath()[0] as Element, part));
    const nextPart = index < 0 ? undefined : parts[index + step];
    const next = nextPart ?? this.itemAfterKey(item, event);
    if (!next) return;
    event.preventDefault();
    event.stopPropagation();
    next.focus();
    // Only the control that has focus has parts that are tab stops.
    if (!nextPart)
      partsOf(next)
        .at(step < 0 || key === 'End' ? -1 : 0)
        ?.focus();
  }
}

/** A field keeps an arrow while its caret can move, and a control with a value keeps Home and End. */
function keepsKey(event: KeyboardEvent): boolean {
  const [key, control] = [keyOf(event), event.composedPath()[0] as HTMLElement];
  if (control.ariaExpanded === 'true' && control.role === 'combobox') return true;
  if (key === 'Home' || key === 'End')
    return isTextField(control) || control.matches('[role=slider], [role=spinbutton], input[type=range]');
  const [x, y] = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[key] ?? [
    0, 0,
  ];
  return isTextField(control) && control.selectionStart !== null && caretCanMove(control, x, y);
}
