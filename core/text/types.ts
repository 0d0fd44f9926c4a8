/** All that decides how a text is shaped. */
export interface Font {
  /** A CSS `font-family` list. */
  readonly family: string;
  /** In device pixels. */
  readonly size: number;
  readonly weight: number;
  readonly italic: boolean;
  /** Digits of equal width, so that a changing number holds still. */
  readonly tabular: boolean;
  /** The direction of the paragraph. */
  readonly rtl: boolean;
  readonly lang: string;
}

/** Characters from `start` up to `end`, counted as `String.prototype.slice` counts. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}
