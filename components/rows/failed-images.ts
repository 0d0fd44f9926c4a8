import { type AttributeType, text } from '../../core/element/attribute.js';

/** The address of a picture. As with `<img>`, assigning the same one again is a way to retry it. */
export const imageAddress: AttributeType<string> = { ...text, writesSameValue: true };

/** Requests `src` again if the image's last download was of that, and failed. */
export function reloadIfFailed(image: HTMLImageElement | undefined, src: string): void {
  if (image?.getAttribute('src') !== src || !image.complete || image.naturalWidth > 0) return;
  // WebKit would repeat the error for an address that the element still has.
  image.removeAttribute('src');
  image.src = src;
}
