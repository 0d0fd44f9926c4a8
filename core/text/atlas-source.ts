import { OnDemand } from '../base/on-demand.js';
import { warnOnce } from '../base/report.js';
import type { AtlasMetrics, FaceDefinition } from './font-definition.js';
import { addWebFont, decodeDataUrl } from './web-font.js';

export interface Atlas {
  readonly metrics: AtlasMetrics;
  readonly image: ImageBitmap;
}

/** An atlas that is downloaded when one of its characters is first needed. */
export interface AtlasSource {
  covers(code: number): boolean;
  /** Starts the download, unless it is done or under way. After a failed download, it starts it again. */
  request(): void;
}

export interface AtlasListener {
  /** The browser has the font file, so the text that it draws looks different. */
  fontLoaded(): void;
  atlasLoaded(atlas: Atlas): void;
}

/** The atlases of one font file. Each waits for that file too, because kerning is measured in the browser. */
export function atlasSources(family: string, face: FaceDefinition, listener: AtlasListener): AtlasSource[] {
  const name = `the font "${family}"`;
  const fontChunk = new OnDemand(name, () => face.load(), { export: 'default' });
  // The same bytes would fail again, so a file that does not decode counts as loaded, with nothing in it.
  const giveUp = (error: unknown): void => warnOnce(`${name} has a broken file. ${String(error)}`);
  const webFont = new OnDemand(
    name,
    async () => addWebFont(family, face, (await fontChunk.load()).default).catch(giveUp),
    { onLoad: listener.fontLoaded },
  );
  return face.atlases.map((definition) => {
    const atlasChunk = new OnDemand(name, () => definition.load(), { export: 'image' });
    const download = async (): Promise<void> => {
      const [font, { metrics, image: dataUrl }] = await Promise.all([webFont.load(), atlasChunk.load()]);
      const image = font && (await decodeAtlas(dataUrl).catch(giveUp));
      if (image) listener.atlasLoaded({ metrics, image });
    };
    const atlas = new OnDemand(name, download);
    const ranges = parseUnicodeRange(definition.unicodeRange);
    return {
      covers: (code) => ranges.some(([first, last = first]) => code >= first && code <= last),
      request: () => atlas.get(),
    };
  });
}

async function decodeAtlas(dataUrl: string): Promise<ImageBitmap> {
  const png = new Blob([decodeDataUrl(dataUrl)], { type: 'image/png' });
  // The channels are distances, not colours: nothing may convert them.
  return createImageBitmap(png, { colorSpaceConversion: 'none', premultiplyAlpha: 'none' });
}

/** Turns `U+20-7e,U+2026` into `[[0x20, 0x7e], [0x2026]]`. */
function parseUnicodeRange(list: string): number[][] {
  return list.split(',').map((range) =>
    range
      .slice(2)
      .split('-')
      .map((hex) => parseInt(hex, 16)),
  );
}
