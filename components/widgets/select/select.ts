import type { PropertyValues } from 'lit';
import { create } from '../../../core/base/dom.js';
import { phrase } from '../../../core/base/phrases.js';
import { FormValue } from '../../../core/controls/form-value.js';
import { mixedText } from '../../../core/controls/mixed-text.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import type { Gesture } from '../../../core/edits/edit.js';
import { attribute, flag, writeAttribute } from '../../../core/element/attribute.js';
import type { Problem } from '../../../core/element/control.js';
import { valueMissing } from '../../../core/element/forms.js';
import { afterDispatch } from '../../../core/input/default-action.js';
import { Choice, valueOf } from '../../bases/choice.js';
import { Field } from '../../bases/field.js';
import { Dropdown } from '../../popups/dropdown.js';
import { matches } from './entries.js';
import { formEntry, readSaved } from './form-state.js';
import { SelectKeys } from './input.js';
import { LoadedOptions } from './loaded-options.js';
import { type Listing, OptionList } from './option-list.js';
import { type LoadOptions, OptionLoader } from './option-loader.js';
import { isMarked, labelOf, type Option } from './option.js';
import { paintValue } from './paint.js';
import { Several } from './several.js';
import { selectStyles } from './styles.js';

/** No box is wide enough for more of the chosen labels. */
const MOST_NAMED = 50;

/**
 * Picks one or several of the `<ui-option>` elements inside it from a list that drops down.
 *
 * @tag ui-select
 * @fires input - The user picked another option.
 * @fires change - The same, straight after.
 * @fires ui-pick - The user picked an option, even the one that was selected already. It follows `change`.
 */
export class Select extends Field {
  static override styles = [Field.styles, selectStyles];

  /** The user can pick any number of options. A form gets an entry for each. */
  @attribute(flag) multiple!: boolean;
  /** Its list has a field that narrows the options. */
  @attribute(flag) searchable!: boolean;

  readonly #combobox = this.row.appendChild(
    create('div', {
      role: 'combobox',
      'aria-haspopup': 'listbox',
      'aria-controls': 'list',
      'aria-expanded': 'false',
    }),
  );
  readonly #list: OptionList = new OptionList({
    listing: (words) => this.#listing(words),
    search: (filter) => this.#loader.search(filter),
    commit: (extending) => this.#commit(extending),
    activeChanged: (id) => writeAttribute(this.#combobox, 'aria-activedescendant', id),
  });
  readonly #dropdown = new Dropdown(this, this.#list.popup, (open) => this.#onToggle(open));
  readonly #keys: SelectKeys = new SelectKeys(this, this.#list, {
    pick: (option) => this.#pick(option as Option | undefined),
    pickAll: () => this.#pickAll(),
    commit: (extending) => this.#commit(extending),
  });
  readonly #loader = new OptionLoader(() => this.#onLoadChange());
  readonly #loaded = new LoadedOptions(this);
  readonly #several = new Several(this);
  readonly #choice = new Choice<Option>(this, {
    list: () => {
      const inPage = [...this.querySelectorAll('ui-option')];
      return this.#loader.load ? this.#loaded.after(inPage) : inPage;
    },
    defaultAttribute: 'selected',
    // Never a loaded option, or each search would change the value.
    fallback: (options) =>
      this.placeholder
        ? undefined
        : options.find((each) => this.contains(each) && !isMarked(each, 'disabled')),
    changed: () => this.#selected.sync(),
  });
  readonly #selected: FormValue<readonly Option[]> = new FormValue<readonly Option[]>(this, {
    initial: () => null,
    current: () => this.selectedOptions,
    accept: (options) => this.#accept(options),
    isSame: (a, b) => a.length === b.length && a.every((option, i) => option === b[i]),
    serialize: (options) => (this.multiple ? JSON.stringify(options.map(valueOf)) : this.value),
    entry: (options) => formEntry(options, this.multiple, this.name),
    restore: (saved) => (this.values = this.multiple ? readSaved(saved) : [saved]),
    show: (options) => this.#show(options),
  });
  /** An open list is an open edit, so a pick goes to the object that the list was opened for. */
  readonly #browsing: Gesture = { stop: () => this.#dropdown.hide() };
  /** The labels of the chosen options, and how many those are. */
  #shown: string | null = null;
  #count = 0;

  constructor() {
    super();
    this.keepEarlyProperties('loadOptions', 'selectedIndex', 'values');
    for (const each of [this.#combobox, this.#list.search]) each.addEventListener('keydown', this.#keys);
    // Not on the host, where a click that a label passes on only focuses it.
    this.#combobox.addEventListener('click', (event) =>
      afterDispatch(event, () => (this.open ? this.#dropdown.hide() : this.showPicker())),
    );
  }

  /** The value of the first selected option, or ''. Setting it fires nothing. The attribute gives the initial value. @attr */
  get value(): string {
    const option = this.selectedOption;
    return option ? valueOf(option) : '';
  }

  set value(value: string | number | null | undefined) {
    this.values = [String(value ?? '')];
  }

  /** The values of all the selected options. Setting it fires nothing. Without `multiple`, only the first counts. */
  get values(): string[] {
    return this.selectedOptions.map(valueOf);
  }

  set values(values: readonly (string | number)[] | null | undefined) {
    if (!Array.isArray(values ?? []))
      throw new TypeError(`The values of a select must be an array, not ${String(values)}`);
    const texts = (values ?? []).map(String);
    this.#keepOptionsFor(texts);
    if (texts.length > 0) this.#choice.want(texts[0]);
    else this.#choice.pick(null);
    this.#several.want(texts, this.multiple ? this.options : []);
    this.#setByScript();
  }

  /**
   * Gives more options, or a promise of them, once it is in the page. With `searchable`, it is asked again for each search.
   * CSS sees `:state(loading)` meanwhile.
   */
  get loadOptions(): LoadOptions | null {
    return this.#loader.load;
  }

  set loadOptions(load: LoadOptions | null | undefined) {
    if (load && typeof load !== 'function') throw new TypeError('loadOptions must be a function');
    if ((load ?? null) === this.#loader.load) return;
    this.#loader.load = load ?? null;
    this.#choice.relist();
    this.#onLoadChange();
    this.#load();
  }

  /** As on a native select. */
  get type(): 'select-one' | 'select-multiple' {
    return this.multiple ? 'select-multiple' : 'select-one';
  }

  /** Its `<ui-option>` elements, and then those that it has made for `loadOptions`. */
  get options(): readonly Option[] {
    return this.#choice.items;
  }

  /** The first option that is picked, if any. */
  get selectedOption(): Option | null {
    return this.multiple
      ? (this.options.find((option) => this.#several.has(option)) ?? null)
      : this.#choice.current;
  }

  /** All that are picked. */
  get selectedOptions(): Option[] {
    if (this.multiple) return this.options.filter((option) => this.#several.has(option));
    return this.#choice.current ? [this.#choice.current] : [];
  }

  /** The place of the selected option in `options`, or -1. */
  get selectedIndex(): number {
    return this.options.indexOf(this.selectedOption!);
  }

  set selectedIndex(index: number) {
    this.#choice.pickAt(index);
    this.#several.want([]);
    if (index in this.options) this.#several.pick([this.options[index]], this.options);
    this.#setByScript();
  }

  /** Whether the list shows. CSS sees this as `:state(open)`. */
  get open(): boolean {
    return this.#dropdown.open;
  }

  /** Focuses it, and opens the list. */
  showPicker(): void {
    if (this.effectivelyDisabled || this.open || !this.isConnected) return;
    const list = this.#list;
    this.focus();
    this.#load();
    list.prepare(this.searchable);
    const placed = this.#dropdown.show({ placement: 'bottom-start', matchWidth: true }, this.#combobox);
    if (this.searchable) list.search.focus({ preventScroll: true });
    void placed.then(() => this.open && list.showActive('center'));
  }

  /** Closes the list, and picks nothing. */
  close(): void {
    this.#dropdown.hide();
  }

  /** Asks `loadOptions` again. The options and the value stay until it answers. */
  reload(): void {
    this.#loader.invalidate();
    this.#load();
  }

  /** @internal */
  isSelected(option: Element): boolean {
    return this.multiple ? this.#several.has(option) : option === this.#choice.current;
  }

  /** @internal */
  setSelected(option: Option, selected: boolean): void {
    this.#selected.give(this.#with([option], selected));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#load();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#dropdown.hide();
    this.#loader.stop();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'placeholder' || name === 'value') this.#choice.reconsider();
    this.#selected.sync();
  }

  override draw(cx: DrawCx): void {
    const box = this.drawBox(cx, 'button');
    paintValue(cx, box, {
      labelWidth: this.label !== '' && !cx.dense ? this.labelBox.width : null,
      text: this.#text,
      count: this.#count,
      countText: () => phrase(this, 'selected_count', '%{count} selected', { count: this.#count }),
      hasFailed: this.#failure !== undefined,
      mark: this.#loader.isLoading ? 'spinner' : this.open ? 'chevron-up' : 'chevron-down',
    });
  }

  protected override get ariaTarget(): HTMLElement {
    return this.#combobox;
  }

  protected override applyName(labelText: string): void {
    super.applyName(labelText);
    this.#list.label = this.#combobox.ariaLabel;
  }

  protected override findProblem(): Problem | null {
    return this.required && (this.multiple ? !this.selectedOption : this.value === '')
      ? valueMissing('select')
      : null;
  }

  protected override disabledChanged(): void {
    super.disabledChanged();
    if (this.effectivelyDisabled) this.#dropdown.hide();
    this.#selected.sync();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#list.popup);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    writeAttribute(this.#combobox, 'aria-required', this.required || null);
  }

  get #failure(): string | undefined {
    const reason = this.#loader.failure;
    return reason === undefined
      ? undefined
      : phrase(this, 'load_failed', 'Could not load: %{reason}', { reason });
  }

  /** What its box says. */
  get #text(): string {
    return [this.#shown, this.#failure].filter(Boolean).join(' – ') || (this.#shown ?? this.placeholder);
  }

  #listing(words: readonly string[]): Listing {
    const { hasSearched, isLoading } = this.#loader;
    const isKept = (option: Option): boolean =>
      (hasSearched && this.#loaded.isAnswered(option)) || matches(option, words);
    return {
      options: this.options.filter(isKept),
      ticked: this.multiple || !this.mixed ? this.selectedOptions : [],
      multiple: this.multiple,
      isLoading,
      failure: this.#failure,
    };
  }

  #load(): void {
    if (this.isConnected) this.#loader.start(this.#list.filter);
  }

  #onLoadChange(): void {
    const chosen = this.selectedOptions;
    if (this.#loaded.take(this.#loader.items)) this.#keepOptionsFor(chosen);
    this.setState('loading', this.#loader.isLoading);
    this.#selected.sync();
  }

  #keepOptionsFor(chosen: readonly (string | Option)[]): void {
    this.#loaded.chosen = chosen;
    if (!this.#loader.load) return;
    if (!this.open) this.#loaded.prune();
    this.#choice.relist();
  }

  #setByScript(): void {
    this.#selected.dirty = true;
    this.#selected.sync();
  }

  /** `null` leaves the choice to attributes. */
  #accept(options: readonly Option[] | null): readonly Option[] {
    // Before loaded options are pruned, or a value that is given up would seem to await its option.
    const listed = this.multiple ? this.options : [];
    this.#keepOptionsFor(options ?? [this.getAttribute('value') ?? '']);
    if (options) {
      if (!this.multiple) this.#several.want([]);
      this.#several.pick(options, listed);
      this.#choice.pick(options[0] ?? null);
    } else {
      this.#choice.reset();
      this.#several.want(undefined);
    }
    return options ?? [];
  }

  /** The selected options, once `options` have been added to them or taken out. */
  #with(options: readonly Option[], selected: boolean): readonly Option[] {
    if (!this.multiple) return selected ? options : [];
    const changed = new Set(options);
    return this.options.filter((each) => (changed.has(each) ? selected : this.#several.has(each)));
  }

  #show(selected: readonly Option[]): void {
    const [combobox, disabled] = [this.#combobox, this.effectivelyDisabled];
    const { mixed } = this.#selected;
    const labels = selected.length > 0 ? selected.slice(0, MOST_NAMED).map(labelOf).join(', ') : null;
    this.#shown = mixed ? mixedText(this) : labels;
    this.#count = mixed ? 0 : selected.length;
    const shown = this.#text;
    writeAttribute(combobox, 'tabindex', disabled ? null : (this.getAttribute('tabindex') ?? 0));
    writeAttribute(combobox, 'aria-disabled', disabled || null);
    writeAttribute(combobox, 'aria-busy', this.#loader.isLoading || null);
    if (combobox.textContent !== shown) combobox.textContent = shown;
    if (this.open) this.#list.fill();
  }

  #onToggle(open: boolean): void {
    const { search } = this.#list;
    this.#combobox.ariaExpanded = String(open);
    this.setState('open', open);
    this.#selected.edit[open ? 'begin' : 'release'](this.#browsing);
    if (!open && search.matches(':focus')) this.#combobox.focus({ preventScroll: true });
    if (open) this.#list.showActive();
    else this.#endBrowsing();
    this.requestDraw();
  }

  #endBrowsing(): void {
    this.#list.clear();
    if (!this.loadOptions) return;
    this.#loader.search('');
    this.#keepOptionsFor(this.selectedOptions);
  }

  #commit(extending: boolean): void {
    const option = this.#list.activeOption as Option | undefined;
    if (this.#list.isOnRetry) return this.#load();
    // Enter before the options have come leaves the list open for them.
    if (!option && this.#loader.isLoading) return;
    if (!this.multiple) {
      this.close();
      this.#pick(option);
    } else if (option) {
      const ticked = new Set(this.#list.switchActive(extending));
      this.#change(this.options.filter((each) => ticked.has(each)));
    }
  }

  #pick(option: Option | undefined): void {
    if (option) this.#change([option]);
  }

  #change(options: readonly Option[]): void {
    this.#selected.edit.change(options);
    this.dispatchEvent(new Event('ui-pick', { bubbles: true, composed: true }));
  }

  /** Or none, if all are picked already. */
  #pickAll(): void {
    const usable = this.options.filter((each) => !isMarked(each, 'disabled') && !isMarked(each, 'hidden'));
    this.#selected.edit.change(this.#with(usable, !usable.every((each) => this.isSelected(each))));
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'ui-pick': Event;
  }
}
