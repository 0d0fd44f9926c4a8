import '../../widgets/checkbox/immediate.js';
import '../../widgets/button/immediate.js';
import '../../widgets/color/immediate.js';
import '../../widgets/curve/immediate.js';
import '../../widgets/folder/immediate.js';
import '../../widgets/knob/immediate.js';
import '../../widgets/number-input/immediate.js';
import '../../widgets/pad/immediate.js';
import '../../widgets/radio-group/immediate.js';
import '../../widgets/range/immediate.js';
import '../../widgets/select/immediate.js';
import '../../widgets/slider/immediate.js';
import '../../widgets/switch/immediate.js';
import '../../widgets/text-input/immediate.js';
import '../../widgets/vector/immediate.js';
import { phrase } from '../../../core/base/phrases.js';
import { Holders } from '../binding.js';
import type { Item } from '../item.js';
import type { Holder } from '../property.js';
import type { Ui } from '../ui.js';
import { commonKind, keepKind, type Kind } from './kinds.js';
import { CONTROLS, type InspectOptions, type PropertyOptions } from './options.js';
import { afterChange, knownProperties } from './three.js';

export interface Inspected {
  /** The user has changed one of its properties since the last run. */
  readonly changed: boolean;
}

type Method = (holders: Holders, key: string, ...rest: unknown[]) => Item;

/** An object or a list shows no more of its properties than this. */
const MAX_PROPERTIES = 200;
/** Closed folders are filled too, for the filter to search, until there are this many rows or this many levels. */
const EAGER_ROWS = 300;
const EAGER_DEPTH = 4;

/** A row for each property that all of `objects` have. */
export function inspectObjects(ui: Ui, objects: readonly object[], options: InspectOptions): Inspected {
  const walk = new Walk(ui, options);
  if (objects.length > 0) walk.fill(objects as Holder[], []);
  return { changed: walk.changed };
}

/** One run's way through some objects, side by side. The first decides the order of the rows. */
class Walk {
  changed = false;
  #rows = 0;
  /** The first of the objects whose folders are being filled, with their paths. */
  readonly #above = new Map<object, string>();

  constructor(
    private readonly ui: Ui,
    private readonly options: InspectOptions,
  ) {}

  fill(objects: readonly Holder[], path: readonly string[]): void {
    // Two meshes may share one material, which must change only once.
    const holders = [...new Set(objects)];
    const [first] = holders;
    const known = attempt(() => knownProperties(first));
    const [keys, more] = this.#keysOf(first, path, known);
    this.#above.set(first, path.join('.'));
    for (const key of keys.filter((each) => holders.every((holder) => each in holder))) {
      const own = [...path, key];
      const given = this.#optionsFor(own.join('.')) ?? this.#optionsFor(key);
      if (given !== false) this.#addRow(holders, own, { ...known?.[key], ...(given === true ? {} : given) });
    }
    this.#above.delete(first);
    if (more > 0) this.#note('…', phrase(this.ui.parent, 'more_rows', '%{count} more', { count: more }));
  }

  #optionsFor(name: string): InspectOptions[string] {
    return Object.hasOwn(this.options, name) ? this.options[name] : undefined;
  }

  /** The keys to show, and how many are left out. */
  #keysOf(holder: Holder, path: readonly string[], known: object | undefined): [string[], number] {
    const prefix = path.map((key) => `${key}.`).join('');
    const asked = Object.keys(this.options).flatMap((name) =>
      name.startsWith(prefix) ? name.slice(prefix.length) : [],
    );
    if (this.#optionsFor(`${prefix}*`) === false) return [asked, 0];
    // Listing the keys of a long list would cost by its length in every run.
    const length =
      Array.isArray(holder) || ArrayBuffer.isView(holder) ? Number(Reflect.get(holder, 'length') ?? 0) : null;
    const usual =
      length === null
        ? Object.keys(known ?? holder).filter((key) => !key.startsWith('_'))
        : Array.from({ length: Math.min(length, MAX_PROPERTIES) }, (_, i) => String(i));
    return [
      [...new Set([...usual.slice(0, MAX_PROPERTIES), ...asked])],
      (length ?? usual.length) - MAX_PROPERTIES,
    ];
  }

  #addRow(
    holders: readonly Holder[],
    path: readonly string[],
    { control, choices, open, ...given }: PropertyOptions,
  ): void {
    const key = path.at(-1)!;
    if (control && !CONTROLS.includes(control))
      throw new TypeError(
        `"${control}" is not a control for "${path.join('.')}". Use one of: ${CONTROLS.join(', ')}`,
      );
    let values: unknown[];
    try {
      values = holders.map((holder) => holder[key]);
    } catch (error) {
      return this.#note(given.label ?? key, String(error));
    }
    const kind = control ?? commonKind(holders, key, values, { choices, ...given });
    if (!kind) return;
    this.#rows++;
    const options = { label: attempt(() => labelFor(holders[0], values[0])) ?? key, ...given };
    if (kind === 'folder')
      return this.#addFolder(values as Holder[], path, options.label, open ?? path.length === 1);
    if (kind === 'button') {
      if (this.ui.button(options.label, { id: key }).clicked)
        holders.forEach((holder, i) => Reflect.apply(values[i] as () => void, holder, []));
      return;
    }
    if ((kind === 'select' || kind === 'radio') && !choices)
      throw new TypeError(`"${path.join('.')}" needs choices to be a ${kind}`);
    const isLocked = holders.some((holder, i) => typeof values[i] !== 'object' && !isWritable(holder, key));
    const extra = {
      ...((values[0] as Holder | null)?.isEuler ? { degrees: true } : {}),
      ...(isLocked ? { disabled: true } : {}),
    };
    this.#addControl(kind, holders, key, [...(choices ? [choices] : []), { ...extra, ...options }]);
  }

  #addControl(
    kind: Exclude<Kind, 'button' | 'folder'>,
    holders: readonly Holder[],
    key: string,
    rest: unknown[],
  ): void {
    const written = new Holders(holders, (holder) => {
      keepKind(holder, key, kind);
      afterChange(holder, key);
    });
    if ((this.ui[kind] as unknown as Method)(written, key, ...rest).changed) this.changed = true;
  }

  #addFolder(values: readonly Holder[], path: readonly string[], label: string, open: boolean): void {
    const { ui } = this;
    const cycle = this.#above.get(values[0]);
    if (cycle !== undefined)
      return this.#note(label, `↑ ${cycle || phrase(ui.parent, 'top_object', 'the top object')}`);
    if (values.some((value) => Array.isArray(value) && value.length === 0)) return;
    const content = (): void => {
      const isEager = this.#rows < EAGER_ROWS && path.length <= EAGER_DEPTH;
      if (isEager || ui.parent.hasAttribute('open')) this.fill(values, path);
    };
    const folder = ui.folder(label, content, { id: path.at(-1), open });
    // It has only just been opened, which no event tells.
    folder.onSpawn(() => void (ui.runner.unsettled ||= open));
    folder.event('toggle');
  }

  #note(label: string, text: string): void {
    this.ui.add('ui-text-input', { id: `note ${label}`, label, value: text, disabled: true });
  }
}

/** For a look inside an object, where a getter may throw. That getter's own row shows the error. */
function attempt<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

/** An item of a list goes by its name, if it has one. */
function labelFor(holder: Holder, value: unknown): string | undefined {
  if (!Array.isArray(holder)) return undefined;
  const { name, type } = (typeof value === 'object' ? (value as Holder | null) : null) ?? {};
  return [name, type].find((each): each is string => typeof each === 'string' && each !== '');
}

function isWritable(holder: object, key: string): boolean {
  for (let each: object | null = holder; each; each = Object.getPrototypeOf(each) as object | null) {
    const found = Object.getOwnPropertyDescriptor(each, key);
    if (found) return Boolean(found.writable ?? found.set);
  }
  return true;
}
