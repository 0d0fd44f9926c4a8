import { OnDemand } from '../base/on-demand.js';
import type { AtlasMetrics, FaceDefinition } from './font-definition.js';
import { addWebFont, decodeDataUrl } from './web-font.js';

export interface Atlas {
  readonly metrics: AtlasMetrics;
  readonly image: ImageBitmap;
}

/** An atlas that is downloaded when one of its characters is first needed. */
export interface AtlasSource {
  covers(code: number): boolean;
  /** Starts the download, unless it is done or under way. After a failure, it starts it again. */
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
  const webFont = new OnDemand(name, async () => addWebFont(family, face, (await fontChunk.load()).default), {
    onLoad: listener.fontLoaded,
  });
  return face.atlases.map((definition) => {
    const atlasChunk = new OnDemand(name, () => definition.load(), { export: 'image' });
    const download = async (): Promise<Atlas> => {
      const [, { metrics, image }] = await Promise.all([webFont.load(), atlasChunk.load()]);
      return { metrics, image: await decodeAtlas(image) };
    };
    const atlas = new OnDemand(name, download, { onLoad: listener.atlasLoaded });
    const ranges = parseUnicodeRange(definition.unicodeRange);
    return {
      covers: (code) => ranges.some(([first, last = first]) => code >= first && code <= last),
      request: () => atlas.get(),
    };
  });
}

function decodeAtlas(dataUrl: string): Promise<ImageBitmap> {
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
