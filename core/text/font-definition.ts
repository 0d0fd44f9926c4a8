/** What the baker writes beside an atlas image. */
export interface AtlasMetrics {
  /** Texels to the em. */
  readonly size: number;
  /** The span of the distance field, in texels. */
  readonly range: number;
  /** Each is: code, advance in ems; then in texels: left and top from the pen, x, y, width, height. */
  readonly glyphs: readonly (readonly number[])[];
}

/** How a face sets ASCII text, in font units. It comes with the code, so text has its final layout before any file arrives. */
export interface FaceMetrics {
  readonly unitsPerEm: number;
  readonly ascent: number;
  readonly descent: number;
  /** For U+20 to U+7E, the ellipsis, the minus sign and the ten tabular digits, in that order. */
  readonly advances: readonly number[];
}

// Files travel as data URLs in lazy script chunks, which every bundler handles with no asset path to configure.

export interface AtlasDefinition {
  /** The characters that it holds, as in CSS. */
  readonly unicodeRange: string;
  load(): Promise<{ metrics: AtlasMetrics; image: string }>;
}

/** One font file, and the atlases made from it. */
export interface FaceDefinition {
  /** 400 or 700. */
  readonly weight: number;
  readonly unicodeRange?: string;
  /** Only in the face that has the ASCII atlas. */
  readonly metrics?: FaceMetrics;
  load(): Promise<{ default: string }>;
  readonly atlases: readonly AtlasDefinition[];
}

/** A baked font, as `enamel-bake` writes it. */
export interface FontDefinition {
  readonly family: string;
  readonly faces: readonly FaceDefinition[];
}
