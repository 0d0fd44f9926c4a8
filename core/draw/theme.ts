import type { Tokens } from '../tokens/tokens.js';
import type { Appearance, Colors, Sizes } from './appearance.js';
import type { PartPainters } from './parts.js';

/** Turns tokens into colours and sizes, and the parts of widgets into shapes. It never touches the DOM. */
export interface Theme extends PartPainters {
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
