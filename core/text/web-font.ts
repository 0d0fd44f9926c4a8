import { home, inEveryWindow } from '../base/windows.js';

/** Atlases have one glyph for each character, so the browser must not substitute others. */
const PLAIN_GLYPHS = '"liga" 0, "clig" 0, "calt" 0';

/** Not by `fetch`, which a content security policy may forbid for data URLs. */
export function decodeDataUrl(url: string): Uint8Array<ArrayBuffer> {
  const text = atob(url.slice(url.indexOf(',') + 1));
  return new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
}

/**
 * Gives a font file to the browser, in every window, so that DOM text is set like drawn text. Browsers read a face that is
 * made from bytes at once. The promise rejects if the file is no font.
 */
export function addWebFont(
  family: string,
  { weight, unicodeRange }: { readonly weight: number; readonly unicodeRange?: string },
  dataUrl: string,
): Promise<unknown> {
  const bytes = decodeDataUrl(dataUrl);
  const descriptors = { weight: String(weight), unicodeRange, featureSettings: PLAIN_GLYPHS };
  const own = new FontFace(family, bytes, descriptors);
  inEveryWindow((view) =>
    view.document.fonts.add(view === home ? own : new view.FontFace(family, bytes, descriptors)),
  );
  return own.loaded;
}
