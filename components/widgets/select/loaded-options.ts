import { create } from '../../../core/base/dom.js';
import { valueOf } from '../../bases/choice.js';
import type { SelectItem } from './option-loader.js';
import { type Option, type Owner, owners } from './option.js';

/**
 * The `<ui-option>` elements for what `loadOptions` gives. They stay out of the page, whose framework owns the select's
 * children. A chosen value that the latest answer lacks keeps an option, or gets one, so that it shows and is submitted.
 */
export class LoadedOptions {
  #items: readonly SelectItem[] = [];
  #answered: Option[] = [];
  #chosen: readonly (string | Option)[] = [];
  /** The options of chosen values that are not in the answer. */
  readonly #extras = new Map<string, Option>();

  constructor(private readonly select: Owner) {}

  /** The chosen options, or their values. */
  set chosen(chosen: readonly (string | Option)[]) {
    this.#chosen = chosen;
  }

  /** Whether the latest answer has this option. */
  isAnswered(option: Element): boolean {
    return owners.has(option) && this.#extras.get(valueOf(option)) !== option;
  }

  /** The page's own options, and then these. */
  after(inPage: readonly Option[]): Option[] {
    const present = new Set([...inPage, ...this.#answered].map(valueOf));
    for (const value of this.#extras.keys()) if (present.has(value)) this.#extras.delete(value);
    for (const each of this.#chosen) {
      const value = textOf(each);
      if (!value || present.has(value) || this.#extras.has(value)) continue;
      if (typeof each === 'string') this.#addExtra(this.#create(value));
      else if (owners.has(each)) this.#addExtra(each);
    }
    return [...inPage, ...this.#extras.values(), ...this.#answered];
  }

  /** An option stays the same element from one answer to the next. Returns whether these are other items. */
  take(items: readonly SelectItem[]): boolean {
    if (items === this.#items) return false;
    this.#items = items;
    const spare = new Map([...this.#extras.values(), ...this.#answered].map((each) => [valueOf(each), each]));
    const groups = new Map<string, HTMLElement>();
    const holder = create('div');
    for (const { value: given, label, disabled, group } of items) {
      const value = String(given);
      const option = spare.get(value) ?? this.#create(value);
      spare.delete(value);
      option.textContent = String(label ?? value);
      option.disabled = Boolean(disabled);
      if (group && !groups.has(group))
        groups.set(group, holder.appendChild(create('ui-option-group', { label: group })));
      (group ? groups.get(group)! : holder).append(option);
    }
    this.#answered = [...holder.querySelectorAll('ui-option')];
    this.#extras.clear();
    return true;
  }

  /** Drops the extra options that are no longer chosen. Not while the list shows, where they would vanish under the pointer. */
  prune(): void {
    if (this.#extras.size === 0) return;
    const chosen = new Set(this.#chosen.map(textOf));
    for (const value of this.#extras.keys()) if (!chosen.has(value)) this.#extras.delete(value);
  }

  #addExtra(option: Option): void {
    // Out of the group of an earlier answer.
    option.remove();
    this.#extras.set(valueOf(option), option);
  }

  #create(value: string): Option {
    const option = create('ui-option', { value }, value);
    owners.set(option, this.select);
    return option;
  }
}

function textOf(chosen: string | Option): string {
  return typeof chosen === 'string' ? chosen : valueOf(chosen);
}
