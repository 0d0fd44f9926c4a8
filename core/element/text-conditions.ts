import { engine } from '../engine/engine.js';
import type { SceneNode } from '../scene/node.js';
import type { Tokens } from '../tokens/tokens.js';

/** In CSS pixels: how much a size varies when it is measured under another transform. */
const NOISE = 0.02;

/** Whether two sets of tokens lay text out in the same way. Colours do not count. */
function sameTextLayout(a: Tokens | null, b: Tokens): boolean {
  return (
    a === b ||
    (a?.fontSize === b.fontSize &&
      a.fontFamily === b.fontFamily &&
      a.fontWeight === b.fontWeight &&
      a.italic === b.italic &&
      a.grid?.valueWidth === b.grid?.valueWidth &&
      a.rtl === b.rtl &&
      a.lang === b.lang)
  );
}

/** Remembers what a widget was like when its text was last read, to tell how much of that reading still holds. */
export class TextConditions {
  readonly #shaper = engine().text;
  #tokens: Tokens | null = null;
  #generation = 0;
  #height = 0;
  #density = 0;
  #scale = 0;
  #pixelsWide = 0;

  /**
   * What has changed since the last call. After `layout`, the text must be measured again. After `pixels`, which is a new
   * width or scale, a `OneLine` can still place it.
   */
  changeOf({ tokens, height, density, scale, box, rotated, split }: SceneNode): 'layout' | 'pixels' | null {
    const { generation } = this.#shaper;
    const sameLayout =
      Math.abs(height - this.#height) < NOISE &&
      density === this.#density &&
      generation === this.#generation &&
      sameTextLayout(this.#tokens, tokens!) &&
      !rotated &&
      !split;
    const samePixels = box.width === this.#pixelsWide && scale === this.#scale;
    this.#tokens = tokens;
    this.#generation = generation;
    this.#height = rotated || split ? NaN : height;
    this.#density = density;
    this.#scale = scale;
    this.#pixelsWide = box.width;
    return sameLayout ? (samePixels ? null : 'pixels') : 'layout';
  }
}
