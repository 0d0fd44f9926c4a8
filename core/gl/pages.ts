/** Font atlases and cached bitmaps are the layers of one array texture, so that any scene is one draw call. */
export const PAGE_SIZE = 512;

/** One layer of that texture. */
export interface Page {
  readonly index: number;
  /** At most `PAGE_SIZE` square. It is kept after upload, to refill the texture when that is lost or has to grow. */
  readonly source: ImageBitmap | HTMLCanvasElement;
  /** `source` has changed since it was uploaded. */
  stale: boolean;
}
