import {
  type CreatedPane,
  type DockLayout,
  type FloatingGroup,
  type Json,
  type LayoutNode,
  type Places,
  type Tabs,
  tidy,
  VERSION,
  withPart,
} from './layout.js';

export const MAX_DEPTH = 32;
export const MAX_PANES = 1000;
export const MAX_LENGTH = 1_000_000;
const MAX_PIXELS = 1e6;

type Fields = Record<string, unknown>;

/** Checks a saved layout, as an object or as JSON text, and returns a copy. Throws an error that names the fault. */
export function readLayout(saved: unknown): DockLayout {
  try {
    return new Reader().layout(typeof saved === 'string' ? parse(saved) : saved);
  } catch (error) {
    throw new Error(`Not a usable dock layout: ${(error as Error).message}`, { cause: error });
  }
}

function parse(text: string): unknown {
  if (text.length > MAX_LENGTH) throw new Error(`it is longer than ${MAX_LENGTH} characters`);
  return JSON.parse(text.replace(/^\ufeff/, ''));
}

function fail(path: string, expected: string, value: unknown): never {
  const shown =
    typeof value === 'string'
      ? `"${value.slice(0, 40)}"`
      : Array.isArray(value)
        ? 'this list'
        : value && typeof value === 'object'
          ? 'an object'
          : String(value);
  throw new Error(`${path} must be ${expected}, not ${shown}`);
}

function fields(value: unknown, path: string): Fields {
  return value && typeof value === 'object' && !Array.isArray(value)
    ? (value as Fields)
    : fail(path, 'an object', value);
}

function list<Item>(value: unknown, path: string, read: (item: unknown, path: string) => Item): Item[] {
  if (!Array.isArray(value)) fail(path, 'a list', value);
  if (value.length > MAX_PANES) throw new Error(`${path} has more than ${MAX_PANES} entries`);
  return Array.from(value, (item, index) => read(item, `${path}[${index}]`));
}

function text(value: unknown, path: string): string {
  return typeof value === 'string' ? value : fail(path, 'text', value);
}

function amount(value: unknown, path: string, positive: boolean): number {
  const fits = typeof value === 'number' && Math.abs(value) <= MAX_PIXELS && (!positive || value > 0);
  return fits ? value : fail(path, `a number ${positive ? 'above 0 and ' : ''}up to ${MAX_PIXELS}`, value);
}

/** Throws unless saving and loading would give the same value back. */
export function copyJson(value: unknown, path: string, depth: number = 0): Json {
  if (depth > MAX_DEPTH) throw new Error(`${path} is nested more than ${MAX_DEPTH} deep`);
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
    return value as Json;
  if (Array.isArray(value))
    return Array.from(value, (item, index) => copyJson(item, `${path}[${index}]`, depth + 1));
  if (Object.prototype.toString.call(value) !== '[object Object]') fail(path, 'plain JSON data', value);
  const entries = Object.entries(value as Fields).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, copyJson(item, `${path}.${key}`, depth + 1)]));
}

class Reader {
  readonly #names = new Set<string>();
  #nodes = 0;

  layout(value: unknown): DockLayout {
    const { version, maximized = null, closed = [], created = [], beforeClosing } = fields(value, 'it');
    if (typeof version === 'number' && version > VERSION)
      throw new Error(`its version is ${version}, and this release reads up to version ${VERSION}`);
    if (version !== VERSION) fail('version', String(VERSION), version);
    const layout: DockLayout = {
      version,
      ...this.#places(value as Fields, ''),
      maximized:
        maximized === null || this.#names.has(maximized as string)
          ? (maximized as string | null)
          : fail('maximized', 'an open pane', maximized),
      closed: list(closed, 'closed', (item, path) => this.#name(item, path)),
      created: list(created, 'created', (item, path) => this.#created(item, path)),
      // It names the same panes again, so it has a reader of its own.
      ...(beforeClosing !== undefined && {
        beforeClosing: new Reader().#places(fields(beforeClosing, 'beforeClosing'), 'beforeClosing.'),
      }),
    };
    if (new Set(layout.created.map(({ name }) => name)).size < layout.created.length)
      throw new Error('created has a pane twice');
    if (JSON.stringify(layout).length > MAX_LENGTH)
      throw new Error(`it is longer than ${MAX_LENGTH} characters`);
    return tidy(layout);
  }

  #places({ root, floating = [] }: Fields, prefix: string): Places {
    return {
      root: root === null ? null : this.#node(root, `${prefix}root`, 1),
      floating: list(floating, `${prefix}floating`, (item, path) => this.#floating(item, path)),
    };
  }

  #node(value: unknown, path: string, depth: number): LayoutNode {
    if (depth > MAX_DEPTH) throw new Error(`it is nested more than ${MAX_DEPTH} deep`);
    if (++this.#nodes > 2 * MAX_PANES) throw new Error(`it has more than ${2 * MAX_PANES} groups and splits`);
    const node = fields(value, path);
    const { type, orientation, collapsed = false } = node;
    const size = amount(node.size, `${path}.size`, true);
    if (typeof collapsed !== 'boolean') fail(`${path}.collapsed`, 'true or false', collapsed);
    if (type === 'group') return withPart({ type, size, ...this.#tabs(node, path) }, size, collapsed);
    if (type !== 'split') fail(`${path}.type`, '"group" or "split"', type);
    if (orientation !== 'horizontal' && orientation !== 'vertical')
      fail(`${path}.orientation`, '"horizontal" or "vertical"', orientation);
    const children = list(node.children, `${path}.children`, (child, at) => this.#node(child, at, depth + 1));
    return withPart({ type, size, orientation, children }, size, collapsed);
  }

  #tabs(group: Fields, path: string): Tabs {
    const panes = list(group.panes, `${path}.panes`, (item, at) => this.#name(item, at));
    const { active = panes[0] } = group;
    if (panes.length > 0 && !panes.includes(active as string))
      fail(`${path}.active`, 'one of its panes', active);
    return { panes, active: active as string };
  }

  #floating(value: unknown, path: string): FloatingGroup {
    const group = fields(value, path);
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name, i) =>
      amount(group[name], `${path}.${name}`, i > 1),
    );
    return { ...this.#tabs(group, path), x, y, width, height };
  }

  #name(value: unknown, path: string): string {
    const name = text(value, path);
    if (this.#names.has(name)) throw new Error(`the pane "${name}" is in it twice`);
    if (this.#names.add(name).size > MAX_PANES) throw new Error(`it has more than ${MAX_PANES} panes`);
    return name;
  }

  #created(value: unknown, path: string): CreatedPane {
    const pane = fields(value, path);
    const [name, kind, label] = ['name', 'kind', 'label'].map((key) => text(pane[key], `${path}.${key}`));
    return { name, kind, label, params: copyJson(pane.params ?? null, `${path}.params`) };
  }
}
