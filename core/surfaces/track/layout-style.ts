import type { Four } from '../../gl/quads.js';
import { type Distortion, PLAIN_SPACE } from '../../page/space.js';
import type { PaintStyle } from '../plan/layout-node.js';

/** The most that an element's animations change. */
export type Motion = 'none' | 'paint' | 'layout';

/** All that the engine keeps of an element's computed style. */
export interface LayoutStyle extends PaintStyle, Distortion {
  /** `none` also when an ancestor is not rendered. */
  readonly display: string;
  readonly position: string;
  /** The widths of its CSS border, clockwise from the top, or `null` if it has none. */
  readonly borders: Four | null;
  /** It has `content-visibility: hidden`, so its content has boxes but is never painted. */
  readonly hidesContent: boolean;
  readonly hasColumns: boolean;
  readonly hasShadowRoot: boolean;
  readonly motion: Motion;
}

/** The style of a text node, and of an element that has no CSS. */
export const PLAIN_STYLE: LayoutStyle = {
  ...PLAIN_SPACE,
  display: 'inline',
  position: 'static',
  zIndex: null,
  floats: false,
  hasPositiveZIndex: false,
  blocksSharing: false,
  scrolls: false,
  clips: false,
  hasPositionedPseudo: false,
  borders: null,
  hidesContent: false,
  topLayer: false,
  hasColumns: false,
  hasShadowRoot: false,
  motion: 'none',
};

export function sameStyle(a: LayoutStyle, b: LayoutStyle): boolean {
  if (a === b) return true;
  let key: keyof LayoutStyle;
  for (key in a) if (a[key] !== b[key] && (key !== 'borders' || `${a[key]}` !== `${b[key]}`)) return false;
  return true;
}

export function hasBox({ display }: LayoutStyle): boolean {
  return display !== 'none' && display !== 'contents';
}

export function isOutOfFlow({ position }: LayoutStyle): boolean {
  return position === 'absolute' || position === 'fixed';
}
