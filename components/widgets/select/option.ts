import { writeAttribute } from '../../../core/element/attribute.js';
import { textOf, valueOf } from '../../bases/choice.js';
import { DataElement, takeEarlyProperties } from './data-element.js';

/** What an option asks of its select. @internal */
export interface Owner extends HTMLElement {
  isSelected(option: Option): boolean;
  setSelected(option: Option, selected: boolean): void;
}

/** The selects of the options that `loadOptions` gave, which are not inside them. @internal */
export const owners = new WeakMap<Element, Owner>();

/** What an option shows. It may not have been upgraded yet. */
export function labelOf(option: Element): string {
  return option.getAttribute('label') || textOf(option);
}

export function groupOf(option: Element): Element | null {
  return option.parentElement?.localName === 'ui-option-group' ? option.parentElement : null;
}

/** Whether the option or its group has this attribute. */
export function isMarked(option: Element, attribute: 'disabled' | 'hidden'): boolean {
  return option.hasAttribute(attribute) || Boolean(groupOf(option)?.hasAttribute(attribute));
}

/**
 * One choice of a `<ui-select>`. It is only data, which is why ten thousand of them are cheap.
 *
 * @tag ui-option
 */
export class Option extends DataElement {
  /** What its select's `value` is while it is selected. Defaults to its text. @attr */
  get value(): string {
    return valueOf(this);
  }

  set value(value: string | null) {
    writeAttribute(this, 'value', value);
  }

  /** What it shows. Defaults to its text. @attr */
  get label(): string {
    return labelOf(this);
  }

  set label(label: string | null) {
    writeAttribute(this, 'label', label);
  }

  /** Setting it fires nothing. The attribute gives the initial state. @attr */
  get selected(): boolean {
    return this.#select?.isSelected(this) ?? this.hasAttribute('selected');
  }

  set selected(value: boolean | '') {
    const selected = value === '' || Boolean(value);
    const select = this.#select;
    if (!select) this.toggleAttribute('selected', selected);
    else if (selected !== this.selected) select.setSelected(this, selected);
  }

  connectedCallback(): void {
    takeEarlyProperties(this, ['value', 'label', 'disabled', 'selected']);
  }

  get #select(): Owner | null {
    return owners.get(this) ?? this.closest<Owner>('ui-select:defined');
  }
}
