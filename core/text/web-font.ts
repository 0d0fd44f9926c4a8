import { home, inEveryWindow } from '../base/windows.js';

/** Atlases have one glyph for each character, so the browser must not substitute others. */
const PLAIN_GLYPHS = '"liga" 0, "clig" 0, "calt" 0';

/** Not by `fetch`, which a content security policy may forbid for data URLs. */
export function decodeDataUrl(url: string): Uint8Array<ArrayBuffer> {
  const text = atob(url.slice(url.indexOf(',') + 1));
  return new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
}

/**
 * Gives a font file to the browser, in every window, so that DOM text is set like drawn text. If the file is no font, the
 * promise rejects and nothing is added. `atOnce` skips that check, for a file of the kit's that the next layout needs.
 */
export async function addWebFont(
  family: string,
  { weight, unicodeRange }: { readonly weight: number; readonly unicodeRange?: string },
  dataUrl: string,
  atOnce?: boolean,
): Promise<FontFace> {
  const bytes = decodeDataUrl(dataUrl);
  const descriptors = { weight: String(weight), unicodeRange, featureSettings: PLAIN_GLYPHS };
  const own = new FontFace(family, bytes, descriptors);
  if (!atOnce) await own.loaded;
  inEveryWindow((view) =>
    view.document.fonts.add(view === home ? own : new view.FontFace(family, bytes, descriptors)),
  );
  return own;
}
