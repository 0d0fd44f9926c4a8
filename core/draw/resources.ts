import type { Textures } from '../gl/textures.js';
import type { TextShaper } from '../text/shaper.js';
import type { TextPainter } from './text.js';
import type { FillCode } from './fills/fill-code.js';
import type { Images } from './images.js';
import type { Scratch } from './scratch.js';

/** What the drawings of all widgets share. The engine owns each of these. */
export interface DrawResources {
  /** `time` is when the current frame began, on the clock of `performance.now()`. */
  readonly clock: { readonly time: number };
  readonly images: Images;
  readonly fills: FillCode;
  readonly scratch: Scratch;
  readonly textures: Textures;
  readonly text: TextShaper;
  readonly textPainter: TextPainter;
}
