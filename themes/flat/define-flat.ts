import { DEFAULT_THEME } from '../../core/draw/themes.js';
import { engine } from '../../core/engine/engine.js';
import { createFlat } from './flat.js';

/** Defines the default theme, unless the app has put its own under that name. */
export function defineFlat(): void {
  const { themes, optionalCode } = engine();
  if (!themes.has(DEFAULT_THEME)) themes.define(DEFAULT_THEME, createFlat(optionalCode));
}
