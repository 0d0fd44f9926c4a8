import { OnDemand } from '../base/on-demand.js';
import { home } from '../base/windows.js';
import { afterEachUse } from '../base/wrap.js';
import type { Textures } from '../gl/textures.js';
import type { TextMeasurer } from './canvas-metrics.js';
import type { FaceDefinition, FontDefinition } from './font-definition.js';
import { type FaceListener, MsdfFace } from './msdf-face.js';

interface Family {
  readonly regular: MsdfFace;
  readonly bold: MsdfFace;
}

/** The first name in a CSS `font-family` list, in lower case and without quotes. */
export function firstFamily(list: string): string {
  return list.split(',')[0].replace(/["']/g, '').trim().toLowerCase();
}

/** The fonts that have atlases, by family. */
export class FontRegistry {
  readonly #families = new Map<string, Family>();
  /** Saves parsing a `font-family` list for each line. */
  readonly #familyOfList = new Map<string, Family | undefined>();
  #watchesPageFonts = false;

  constructor(
    private readonly measurer: TextMeasurer,
    private readonly textures: Pick<Textures, 'addPage'>,
    private readonly listener: FaceListener,
  ) {}

  /** `loadMoreFaces` is called when some text has a character that the font's own faces lack. */
  define(font: FontDefinition, loadMoreFaces?: () => Promise<{ faces: readonly FaceDefinition[] }>): void {
    const moreFaces =
      loadMoreFaces &&
      new OnDemand(`the font "${font.family}"`, loadMoreFaces, {
        export: 'faces',
        onLoad: ({ faces }) => {
          regular.addFiles(faces);
          bold.addFiles(faces);
          this.listener.fontsChanged();
        },
      });
    const listener = { ...this.listener, lacksCharacter: () => moreFaces?.get() };
    const [regular, bold] = [400, 700].map(
      (weight) => new MsdfFace(font, weight, this.measurer, this.textures, listener),
    );
    this.#families.set(font.family.toLowerCase(), { regular, bold });
    this.#familyOfList.clear();
    this.listener.fontsChanged();
  }

  has(family: string): boolean {
    return this.#families.has(family.toLowerCase());
  }

  /** The baked face for a CSS `font-family` list and weight. Only the first family of the list counts. */
  faceFor(list: string, weight: number): MsdfFace | undefined {
    if (!this.#familyOfList.has(list)) this.#familyOfList.set(list, this.#families.get(firstFamily(list)));
    const family = this.#familyOfList.get(list);
    // As CSS matches weights when a family has only these two.
    return weight > 500 ? family?.bold : family?.regular;
  }

  /** Starts downloading the files that `text` needs. If no baked font has all of it, the page's fonts are watched. */
  request(text: string, list: string, weight: number): void {
    const face = this.faceFor(list, weight);
    if (!face?.request(text)) this.watchPageFonts();
  }

  /**
   * Call when the browser draws some text, which any font of the page's may then change. A face that the page loads first
   * and adds afterwards fires no event, so the methods that add and remove faces are watched.
   */
  watchPageFonts(): void {
    if (this.#watchesPageFonts) return;
    this.#watchesPageFonts = true;
    for (const method of ['add', 'delete'])
      afterEachUse(Object.getPrototypeOf(home.document.fonts) as object, method, this.listener.fontsChanged);
  }
}
