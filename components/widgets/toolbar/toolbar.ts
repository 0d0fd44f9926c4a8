import { css, type PropertyValues } from 'lit';
import { attribute, keyword } from '../../../core/element/attribute.js';
import { isTextField } from '../../../core/input/key-layers.js';
import { hasModifier } from '../../../core/input/keys.js';
import { isFocusable } from '../../../core/input/press-focus.js';
import { caretCanMove } from '../../../core/navigation/controls.js';
import { Bar } from '../../bases/bar/bar.js';

/** A disabled control has lost what makes it focusable, and is still an item. */
const DISABLED = ':disabled:not(fieldset), [aria-disabled=true]:not([role$=group])';

function itemsIn(parent: Element): HTMLElement[] {
  return ([...parent.children] as HTMLElement[]).flatMap((child) => {
    if (child.matches('ui-menu, ui-tooltip, ui-dialog, dialog, [popover]')) return [];
    return isFocusable(child) || child.matches(DISABLED) ? child : itemsIn(child);
  });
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
    if (!item || event.defaultPrevented || hasModifier(event) || event.shiftKey || keepsKey(event)) return;
    const next = this.itemAfterKey(item, event);
    if (!next) return;
    event.preventDefault();
    event.stopPropagation();
    next.focus();
  }
}

/** A field keeps an arrow while its caret can move, and a control with a value keeps Home and End. */
function keepsKey(event: KeyboardEvent): boolean {
  const [{ key }, control] = [event, event.composedPath()[0] as HTMLElement];
  if (control.ariaExpanded === 'true' && control.role === 'combobox') return true;
  if (key === 'Home' || key === 'End')
    return isTextField(control) || control.matches('[role=slider], [role=spinbutton], input[type=range]');
  const [x, y] = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[key] ?? [
    0, 0,
  ];
  return isTextField(control) && control.selectionStart !== null && caretCanMove(control, x, y);
}
