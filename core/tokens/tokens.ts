import type { Color } from '../base/color.js';

/** A length in CSS pixels plus a percentage of the box's shorter side. */
export interface Radius {
  readonly pixels: number;
  readonly percent: number;
}

/** What the page's CSS says at a widget. A token that is unset or invalid is `undefined`. */
export interface Tokens {
  readonly theme: string | undefined;
  readonly accent: Color | undefined;
  readonly surface: Color | undefined;
  readonly control: Color | undefined;
  readonly text: Color | undefined;
  readonly border: Color | undefined;
  readonly focusRing: Color | undefined;
  readonly radius: Radius | undefined;
  readonly borderWidth: number | undefined;
  readonly focusRingWidth: number | undefined;
  readonly focusRingOffset: number | undefined;
  readonly fontFamily: string;
  readonly fontSize: number;
  /** The CSS `color` that the widget inherits. */
  readonly currentColor: Color;
  readonly rtl: boolean;
  readonly visible: boolean;
  readonly reducedMotion: boolean;
}

export const DEFAULT_FONT_FAMILY = 'Enamel Inter';
export const DEFAULT_FONT_SIZE = 13;
