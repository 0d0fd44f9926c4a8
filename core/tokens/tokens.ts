import type { Color } from '../base/color.js';

/** A length in CSS pixels plus a percentage of the box's shorter side. */
export interface Radius {
  readonly pixels: number;
  readonly percent: number;
}

const HUES = ['primary', 'secondary', 'success', 'danger', 'info', 'warning'] as const;
export const VARIANTS = [...HUES, ...HUES.map((hue) => `${hue}-dark` as const), 'dark'] as const;
export type Variant = (typeof VARIANTS)[number];

/** What the page's CSS says at a widget. A token that is unset or invalid is `undefined`. */
export interface Tokens {
  readonly theme: string | undefined;
  readonly accent: Color | undefined;
  readonly surface: Color | undefined;
  readonly control: Color | undefined;
  readonly text: Color | undefined;
  readonly border: Color | undefined;
  readonly focusRing: Color | undefined;
  /** The widget's `variant`, and the token of that name. */
  readonly variant: Variant | undefined;
  readonly variantColor: Color | undefined;
  /** `--ui-danger`. */
  readonly error: Color | undefined;
  readonly warning: Color | undefined;
  readonly success: Color | undefined;
  /** A fill that a style sheet gives to this widget alone. */
  readonly fill: Color | undefined;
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
  readonly lang: string;
  readonly reducedMotion: boolean;
  /** The system's colour for disabled text, in forced-colours mode only. */
  readonly forcedDisabledText: Color | undefined;
}

export const DEFAULT_FONT_FAMILY = 'Enamel Inter';
export const DEFAULT_FONT_SIZE = 13;
