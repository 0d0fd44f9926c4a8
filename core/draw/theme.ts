import { markLoad } from '../base/mark-load.js';
import { warnOnce } from '../base/report.js';
import type { Tokens } from '../tokens/tokens.js';
import type { Appearance, Colors, Sizes } from './appearance.js';
import { PAINTERS, type Painters } from './parts.js';

/** Turns tokens into colours and sizes, and the parts of widgets into shapes. It never touches the DOM. */
export interface Theme extends Painters {
  colors(tokens: Tokens): Colors;
  sizes(tokens: Tokens): Sizes;
}

/** The parts of a theme that differ from the one it extends. Each is also given that theme, to fall back on. */
export type ThemeExtension = { readonly extends: string } & {
  [Part in keyof Theme]?: (...args: [...Parameters<Theme[Part]>, base: Theme]) => ReturnType<Theme[Part]>;
};

/** A theme, applied to one set of tokens. */
export interface Look extends Appearance {
  readonly theme: Theme;
}

export const DEFAULT_THEME = 'flat';
const PARTS = ['colors', 'sizes', ...PAINTERS] as const;

const themes = new Map<string, Theme>();
const loaders = new Map<string, { load: () => Promise<ThemeExtension>; started: boolean }>();
const listeners = new Set<() => void>();
let looks = new WeakMap<Tokens, Look>();

/** Adds or replaces a theme. `--ui-theme: name` picks it. */
export function defineTheme(name: string, definition: ThemeExtension): void;
// Against the union alone, TypeScript would give a painter's arguments no types.
export function defineTheme(name: string, definition: Theme | ThemeExtension): void;
export function defineTheme(name: string, definition: Theme | ThemeExtension): void {
  const base = 'extends' in definition ? themes.get(definition.extends) : undefined;
  if ('extends' in definition && !base) {
    throw new Error(`The theme "${name}" extends "${definition.extends}", which is not defined`);
  }
  const stray = Object.keys(definition).find(
    (key) => key !== 'extends' && !PARTS.includes(key as keyof Theme),
  );
  if (stray) throw new TypeError(`The theme "${name}" has "${stray}", which is none of: ${PARTS.join(', ')}`);

  const parts = PARTS.map((part) => {
    const own = definition[part] as ((...args: unknown[]) => unknown) | undefined;
    if (own === undefined && base) return [part, base[part]];
    if (typeof own !== 'function') {
      throw new TypeError(`The theme "${name}" has no ${part}() function. Add one, or extend another theme`);
    }
    return [
      part,
      base ? (...args: unknown[]): unknown => own.call(definition, ...args, base) : own.bind(definition),
    ];
  });
  themes.set(name, Object.fromEntries(parts) as Theme);
  looks = new WeakMap();
  listeners.forEach((listener) => listener());
}

/** Has a theme loaded when a page first names it. */
export function defineLazyTheme(name: string, load: () => Promise<ThemeExtension>): void {
  loaders.set(name, { load, started: false });
}

export function hasTheme(name: string): boolean {
  return themes.has(name);
}

export function onThemeDefined(listener: () => void): void {
  listeners.add(listener);
}

export function lookOf(tokens: Tokens): Look {
  let look = looks.get(tokens);
  if (!look) {
    const name = tokens.theme ?? DEFAULT_THEME;
    const theme = themes.get(name) ?? themes.get(DEFAULT_THEME);
    if (!theme) throw new Error(`No theme is defined. Import 'enamel-ui' or one of its widgets`);
    if (!themes.has(name)) fetchMissing(name);
    looks.set(
      tokens,
      (look = { tokens, theme, colors: theme.colors(tokens), sizes: theme.sizes(tokens), fonts: new Map() }),
    );
  }
  return look;
}

function fetchMissing(name: string): void {
  const loader = loaders.get(name);
  if (!loader)
    return warnOnce(`--ui-theme: ${name} is not defined, so ${DEFAULT_THEME} is used until it is.`);
  if (loader.started) return;
  loader.started = true;
  markLoad('theme', loader.load()).then(
    (definition) => themes.has(name) || defineTheme(name, definition),
    (error) => warnOnce(`the theme ${name} did not load, so ${DEFAULT_THEME} is used. ${String(error)}`),
  );
}
