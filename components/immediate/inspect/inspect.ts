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
import { keepKind, type Kind } from './kinds.js';
import type { InspectOptions } from './options.js';
import { attempt, kindOf, labelOf, type Row, RowFinder, valuesOf } from './rows.js';
import { afterChange } from './three.js';
import { UNBUILT_ROWS, type UnbuiltRow, type UnbuiltRows } from './unbuilt-rows.js';

export interface Inspected {
  /** The user has changed one of its properties since the last run. */
  readonly changed: boolean;
}

type Method = (holders: Holders, key: string, ...rest: unknown[]) => Item;

/** One run builds this many rows wherever they are, also in closed folders down to this level. The rest wait until they are near the screen. */
const EAGER_ROWS = 300;
const EAGER_DEPTH = 4;
/** The most rows that one element stands in for. */
const ROWS_IN_STAND_IN = 16;

/** What all calls of `inspect` in one run have made so far: the number of rows, and of calls by their parent. */
const runs = new WeakMap<Ui, { rows: number; readonly calls: Map<Element, number> }>();
/** By parent, the ids of the rows that have been built or asked for. They stay, since one may have focus. */
const builtRows = new WeakMap<Element, Set<string>>();

/** A row for each property that all of `objects` have. */
export function inspectObjects(ui: Ui, objects: readonly object[], options: InspectOptions): Inspected {
  const walk = new Walk(ui, options);
  if (objects.length > 0) walk.fill(objects as Holder[], []);
  return { changed: walk.changed };
}

/** One call's way through some objects. */
class Walk {
  changed = false;
  readonly #finder: RowFinder;
  readonly #run;
  /** The first of the objects whose folders are being filled, with their paths. */
  readonly #above = new Map<object, string>();

  constructor(
    private readonly ui: Ui,
    options: InspectOptions,
  ) {
    this.#finder = new RowFinder(options);
    this.#run = runs.get(ui) ?? { rows: 0, calls: new Map() };
    runs.set(ui, this.#run);
  }

  fill(objects: readonly Holder[], path: readonly string[]): void {
    const { parent } = this.ui;
    const run = this.#run;
    const [rows, more] = this.#finder.rowsOf(objects, path);
    const built = builtRows.get(parent) ?? new Set();
    const call = run.calls.get(parent) ?? 0;
    builtRows.set(parent, built);
    run.calls.set(parent, call + 1);
    const mayBeEager = path.length <= EAGER_DEPTH || parent.hasAttribute('open');
    const unbuilt = new Map<string, UnbuiltRow>();

    this.#above.set(objects[0], path.join('.'));
    rows.forEach((row, index) => {
      // Objects that are inspected one after another may have the same keys.
      const id = call ? `${call} ${row.key}` : row.key;
      const want = (): unknown => built.add(id);
      if ((mayBeEager && run.rows < EAGER_ROWS) || cannotWait(row)) want();
      if (built.has(id) || index % ROWS_IN_STAND_IN === 0) this.#addStandIn(unbuilt);
      if (built.has(id)) this.#addRow(row, id);
      else unbuilt.set(id, { label: labelOf(row), texts: () => this.#finder.textsOf(row), want });
    });
    this.#addStandIn(unbuilt);
    this.#above.delete(objects[0]);
    if (more > 0) this.#note('…', phrase(parent, 'more_rows', '%{count} more', { count: more }));
  }

  /** Empties `unbuilt`. */
  #addStandIn(unbuilt: Map<string, UnbuiltRow>): void {
    const [id] = unbuilt.keys();
    if (id === undefined) return;
    const standIn = this.ui.add(UNBUILT_ROWS as 'div', { id })[0].element as HTMLElement as UnbuiltRows;
    standIn.runner = this.ui.runner;
    standIn.standInFor([...unbuilt.values()]);
    unbuilt.clear();
  }

  #addRow(row: Row, id: string): void {
    const { holders, key, path } = row;
    const { choices, ...given } = { ...row.options, control: undefined, open: undefined };
    let values: unknown[];
    try {
      values = valuesOf(row);
    } catch (error) {
      return this.#note(given.label ?? key, String(error));
    }
    const kind = kindOf(row, values);
    if (!kind) return;
    this.#run.rows++;
    const options = { id, label: labelOf(row), ...given };
    if (kind === 'folder')
      return this.#addFolder(values as Holder[], path, id, options.label, startsOpen(row));
    if (kind === 'button') {
      if (this.ui.button(options.label, { id }).clicked)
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

  #addFolder(
    values: readonly Holder[],
    path: readonly string[],
    id: string,
    label: string,
    open: boolean,
  ): void {
    const { ui } = this;
    const cycle = this.#above.get(values[0]);
    if (cycle !== undefined)
      return this.#note(label, `↑ ${cycle || phrase(ui.parent, 'top_object', 'the top object')}`);
    if (values.some((value) => Array.isArray(value) && value.length === 0)) return;
    const folder = ui.folder(label, () => this.fill(values, path), { id, open });
    // It has only just been opened, which no event tells.
    folder.onSpawn(() => void (ui.runner.unsettled ||= open));
    folder.event('toggle');
  }

  #note(label: string, text: string): void {
    this.ui.add('ui-text-input', { id: `note ${label}`, label, value: text, disabled: true });
  }
}

function startsOpen({ options, path }: Row): boolean {
  return options.open ?? path.length === 1;
}

/** A form or the store needs its control, or it is an open folder, whose height only its content tells. */
function cannotWait(row: Row): boolean {
  const { name, model, required } = row.options;
  if (name || model || required) return true;
  if (!startsOpen(row)) return false;
  const values = attempt(() => valuesOf(row));
  return typeof values?.[0] === 'object' && kindOf(row, values) === 'folder';
}

function isWritable(holder: object, key: string): boolean {
  for (let each: object | null = holder; each; each = Object.getPrototypeOf(each) as object | null) {
    const found = Object.getOwnPropertyDescriptor(each, key);
    if (found) return Boolean(found.writable ?? found.set);
  }
  return true;
}
