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
 * made from bytes at once. If the file is no font, its faces are removed again and the promise rejects.
 */
export async function addWebFont(
  family: string,
  { weight, unicodeRange }: { readonly weight: number; readonly unicodeRange?: string },
  dataUrl: string,
): Promise<FontFace> {
  const bytes = decodeDataUrl(dataUrl);
  const descriptors = { weight: String(weight), unicodeRange, featureSettings: PLAIN_GLYPHS };
  const own = new FontFace(family, bytes, descriptors);
  const rejected = new AbortController();
  inEveryWindow((view) => {
    const face = view === home ? own : new view.FontFace(family, bytes, descriptors);
    view.document.fonts.add(face);
    face.loaded.catch(() => {
      view.document.fonts.delete(face);
      rejected.abort();
    });
  }, rejected.signal);
  return own.loaded;
}
