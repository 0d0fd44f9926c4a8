import type { Color } from '../base/color.js';
import type { Rect } from '../base/rect.js';
import type { Draw } from './draw.js';

export const FRAME_KINDS = [
  'none',
  'frame',
  'popup',
  'menu-entry',
  'nav-focus',
  'button',
  'invisible-button',
  'tab',
  'edit-box',
  'window',
] as const;
export const MARKS = [
  'chevron-up',
  'chevron-down',
  'chevron-left',
  'chevron-right',
  'check',
  'cross',
  'plus',
  'minus',
] as const;
export const SELECTION_STYLES = ['highlight', 'frame', 'both'] as const;
export const FILL_DIRECTIONS = ['right', 'left', 'up', 'down'] as const;

export type FillDirection = (typeof FILL_DIRECTIONS)[number];
export type FrameKind = (typeof FRAME_KINDS)[number];
export type Background = 'default' | 'error' | Color;
export type Mark = (typeof MARKS)[number];
export type SelectionStyle = (typeof SELECTION_STYLES)[number];

export interface ToggleState {
  readonly checked: boolean;
  /** Neither checked nor unchecked. */
  readonly mixed: boolean;
  /** How much of the mark shows, from 0 to 1. It is in between only just after the user's own change. */
  readonly amount: number;
}

export interface ScrollBarState {
  readonly thumb: Rect;
  readonly vertical: boolean;
}

export interface ProgressState {
  /** The filled part runs from `start` to `fraction`, each from 0 to 1, upwards or in the writing direction. */
  readonly start: number;
  readonly fraction: number;
  readonly vertical: boolean;
  /** It grows the other way, so that its head is at `start`. */
  readonly reversed?: boolean;
}

export interface SliderState {
  /** The filled part of the track, or the thumb. It is already mirrored for right-to-left text. */
  readonly indicator: Rect;
  readonly kind: 'track' | 'thumb';
  /** Which end of the fill is the value: that nearer to `max` unless this says otherwise. A range has two. */
  readonly edges?: 'high' | 'low' | 'both';
  readonly vertical: boolean;
  readonly label: string;
  /** Empty when the value is hidden. */
  readonly valueText: string;
  /** The value differs from its default. */
  readonly modified: boolean;
  /** -1 when the value is below the range, 1 when it is above, else 0. */
  readonly overflow: number;
}

/** The parts of widgets. A painter reads hover, press, focus and disabled state from `draw`. */
export interface PartPainters {
  frame(draw: Draw, rect: Rect, kind: FrameKind, background: Background): void;
  separator(draw: Draw, rect: Rect): void;
  selection(draw: Draw, rect: Rect, style: SelectionStyle): void;
  checkBox(draw: Draw, rect: Rect, state: ToggleState): void;
  radioBox(draw: Draw, rect: Rect, state: ToggleState): void;
  switchBox(draw: Draw, rect: Rect, state: ToggleState): void;
  mark(draw: Draw, rect: Rect, mark: Mark): void;
  scrollBar(draw: Draw, rect: Rect, state: ScrollBarState): void;
  slider(draw: Draw, rect: Rect, state: SliderState): void;
  progressBar(draw: Draw, rect: Rect, state: ProgressState): void;
  spinner(draw: Draw, rect: Rect): void;
}

export const PAINTERS = [
  'frame',
  'separator',
  'selection',
  'checkBox',
  'radioBox',
  'switchBox',
  'mark',
  'scrollBar',
  'slider',
  'progressBar',
  'spinner',
] as const satisfies (keyof PartPainters)[];
