import type { Sprite } from '../gl/quads.js';
import type { Textures } from '../gl/textures.js';
import { type Atlas, type AtlasListener, type AtlasSource, atlasSources } from './atlas-source.js';
import { bakedAdvance, TABULAR_ZERO } from './baked-metrics.js';
import type { TextMeasurer } from './canvas-metrics.js';
import type { FaceDefinition, FaceMetrics, FontDefinition } from './font-definition.js';
import type { Run } from './line.js';
import type { Font } from './types.js';

const KERNING_SAMPLE_SIZE = 1000;
/** A pair that differs by more ems than this is a ligature, which atlases do not have. */
const MAX_KERNING = 0.25;

interface Glyph extends Sprite {
  readonly advance: number;
}

/** After either of the first two, text must be shaped again. */
export interface FaceListener {
  /** The browser has other fonts than before, so the page's own text may have moved too. */
  fontsChanged(): void;
  atlasLoaded(): void;
  /** Some text has a character that is in none of the atlases. */
  lacksCharacter?(): void;
}

/** One weight of a baked font. Its glyphs are multi-channel signed distance fields (MSDF), which are sharp at any size. */
export class MsdfFace {
  /** `undefined` in a font that was baked without them. */
  readonly metrics: FaceMetrics | undefined;
  readonly #sources: AtlasSource[] = [];
  readonly #glyphs = new Map<number, Glyph>();
  readonly #kerning = new Map<number, number>();
  readonly #kerningSample: Font;
  #range = 0;

  constructor(
    private readonly font: FontDefinition,
    private readonly weight: number,
    private readonly measurer: TextMeasurer,
    private readonly textures: Pick<Textures, 'addPage'>,
    private readonly listener: FaceListener,
  ) {
    this.addFiles(font.faces);
    const plain = { italic: false, tabular: false, rtl: false, lang: '' };
    this.#kerningSample = {
      ...plain,
      family: `${JSON.stringify(font.family)},sans-serif`,
      size: KERNING_SAMPLE_SIZE,
      weight,
    };
    this.metrics = font.faces.find((file) => file.weight === weight && file.metrics)?.metrics;
  }

  /** Takes those of the font's files that have this weight. */
  addFiles(files: readonly FaceDefinition[]): void {
    const listener: AtlasListener = {
      fontLoaded: () => {
        this.#kerning.clear();
        this.listener.fontsChanged();
      },
      atlasLoaded: (atlas) => this.#addAtlas(atlas),
    };
    for (const file of files)
      if (file.weight === this.weight) this.#sources.push(...atlasSources(this.font.family, file, listener));
  }

  /** Lays out one line, and requests the atlases that it lacks. Returns `null` if a character is in no atlas. */
  shape(text: string, font: Font): Run | null {
    const { tabular } = font;
    const glyphs: Glyph[] = [];
    const offsets: number[] = [];
    let pen = 0;
    let pending = false;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      const glyphCode = tabular && code >= 48 && code <= 57 ? TABULAR_ZERO + code - 48 : code;
      // Text that has the private-use codes itself means an icon font's glyphs by them.
      const glyph =
        code >= TABULAR_ZERO && code < TABULAR_ZERO + 10 ? undefined : this.#glyphs.get(glyphCode);
      if (glyph) glyphs.push(glyph);
      else if (!(pending ||= this.request(text)) || !this.#sourceOf(code)) return null;
      if (i > 0 && !tabular) pen += this.#kern(text.charCodeAt(i - 1), code);
      offsets.push(pen);
      pen += glyph ? glyph.advance : this.#expectedAdvance(glyphCode, text[i], font);
    }
    return { width: pen, glyphs, offsets, range: this.#range, pending };
  }

  /** Requests the atlases that `text` needs. Returns whether they have all of its characters. */
  request(text: string): boolean {
    let covered = true;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      // DOM text has line breaks and tabs, which show as spaces.
      if (code < 0x20 || this.#glyphs.has(code)) continue;
      const source = this.#sourceOf(code);
      if (source) source.request();
      else covered = false;
    }
    if (!covered) this.listener.lacksCharacter?.();
    return covered;
  }

  #sourceOf(code: number): AtlasSource | undefined {
    return this.#sources.find(({ covers }) => covers(code));
  }

  #addAtlas({ metrics: { size, range, glyphs }, image }: Atlas): void {
    const page = this.textures.addPage(image).index;
    this.#range = range / size;
    for (const [code, advance, left, top, x, y, width, height] of glyphs) {
      this.#glyphs.set(code, {
        advance,
        page,
        left: left / size,
        top: top / size,
        right: (left + width) / size,
        bottom: (top + height) / size,
        texels: [x, y, x + width, y + height],
      });
    }
    this.listener.atlasLoaded();
  }

  /** The advance of a glyph whose atlas has not arrived. Where it was not baked in, the browser's font is the best guess. */
  #expectedAdvance(glyphCode: number, character: string, font: Font): number {
    const baked = this.metrics && bakedAdvance(this.metrics, glyphCode);
    return baked ?? this.measurer.measure(character, font).width / font.size;
  }

  /**
   * In ems. The browser measures it, which keeps the atlases small and matches DOM text. Until the font file is here, that
   * is the kerning of a fallback font, which is close.
   */
  #kern(first: number, second: number): number {
    const pair = (first << 16) | second;
    let kerning = this.#kerning.get(pair);
    if (kerning !== undefined) return kerning;
    kerning =
      (this.#sampleWidth(first, second) - this.#sampleWidth(first) - this.#sampleWidth(second)) /
      KERNING_SAMPLE_SIZE;
    if (Math.abs(kerning) > MAX_KERNING) kerning = 0;
    this.#kerning.set(pair, kerning);
    return kerning;
  }

  #sampleWidth(...codes: number[]): number {
    return this.measurer.measure(String.fromCharCode(...codes), this.#kerningSample).width;
  }
}
