import { css } from 'lit';
import { type Color, toCss } from '../base/color.js';
import { isText } from '../base/nodes.js';
import type { ContentSource } from '../draw/subject.js';
import { engine } from '../engine/engine.js';
import { forwardedTexts, type SceneNode } from '../scene/node.js';
import type { PlacedContent } from '../text/content.js';
import type { OneLine } from '../text/one-line.js';
import type { Font } from '../text/types.js';
import type { Tokens } from '../tokens/tokens.js';
import { afterMeasuring } from './after-measuring.js';
import { fontOf, sameTextLayout } from './dom-text.js';
import { collapsed, measureSlotText } from './slot-text.js';

/** The real text stays, for layout, selection, find-in-page and translation. Only its ink goes. */
export const contentStyles = css`
  slot[data-mirrored] {
    -webkit-text-fill-color: transparent;
  }
  /* Elements are the page's own content. That includes those that a translator wraps text in. */
  slot[data-mirrored]::slotted(:not(slot)) {
    -webkit-text-fill-color: currentColor;
  }
  /* A selection's background covers the drawn text, so there the browser paints it. */
  slot[data-mirrored]::selection {
    -webkit-text-fill-color: HighlightText;
    color: HighlightText;
    background: Highlight;
  }
`;

const MAX_STYLED_PARTS = 64;

/** Follows DOM text that the kit draws. */
export interface Mirror extends ContentSource {
  /** It may be laid out differently. */
  invalidate(): void;
  /** Only its characters have changed. With `replaced`, so have the nodes that hold them. */
  retext?(replaced: boolean): void;
  /** The browser is to paint the text again, as it did before the first drawing. */
  handBack?(): void;
  release(): void;
}

/** Text that is drawn before it is in the DOM. */
export interface Unwritten {
  readonly text: string;
  write(): void;
}

/** Follows the text in a widget's default slot, so that the kit can draw it in the same font and place. */
export class ContentMirror implements Mirror {
  unwritten: Unwritten | null = null;
  readonly #shaper = engine().text;
  #slot: HTMLSlotElement | null = null;
  #content: PlacedContent | null = null;
  /** With these, new text or a new width needs no measuring. */
  #line: OneLine | null = null;
  #text: Text | null = null;
  #rigid = false;
  #placed = false;
  /** What it was measured or placed for. */
  #tokens: Tokens | null = null;
  #generation = 0;
  #width = 0;
  #height = 0;
  #scale = 0;
  #drawn = false;
  #hasElements = false;
  #truncated = false;
  #shownTruncated = false;
  #ink: Color | null = null;
  /** The text in the DOM when `absorbs` last looked, and its width. */
  #written = '';
  #writtenWidth = NaN;

  constructor(
    private readonly element: HTMLElement,
    private readonly node: SceneNode,
  ) {}

  invalidate(): void {
    this.release();
    this.node.invalidate();
  }

  retext(replaced: boolean): void {
    if (replaced && this.#line) {
      const only = this.element.lastChild;
      if (isText(only) && !only.previousSibling) this.#text = only;
      else this.release();
    }
    this.#placed = false;
    this.node.invalidate();
  }

  release(): void {
    this.#placed = false;
    this.#line = this.#text = null;
    this.#written = '';
    this.#writtenWidth = NaN;
  }

  /** Whether `text` can be drawn while the DOM has `written`, because the layout would be the same with either. */
  absorbs(text: string, written: string): boolean {
    const line = this.#line;
    if (!line || !this.#drawn) return false;
    if (written !== this.#written) this.#writtenWidth = line.widthOf(collapsed((this.#written = written)));
    const room = line.roomIn(this.node.width);
    const width = line.widthOf(collapsed(text));
    // A box that hugs its text may be sized by it.
    return width === this.#writtenWidth || (width <= room && this.#writtenWidth < room - 1);
  }

  read(): PlacedContent | null {
    const { box, scale, tokens, turned, split } = this.node;
    const sameWidth = box.width === this.#width;
    const holds =
      box.height === this.#height &&
      scale === this.#scale &&
      this.#shaper.generation === this.#generation &&
      sameTextLayout(this.#tokens, tokens!) &&
      (sameWidth || !this.#rigid) &&
      !turned &&
      !split;
    if (!holds) this.release();
    if (this.#placed && sameWidth) return this.#content;
    this.#content = this.#place() ?? this.#measure();
    this.#placed = true;
    this.#tokens = tokens;
    this.#generation = this.#shaper.generation;
    this.#width = box.width;
    this.#height = turned || split ? NaN : box.height;
    this.#scale = scale;
    return this.#content;
  }

  show(drawn: boolean, color: Color): void {
    const slot = this.#slot;
    const inks = (!drawn || this.#hasElements) && color !== this.#ink;
    const truncated = drawn && this.#truncated;
    const restates = truncated !== this.#shownTruncated;
    if (!slot || (drawn === this.#drawn && !inks && !restates)) return;
    this.#drawn = drawn;
    this.#shownTruncated = truncated;
    if (inks) this.#ink = color;
    afterMeasuring(() => {
      slot.toggleAttribute('data-mirrored', drawn);
      if (restates) this.node.host.setState?.('ui-truncated', truncated);
      if (inks && slot.style.color !== toCss(color)) slot.style.color = toCss(color);
    });
  }

  handBack(): void {
    const slot = this.#slot;
    this.unwritten?.write();
    [this.#drawn, this.#shownTruncated, this.#ink] = [false, false, null];
    afterMeasuring(() => {
      slot?.removeAttribute('data-mirrored');
      slot?.style.removeProperty('color');
      this.node.host.setState?.('ui-truncated', false);
    });
  }

  #place(): PlacedContent | null {
    return this.#line?.place(collapsed(this.unwritten?.text ?? this.#text!.data), this.node) ?? null;
  }

  /** The browser needs the kit's fonts too, for whatever it paints of the text itself. */
  #requestFonts(font: Font): void {
    const { fonts } = engine();
    fonts.request(this.element.textContent, font.family, font.weight);
    if (!this.#hasElements) return;
    for (const part of [...this.element.querySelectorAll('*')].slice(0, MAX_STYLED_PARTS)) {
      const { fontFamily, fontWeight } = getComputedStyle(part);
      fonts.request(part.textContent, fontFamily, Number(fontWeight));
    }
  }

  #measure(): PlacedContent | null {
    const { element: host, node } = this;
    this.release();
    this.unwritten?.write();
    const slot = host.shadowRoot!.querySelector<HTMLSlotElement>('slot:not([name])');
    if (slot !== this.#slot) [this.#slot, this.#drawn, this.#ink] = [slot, false, null];
    if (!slot) return null;
    const assigned = slot.assignedNodes({ flatten: true });
    const texts = assigned.filter(isText);
    for (const text of texts) if (text.parentNode !== host) forwardedTexts.set(text, node);
    this.#hasElements = host.firstElementChild !== null;

    const style = getComputedStyle(slot);
    const font = fontOf(style, node.tokens!.lang);
    this.#requestFonts(font);
    // The boxes of rotated text say nothing of its layout, and those in columns nothing of the box that is drawn.
    if (node.turned || node.split) return null;

    const source = { host, slot, style, texts, font, alone: assigned.length === 1 && texts.length === 1 };
    let found = measureSlotText(this.#shaper, source, node.scale, true);
    this.#truncated = found?.truncated ?? false;
    if (found && 'line' in found) {
      [this.#line, this.#rigid, this.#text] = [found.line, found.rigid, texts[0]];
      const placed = this.#place();
      if (placed) return placed;
      found = measureSlotText(this.#shaper, source, node.scale, false);
    }
    return found && 'words' in found ? found.words : null;
  }
}
