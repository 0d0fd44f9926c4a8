/** What the baker writes beside an atlas image. */
export interface AtlasMetrics {
  /** Texels to the em. */
  readonly size: number;
  /** The span of the distance field, in texels. */
  readonly range: number;
  /** Each is: code, advance in ems; then in texels: left and top from the pen, x, y, width, height. */
  readonly glyphs: readonly (readonly number[])[];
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
  load(): Promise<{ default: string }>;
  readonly atlases: readonly AtlasDefinition[];
}

/** A baked font, as `enamel-bake` writes it. */
export interface FontDefinition {
  readonly family: string;
  readonly faces: readonly FaceDefinition[];
}
