import type { OnDemand } from '../base/on-demand.js';
import type { TextShaper } from '../text/shaper.js';
import type * as Fills from './fills/fills.js';
import type { ImagePainter } from './image-painter.js';
import type { Scratch } from './scratch.js';
import type { TextPainter } from './text.js';

/** What the drawings of all widgets share. The engine owns each of these. */
export interface DrawResources {
  /** `time` is when the current frame began, on the clock of `performance.now()`. */
  readonly clock: { readonly time: number };
  /** The code for polygons and meshes, which is downloaded when a page first draws one. */
  readonly fills: OnDemand<typeof Fills>;
  readonly scratch: Scratch;
  readonly text: TextShaper;
  readonly textPainter: TextPainter;
  /** `undefined` while its code downloads. */
  imagePainter(): ImagePainter | undefined;
}
