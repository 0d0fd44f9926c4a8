import type { Holder } from '../property.js';
import { commonKind, type Kind } from './kinds.js';
import { CONTROLS, type InspectOptions, type PropertyOptions } from './options.js';
import { knownProperties } from './three.js';

/** An object or a list shows no more of its properties than this. */
const MAX_PROPERTIES = 200;
/** The filter looks this many levels into a row that is not built, and at this many rows there. An object may have no end. */
const SEARCHED_LEVELS = 4;
const SEARCHED_ROWS = 2000;

/** One property that some objects have in common. */
export interface Row {
  readonly holders: readonly Holder[];
  readonly key: string;
  readonly path: readonly string[];
  readonly options: PropertyOptions;
}

/** Says which rows some objects get, side by side. The first decides the order. It makes no elements. */
export class RowFinder {
  constructor(private readonly options: InspectOptions) {}

  /** The rows of the objects at `path`, and how many more are left out. */
  rowsOf(objects: readonly Holder[], path: readonly string[]): [Row[], number] {
    // Two meshes may share one material, which must change only once.
    const holders = [...new Set(objects)];
    const known = attempt(() => knownProperties(holders[0]));
    const [keys, more] = this.#keysOf(holders[0], path, known);
    const rows: Row[] = [];
    for (const key of keys.filter((each) => holders.every((holder) => each in holder))) {
      const own = [...path, key];
      const given = this.#optionsFor(own.join('.')) ?? this.#optionsFor(key);
      if (given === false) continue;
      const options = { ...known?.[key], ...(given === true ? {} : given) };
      if (options.control && !CONTROLS.includes(options.control))
        throw new TypeError(
          `"${options.control}" is not a control for "${own.join('.')}". Use one of: ${CONTROLS.join(', ')}`,
        );
      rows.push({ holders, key, path: own, options });
    }
    return [rows, more];
  }

  /** A row's label, and that of each row inside it after those of its folders. */
  textsOf(row: Row): string[] {
    const found: [Row, string][] = [[row, '']];
    const texts: string[] = [];
    const seen = new Set<unknown>(row.holders);
    for (const [each, above] of found) {
      const values = attempt(() => valuesOf(each));
      const kind = values && kindOf(each, values);
      if (values && !kind) continue;
      const text = `${above} ${labelOf(each)}`;
      texts.push(text);
      const goesOn = each.path.length - row.path.length < SEARCHED_LEVELS && found.length < SEARCHED_ROWS;
      if (kind !== 'folder' || !goesOn || seen.has(values![0])) continue;
      seen.add(values![0]);
      for (const inner of this.rowsOf(values as Holder[], each.path)[0]) found.push([inner, text]);
    }
    return texts;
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
}

/** It throws what a getter throws. */
export function valuesOf({ holders, key }: Row): unknown[] {
  return holders.map((holder) => holder[key]);
}

export function kindOf({ holders, key, options }: Row, values: readonly unknown[]): Kind | undefined {
  return options.control ?? commonKind(holders, key, values, options);
}

/** An item of a list goes by its name, if it has one. */
export function labelOf({ holders: [holder], key, options }: Row): string {
  const nameOfItem = (): string | undefined => {
    const value = holder[key];
    const { name, type } = (typeof value === 'object' ? (value as Holder | null) : null) ?? {};
    return [name, type].find((each): each is string => typeof each === 'string' && each !== '');
  };
  return options.label ?? (Array.isArray(holder) ? attempt(nameOfItem) : undefined) ?? key;
}

/** For a look inside an object, where a getter may throw. That getter's own row shows the error. */
export function attempt<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}
