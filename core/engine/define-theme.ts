import type { Theme, ThemeExtension } from '../draw/theme.js';
import { engine } from './engine.js';

/** Adds or replaces a theme. `--ui-theme: name` picks it. */
export function defineTheme(name: string, definition: ThemeExtension): void;
// Against the union alone, TypeScript would give a painter's arguments no types.
export function defineTheme(name: string, definition: Theme | ThemeExtension): void;
export function defineTheme(name: string, definition: Theme | ThemeExtension): void {
  engine().themes.define(name, definition);
}
