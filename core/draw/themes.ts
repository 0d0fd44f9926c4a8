import { OnDemand } from '../base/on-demand.js';
import { warnOnce } from '../base/report.js';
import type { Tokens } from '../tokens/tokens.js';
import { PAINTERS } from './parts.js';
import type { Look, Theme, ThemeExtension } from './theme.js';

export const DEFAULT_THEME = 'flat';
export const THEME_PARTS = ['colors', 'sizes', ...PAINTERS] as const;

/** The themes by name, and what each has made of the tokens that it was given. */
export class Themes {
  readonly #defined = new Map<string, Theme>();
  readonly #downloads = new Map<string, OnDemand<Record<string, ThemeExtension>>>();
  readonly #listeners = new Set<() => void>();
  #looks = new WeakMap<Tokens, Look>();

  has(name: string): boolean {
    return this.#defined.has(name);
  }

  /** Adds or replaces a theme. An app's comes through `defineTheme`, which has checked it. */
  define(name: string, definition: Theme | ThemeExtension): void {
    const base = 'extends' in definition ? this.#defined.get(definition.extends) : undefined;
    this.#defined.set(name, completeTheme(definition, base));
    this.#looks = new WeakMap();
    for (const listener of this.#listeners) listener();
  }

  /** Has a theme downloaded when a page first names it. The module exports it under that name. */
  defineOnDemand(name: string, download: () => Promise<Record<string, ThemeExtension>>): void {
    const onLoad = (module: Record<string, ThemeExtension>): void => {
      if (!this.has(name)) this.define(name, module[name]);
    };
    this.#downloads.set(name, new OnDemand(`the theme ${name}`, download, { export: name, onLoad }));
  }

  onDefined(listener: () => void): void {
    this.#listeners.add(listener);
  }

  /** The default theme stands in for one that is not defined. */
  lookOf(tokens: Tokens): Look {
    const name = tokens.theme ?? DEFAULT_THEME;
    // Ahead of the cache, so that a download that has failed is tried again.
    const isMissing = name !== DEFAULT_THEME && !this.has(name);
    if (isMissing) this.#downloads.get(name)?.get();
    let look = this.#looks.get(tokens);
    if (!look) {
      if (isMissing && !this.#downloads.has(name))
        warnOnce(`--ui-theme: ${name} is not defined, so ${DEFAULT_THEME} is used until it is.`);
      const theme = this.#defined.get(name) ?? this.#defined.get(DEFAULT_THEME);
      if (!theme) throw new Error(`No theme is defined. Import 'enamel-ui' or one of its widgets`);
      look = { tokens, theme, colors: theme.colors(tokens), sizes: theme.sizes(tokens), fonts: new Map() };
      this.#looks.set(tokens, look);
    }
    return look;
  }
}

/** Fills the gaps of a definition from `base`. Each of its own parts gets `base` as a last argument. */
function completeTheme(definition: Theme | ThemeExtension, base: Theme | undefined): Theme {
  const parts = THEME_PARTS.map((part) => {
    const own = definition[part] as ((...args: unknown[]) => unknown) | undefined;
    if (!own) return [part, base![part]];
    return [
      part,
      base ? (...args: unknown[]): unknown => own.call(definition, ...args, base) : own.bind(definition),
    ];
  });
  return Object.fromEntries(parts) as Theme;
}
