import { markLoad } from '../base/mark-load.js';
import { warnOnce } from '../base/report.js';
import { addPage } from '../gl/pages.js';
import type { GlyphRun, Sprite } from '../gl/quads.js';
import type { AtlasSource } from './atlas-source.js';
import { browserMetrics } from './canvas-metrics.js';
import type { AtlasMetrics } from './font-definition.js';
import type { Font } from './types.js';

/** Atlases keep the tabular forms of 0 to 9 from this private-use code on. */
const TABULAR_ZERO = 0xe000;
const KERNING_SAMPLE_SIZE = 1000;
/** A pair that differs by more ems than this is a ligature, which atlases do not have. */
const MAX_KERNING = 0.25;

interface Glyph extends Sprite {
  readonly advance: number;
}

/** One weight of a font that has atlases. Each atlas loads when its first character is needed. */
export class MsdfFace {
  readonly #glyphs = new Map<number, Glyph>();
  readonly #kerning = new Map<number, number>();
  readonly #progress = new Map<AtlasSource, 'loading' | 'settled'>();
  readonly #sample: Font;
  #range = 0;

  constructor(
    private readonly family: string,
    weight: number,
    private readonly sources: readonly AtlasSource[],
    private readonly onSettled: () => void,
  ) {
    const plain = { italic: false, tabular: false, rtl: false, lang: '' };
    this.#sample = { ...plain, family: JSON.stringify(family), size: KERNING_SAMPLE_SIZE, weight };
  }

  /** Lays out one line, or says why it cannot. */
  shape(text: string, tabular: boolean): GlyphRun | 'loading' | 'unsupported' {
    const glyphs: Glyph[] = [];
    const offsets: number[] = [];
    let pen = 0;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      const glyph = this.#glyphs.get(tabular && code >= 48 && code <= 57 ? TABULAR_ZERO + code - 48 : code);
      if (!glyph || (code >= TABULAR_ZERO && code < TABULAR_ZERO + 10)) return this.#request(text);
      if (i > 0 && !tabular) pen += this.#kern(text.charCodeAt(i - 1), code);
      glyphs.push(glyph);
      offsets.push(pen);
      pen += glyph.advance;
    }
    return { width: pen, glyphs, offsets, range: this.#range };
  }

  /** Starts loading the atlases that `text` needs. */
  #request(text: string): 'loading' | 'unsupported' {
    const needed = [...text].map((character) =>
      this.sources.find(({ covers }) => covers(character.codePointAt(0)!)),
    );
    let loading = false;
    for (const source of needed) {
      if (!source) continue;
      if (!this.#progress.has(source)) void this.#load(source);
      loading ||= this.#progress.get(source) === 'loading';
    }
    return loading ? 'loading' : 'unsupported';
  }

  async #load(source: AtlasSource): Promise<void> {
    this.#progress.set(source, 'loading');
    try {
      await markLoad('font atlas', this.#addAtlas(source));
    } catch (error) {
      warnOnce(`an atlas of "${this.family}" did not load, so the browser draws that text. ${String(error)}`);
    }
    this.#progress.set(source, 'settled');
    this.onSettled();
  }

  async #addAtlas(source: AtlasSource): Promise<void> {
    const { metrics, image } = await source.load();
    // The channels are distances, not colours: nothing may convert them.
    const bitmap = await createImageBitmap(image, { colorSpaceConversion: 'none', premultiplyAlpha: 'none' });
    this.#addGlyphs(metrics, addPage(bitmap).index);
  }

  #addGlyphs({ size, range, glyphs }: AtlasMetrics, page: number): void {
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
  }

  /** Measured, not stored: the atlases stay small and lines match the browser's own. */
  #kern(first: number, second: number): number {
    const pair = (first << 16) | second;
    let kerning = this.#kerning.get(pair);
    if (kerning === undefined) {
      const width = (...codes: number[]): number =>
        browserMetrics(String.fromCharCode(...codes), this.#sample).width;
      kerning = (width(first, second) - width(first) - width(second)) / KERNING_SAMPLE_SIZE;
      if (Math.abs(kerning) > MAX_KERNING) kerning = 0;
      this.#kerning.set(pair, kerning);
    }
    return kerning;
  }
}
