import type { Choices } from '../choices.js';

export const CONTROLS = [
  'numberInput',
  'slider',
  'knob',
  'vector',
  'range',
  'pad',
  'curve',
  'color',
  'textInput',
  'checkbox',
  'switch',
  'select',
  'radio',
] as const;

/** What to do with one property. All else is passed to its control, such as `min`, `unit` or `label`. */
export interface PropertyOptions {
  /** The method of `ui` to use, in place of the one that fits its value. */
  readonly control?: (typeof CONTROLS)[number];
  /** Makes it a select. */
  readonly choices?: Choices<unknown>;
  /** It is in radians, and is shown in degrees. */
  readonly degrees?: boolean;
  /** Whether its folder starts open. */
  readonly open?: boolean;
  readonly label?: string;
  readonly min?: number;
  readonly max?: number;
  readonly step?: number | 'any';
  readonly format?: (value: number) => string;
  readonly [option: string]: unknown;
}

/** `false` leaves a property out, and `true` adds one that would not be shown, such as a getter. `'*': false` leaves out all that are not named. */
export type InspectOptions = Readonly<Record<string, PropertyOptions | boolean | undefined>>;
