import type { Color } from '../base/color.js';
import type { Rect } from '../base/rect.js';
import { warnOnce } from '../base/report.js';
import type { Radius, Tokens } from '../tokens/tokens.js';
import type { Draw } from './draw.js';

export interface Colors {
  readonly text: Color;
  /** Text that matters less, such as a label beside its value. */
  readonly mutedText: Color;
  readonly accent: Color;
  /** Text and marks on top of `accent`. */
  readonly onAccent: Color;
  readonly surface: Color;
  readonly control: Color;
  readonly border: Color;
  readonly focusRing: Color;
  readonly shadow: Color;
}

/** In CSS pixels. */
export interface Sizes {
  readonly radius: Radius;
  readonly borderWidth: number;
  readonly focusRingWidth: number;
  readonly focusRingOffset: number;
  readonly fontSize: number;
  /** From a control's edge to its text. */
  readonly padding: number;
  /** The shortest that a thumb gets. */
  readonly minThumb: number;
}

export type FrameKind = 'frame' | 'button' | 'popup' | 'edit-box';

export interface SliderState {
  /** The filled part of the track, or the thumb. It is already mirrored for right-to-left text. */
  readonly indicator: Rect;
  readonly kind: 'track' | 'thumb';
  readonly vertical: boolean;
  readonly label: string;
  /** Empty when the value is hidden. */
  readonly valueText: string;
  /** The value differs from its default. */
  readonly modified: boolean;
  /** -1 when the value is below the range, 1 when it is above, else 0. */
  readonly overflow: number;
}

/** Turns tokens into colours and sizes, and the parts of widgets into shapes. It never touches the DOM. */
export interface Theme {
  colors(tokens: Tokens): Colors;
  sizes(tokens: Tokens): Sizes;
  frame(draw: Draw, rect: Rect, kind: FrameKind): void;
  focusRing(draw: Draw, rect: Rect): void;
  slider(draw: Draw, rect: Rect, state: SliderState): void;
}

/** A whole theme, or the name of one and the parts that differ from it. */
export type ThemeDefinition = Theme | (Partial<Theme> & { readonly extends: string });

/** A theme, applied to one set of tokens. */
export interface Look {
  readonly tokens: Tokens;
  readonly theme: Theme;
  readonly colors: Colors;
  readonly sizes: Sizes;
}

export const DEFAULT_THEME = 'flat';

const themes = new Map<string, Theme>();
const listeners = new Set<() => void>();
let looks = new WeakMap<Tokens, Look>();

/** Adds or replaces a theme. `--ui-theme: name` picks it. */
export function defineTheme(name: string, definition: ThemeDefinition): void {
  const base = 'extends' in definition ? themes.get(definition.extends) : undefined;
  if ('extends' in definition && !base) {
    throw new Error(`The theme "${name}" extends "${definition.extends}", which is not defined`);
  }
  const theme = { ...base, ...definition };
  for (const part of ['colors', 'sizes', 'frame', 'focusRing', 'slider'] as const) {
    if (typeof theme[part] !== 'function') {
      throw new TypeError(`The theme "${name}" has no ${part}() function. Add one, or extend another theme`);
    }
  }
  themes.set(name, theme as Theme);
  looks = new WeakMap();
  listeners.forEach((listener) => listener());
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
    if (!themes.has(name))
      warnOnce(`--ui-theme: ${name} is not defined, so ${DEFAULT_THEME} is used until it is.`);
    looks.set(tokens, (look = { tokens, theme, colors: theme.colors(tokens), sizes: theme.sizes(tokens) }));
  }
  return look;
}
