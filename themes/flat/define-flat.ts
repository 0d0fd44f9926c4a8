import { DEFAULT_THEME, defineTheme, hasTheme } from '../../core/draw/theme.js';
import { flat } from './flat.js';

/** Defines the default theme, unless the app has put its own under that name. */
export function defineFlat(): void {
  if (!hasTheme(DEFAULT_THEME)) defineTheme(DEFAULT_THEME, flat);
}
