import { ensureId } from '../shared/target-link.js';
import { BaseUi, type Options } from './base-ui.js';
import type { Entry } from './entry.js';
import type { Item } from './item.js';

type Tags = HTMLElementTagNameMap;
type OptionsOf<Tag extends keyof Tags> = Options<Tags[Tag]>;
type ItemOf<Tag extends keyof Tags> = Item<Tags[Tag]>;
type Content = (ui: Ui) => void;
type Keyed = { readonly id?: string | number };
/** The keys of an object whose values have this type. */
type KeyOf<Holder, Value> = {
  [Key in keyof Holder]-?: Holder[Key] extends Value ? Key : never;
}[keyof Holder] &
  (string | number);
/** A list of values, or values by their labels. */
type Choices<Value> = readonly Value[] | Readonly<Record<string, Value>>;

const COLUMN = {
  display: 'grid',
  'grid-template-columns': 'minmax(0, 1fr)',
  'align-content': 'start',
  gap: '6px',
};
const ROW = { display: 'flex', 'align-items': 'center', gap: '6px' };

/** Describes an interface. A control is bound to a property of an object, and is labelled and keyed by its name. */
export class Ui extends BaseUi {
  text(text: string, options: OptionsOf<'ui-text'> = {}): ItemOf<'ui-text'> {
    return this.element('ui-text', options).text(String(text));
  }

  number(value: number, options: OptionsOf<'ui-number'> = {}): ItemOf<'ui-number'> {
    return this.element('ui-number', { value, ...options });
  }

  button(label: string, options: OptionsOf<'ui-button'> = {}): ItemOf<'ui-button'> {
    const [item, entry] = this.add('ui-button', options, undefined, label);
    entry.listen('click');
    return item.text(label);
  }

  slider<Holder>(
    holder: Holder,
    key: KeyOf<Holder, number>,
    options: OptionsOf<'ui-slider'> = {},
  ): ItemOf<'ui-slider'> {
    const { min = 0, max = 100 } = options;
    // The default step of 1 would leave a range such as 0 to 1 with no values in it.
    const step =
      'precision' in options ? undefined : Math.min(1, 10 ** Math.floor(Math.log10((max - min) / 100 || 1)));
    return this.#bind('ui-slider', holder, key, { label: key, step, ...options });
  }

  checkbox<Holder>(
    holder: Holder,
    key: KeyOf<Holder, boolean>,
    { label, ...options }: OptionsOf<'ui-checkbox'> & { label?: string } = {},
  ): ItemOf<'ui-checkbox'> {
    return this.#bind('ui-checkbox', holder, key, options, 'checked').text(label ?? String(key));
  }

  switch<Holder>(
    holder: Holder,
    key: KeyOf<Holder, boolean>,
    { label, ...options }: OptionsOf<'ui-switch'> & { label?: string } = {},
  ): ItemOf<'ui-switch'> {
    return this.#bind('ui-switch', holder, key, options, 'checked').text(label ?? String(key));
  }

  textInput<Holder>(
    holder: Holder,
    key: KeyOf<Holder, string>,
    options: OptionsOf<'ui-text-input'> = {},
  ): ItemOf<'ui-text-input'> {
    return this.#bind('ui-text-input', holder, key, { label: key, ...options });
  }

  color<Holder>(
    holder: Holder,
    key: KeyOf<Holder, string>,
    options: OptionsOf<'ui-color'> = {},
  ): ItemOf<'ui-color'> {
    return this.#bind('ui-color', holder, key, { label: key, ...options });
  }

  select<Holder, Key extends keyof Holder & string>(
    holder: Holder,
    key: Key,
    choices: Choices<Holder[Key]>,
    options: OptionsOf<'ui-select'> = {},
  ): ItemOf<'ui-select'> {
    return this.#choose('ui-select', 'ui-option', holder, key, choices, options);
  }

  radio<Holder, Key extends keyof Holder & string>(
    holder: Holder,
    key: Key,
    choices: Choices<Holder[Key]>,
    options: OptionsOf<'ui-radio-group'> = {},
  ): ItemOf<'ui-radio-group'> {
    return this.#choose('ui-radio-group', 'ui-radio', holder, key, choices, options);
  }

  /** `null` is indeterminate. */
  progress(value: number | null, options: OptionsOf<'ui-progress'> = {}): ItemOf<'ui-progress'> {
    return this.element('ui-progress', options).attr('value', value);
  }

  /** Adds `value` once in each frame in which the function runs. */
  graph(value: number, options: OptionsOf<'ui-graph'> = {}): ItemOf<'ui-graph'> {
    const item = this.element('ui-graph', options);
    if (this.runner.first) item.element.push(value);
    return item;
  }

  image(src: string, options: OptionsOf<'ui-image'> = {}): ItemOf<'ui-image'> {
    return this.element('ui-image', { src, ...options });
  }

  spinner(options: OptionsOf<'ui-spinner'> = {}): ItemOf<'ui-spinner'> {
    return this.element('ui-spinner', options);
  }

  fps(options: OptionsOf<'ui-fps'> = {}): ItemOf<'ui-fps'> {
    return this.element('ui-fps', options);
  }

  separator(options: OptionsOf<'ui-separator'> = {}): ItemOf<'ui-separator'> {
    return this.element('ui-separator', options);
  }

  row(content: Content, options: Keyed = {}): ItemOf<'div'> {
    return this.add('div', options, content, 'row')[0].style(ROW);
  }

  column(content: Content, options: Keyed = {}): ItemOf<'div'> {
    return this.add('div', options, content, 'column')[0].style(COLUMN);
  }

  panel(content: Content, options: OptionsOf<'ui-panel'> = {}): ItemOf<'ui-panel'> {
    return this.element('ui-panel', options, content).style(COLUMN);
  }

  scroll(content: Content, options: OptionsOf<'ui-scroll'> = {}): ItemOf<'ui-scroll'> {
    return this.element('ui-scroll', options, content).style(COLUMN);
  }

  /** `open` is how it starts. After that it is the user's to open and close. */
  folder(
    label: string,
    content: Content,
    { open = true, ...options }: OptionsOf<'ui-folder'> = {},
  ): ItemOf<'ui-folder'> {
    return this.element('ui-folder', { id: label, label, ...options }, content).onSpawn(
      (folder) => void (folder.open = open),
    );
  }

  /** A modal dialog that is open while the property is true. */
  dialog<Holder>(
    holder: Holder,
    key: KeyOf<Holder, boolean>,
    content: Content,
    options: OptionsOf<'ui-dialog'> = {},
  ): ItemOf<'ui-dialog'> {
    const [item, entry] = this.add('ui-dialog', { id: key, ...options }, (ui) => ui.column(content));
    const [object, name] = [checkHolder(holder, key), String(key)];
    if (item.event('close') && !item.element.open) object[name] = false;
    entry.write('open', Boolean(object[name]) || null, (open) => (item.element.open = open ?? false));
    return item;
  }

  /** A button with a menu. Fill it with `menuItem` and `separator`. */
  menu(label: string, content: Content, options: OptionsOf<'ui-button'> = {}): ItemOf<'ui-menu'> {
    const { element: button } = this.button(label, options);
    return this.element('ui-menu', { id: `${options.id ?? label}`, for: ensureId(button) }, content);
  }

  menuItem(label: string, options: OptionsOf<'ui-menu-item'> = {}): ItemOf<'ui-menu-item'> {
    const [item, entry] = this.add('ui-menu-item', options, undefined, label);
    entry.listen('click');
    return item.text(label);
  }

  tooltip(target: Item, text: string): ItemOf<'ui-tooltip'> {
    const id = ensureId(target.element);
    return this.element('ui-tooltip', { id, for: id }).text(text);
  }

  #bind<Tag extends keyof Tags>(
    tag: Tag,
    holder: unknown,
    key: string | number,
    options: object,
    property: string = 'value',
  ): ItemOf<Tag> {
    const object = checkHolder(holder, key);
    const [item, entry] = this.add(tag, { id: key, ...options });
    this.#link(item, entry, property, object[key], (shown) => (object[key] = shown));
    return item;
  }

  #choose<Tag extends keyof Tags>(
    tag: Tag,
    itemTag: 'ui-option' | 'ui-radio',
    holder: unknown,
    key: string,
    choices: Choices<unknown>,
    options: object,
  ): ItemOf<Tag> {
    const object = checkHolder(holder, key);
    const pairs: [string, unknown][] = Array.isArray(choices)
      ? choices.map((value) => [String(value), value])
      : Object.entries(choices);
    const [item, entry] = this.add(tag, { id: key, label: key, ...options }, (ui) => {
      for (const [label] of pairs) ui.element(itemTag, { id: label, value: label }).text(label);
    });
    // The values may be of any type, so the control holds their labels.
    const current = pairs.find(([, value]) => Object.is(value, object[key]))?.[0] ?? '';
    this.#link(
      item,
      entry,
      'value',
      current,
      (shown) => (object[key] = pairs.find(([label]) => label === shown)?.[1]),
    );
    return item;
  }

  #link(
    { element }: Item,
    entry: Entry,
    property: string,
    value: unknown,
    store: (shown: unknown) => void,
  ): void {
    entry.listen('input');
    entry.onInput = (): void => {
      store(Reflect.get(element, property));
      // If the app refuses the change, the old value must be written again.
      entry.forget(property);
    };
    entry.write(
      property,
      value,
      (each) =>
        each !== null && Reflect.get(element, property) !== each && Reflect.set(element, property, each),
    );
  }
}

function checkHolder(holder: unknown, key: string | number): Record<string, unknown> {
  if (typeof holder !== 'object' || holder === null || !(key in holder))
    throw new TypeError(`A control needs an object that has the property "${key}"`);
  return holder as Record<string, unknown>;
}
