export const RED = [255, 0, 0];
export const GREEN = [0, 255, 0];
export const BLUE = [0, 0, 255];
export const WHITE = [255, 255, 255];
export const BLACK = [0, 0, 0];

/** Canvas 2D smooths a curve more coarsely than the shader, so an area is exact to this many times fewer pixels. */
export const AREA_SLACK = document.documentElement.dataset.engine === 'canvas' ? 5 : 1;

function bytesOf(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** The largest difference in a channel, between the pixel at `i` in `a` and that at `j` in `b`. */
function distance(a, i, b, j) {
  return Math.max(Math.abs(a[i] - b[j]), Math.abs(a[i + 1] - b[j + 1]), Math.abs(a[i + 2] - b[j + 2]));
}

/** The whole pixels that Playwright would take for `clip`. */
function cropOf({ width, height }, clip, ratio) {
  if (!clip) return [0, 0, width, height];
  const span = (start, length, most) => {
    const [from, to] = [Math.floor(start + 0.001), Math.ceil(start + length - 0.001)].map((edge) =>
      Math.min(Math.max(Math.round(edge * ratio), 0), most),
    );
    return [from, to - from];
  };
  const [[x, across], [y, down]] = [span(clip.x, clip.width, width), span(clip.y, clip.height, height)];
  return [x, y, across, down];
}

/** The box around no pixels. Any number for its place or size would pass some comparison, so reading one fails. */
function emptyBox() {
  const box = { count: 0 };
  for (const measure of ['left', 'top', 'right', 'bottom', 'width', 'height']) {
    Object.defineProperty(box, measure, {
      enumerable: true,
      get() {
        throw new Error(`No pixel matches, so there is no ${measure}`);
      },
    });
  }
  // For the message of an assertion, which is made even if it passes.
  return Object.defineProperty(box, 'toJSON', { value: () => ({ count: 0 }) });
}

/** A screenshot, in device pixels. */
export class Picture {
  /** `clip` is in the CSS pixels of a view that is `viewWidth` wide. */
  static async decode(base64, { clip = undefined, viewWidth = 0 } = {}) {
    const bitmap = await createImageBitmap(new Blob([bytesOf(base64)], { type: 'image/png' }));
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d', {
      willReadFrequently: true,
    });
    context.drawImage(bitmap, 0, 0);
    const { data, width, height } = context.getImageData(...cropOf(bitmap, clip, bitmap.width / viewWidth));
    return Object.assign(new Picture(), { data, width, height });
  }

  at(x, y) {
    const i = (Math.floor(y) * this.width + Math.floor(x)) * 4;
    return [this.data[i], this.data[i + 1], this.data[i + 2]];
  }

  /** The number of pixels that pass `test`, and the box around them. If none does, only `count` can be read. */
  where(test) {
    const { data } = this;
    return this.#count((i, x, y) => test([data[i], data[i + 1], data[i + 2]], x, y));
  }

  find(color, tolerance = 2) {
    return this.#count((i) => distance(this.data, i, color, 0) <= tolerance);
  }

  /** The pixels that lean towards pure red, green or blue, as all of a slider's pale fill does. */
  tinted(color) {
    const channel = color.indexOf(255);
    return this.where((pixel) => pixel.every((part, i) => i === channel || part < pixel[channel] - 20));
  }

  /** The pixels that differ from those of `other`, and pass `matters`. */
  differences(other, tolerance = 2, matters = (_x, _y) => true) {
    if (this.width !== other.width || this.height !== other.height)
      throw new Error('The pictures differ in size');
    return this.#count((i, x, y) => distance(this.data, i, other.data, i) > tolerance && matters(x, y));
  }

  #count(test) {
    let [count, left, top, right, bottom] = [0, Infinity, Infinity, 0, 0];
    for (let y = 0, i = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++, i += 4) {
        if (!test(i, x, y)) continue;
        count++;
        left = Math.min(left, x);
        top = Math.min(top, y);
        right = Math.max(right, x + 1);
        bottom = Math.max(bottom, y + 1);
      }
    }
    if (count === 0) return emptyBox();
    return { count, left, top, right, bottom, width: right - left, height: bottom - top };
  }

  /** How much ink there is, in whole black pixels, for dark marks on white. */
  ink() {
    let total = 0;
    for (let i = 0; i < this.data.length; i += 4) total += 1 - this.data[i + 1] / 255;
    return total;
  }
}
