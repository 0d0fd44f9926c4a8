import type { Theme, ThemeExtension } from '../draw/theme.js';
import { THEME_PARTS } from '../draw/themes.js';
import { engine } from './engine.js';

/** Adds or replaces a theme. `--ui-theme: name` picks it. */
export function defineTheme(name: string, definition: ThemeExtension): void;
// Against the union alone, TypeScript would give a painter's arguments no types.
export function defineTheme(name: string, definition: Theme | ThemeExtension): void;
export function defineTheme(name: string, definition: Theme | ThemeExtension): void {
  checkTheme(name, definition);
  engine().themes.define(name, definition);
}

function checkTheme(name: string, definition: Theme | ThemeExtension): void {
  const isExtension = 'extends' in definition;
  if (isExtension && !engine().themes.has(definition.extends))
    throw new Error(`The theme "${name}" extends "${definition.extends}", which is not defined`);
  const unknown = Object.keys(definition).find(
    (key) => key !== 'extends' && !THEME_PARTS.includes(key as keyof Theme),
  );
  if (unknown)
    throw new TypeError(`The theme "${name}" has "${unknown}", which is none of: ${THEME_PARTS.join(', ')}`);
  for (const part of THEME_PARTS) {
    const isInherited = isExtension && definition[part] === undefined;
    if (!isInherited && typeof definition[part] !== 'function')
      throw new TypeError(`The theme "${name}" has no ${part}() function. Add one, or extend another theme`);
  }
}
