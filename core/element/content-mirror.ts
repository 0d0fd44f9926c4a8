import { type Color, toCss } from '../base/color.js';
import { isText } from '../base/nodes.js';
import { engine } from '../engine/engine.js';
import { forwardedTexts, type SceneNode } from '../scene/node.js';
import type { PlacedContent } from '../text/content.js';
import type { OneLine } from '../text/one-line.js';
import type { Font } from '../text/types.js';
import { afterMeasuring } from '../base/after-measuring.js';
import { fontOf } from './dom-text.js';
import { defaultSlotOf, type Mirror } from './mirror.js';
import { collapsed, measureSlotText } from './slot-text.js';
import type { Unwritten } from './stream.js';
import { TextConditions } from './text-conditions.js';

/** Fonts are requested for at most this many of the elements in a slot. */
const MAX_STYLED_PARTS = 64;

/** Text that is drawn before it is written to the DOM. */
export interface UnwrittenText extends Unwritten {
  readonly text: string;
}

/** Follows the text in a widget's default slot, so that the kit can draw it in the same font and place. */
export class ContentMirror implements Mirror {
  unwritten: UnwrittenText | null = null;
  readonly #shaper = engine().text;
  #slot: HTMLSlotElement | null = null;

  // What was measured.
  readonly #conditions = new TextConditions();
  #content: PlacedContent | null = null;
  /** `#content` is up to date. */
  #placed = false;
  /** For a slot that holds one line in one text node: a new text, width or scale is then placed without measuring. */
  #line: OneLine | null = null;
  #text: Text | null = null;
  #hasElements = false;
  #truncated = false;

  // What the DOM has been told.
  #drawn = false;
  #shownTruncated = false;
  #ink: Color | null = null;

  /** The text in the DOM when `keepsLayout` last looked, and its width. */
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

  textChanged(replaced: boolean): void {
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
  keepsLayout(text: string, written: string): boolean {
    const line = this.#line;
    if (!line || !this.#drawn) return false;
    if (written !== this.#written) this.#writtenWidth = line.widthOf(collapsed((this.#written = written)));
    const room = line.roomIn(this.node.width);
    const width = line.widthOf(collapsed(text));
    // A box that hugs its text may be sized by it.
    return width === this.#writtenWidth || (width <= room && this.#writtenWidth < room - 1);
  }

  read(): PlacedContent | null {
    const change = this.#conditions.changeOf(this.node);
    if (change === 'layout') this.release();
    if (change || !this.#placed) this.#content = this.#place() ?? this.#measure();
    this.#placed = true;
    return this.#content;
  }

  show(drawn: boolean, color: Color): void {
    const slot = this.#slot;
    const needsInk = (!drawn || this.#hasElements) && color !== this.#ink;
    const truncated = drawn && this.#truncated;
    const truncationChanged = truncated !== this.#shownTruncated;
    if (!slot || (drawn === this.#drawn && !needsInk && !truncationChanged)) return;
    this.#drawn = drawn;
    this.#shownTruncated = truncated;
    if (needsInk) this.#ink = color;
    afterMeasuring(() => {
      slot.toggleAttribute('data-mirrored', drawn);
      if (truncationChanged) this.node.host.setState?.('ui-truncated', truncated);
      if (needsInk && slot.style.color !== toCss(color)) slot.style.color = toCss(color);
    });
  }

  takeOver(): void {
    this.#slot = defaultSlotOf(this.element);
    this.#drawn = this.#slot!.toggleAttribute('data-mirrored', true);
  }

  handBack(): void {
    const slot = this.#slot;
    this.unwritten?.write();
    this.#drawn = this.#shownTruncated = false;
    this.#ink = null;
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
    const slot = defaultSlotOf(host);
    if (slot !== this.#slot) {
      this.#slot = slot;
      this.#drawn = false;
      this.#ink = null;
    }
    if (!slot) return null;
    const assigned = slot.assignedNodes({ flatten: true });
    const texts = assigned.filter(isText);
    for (const text of texts) if (text.parentNode !== host) forwardedTexts.set(text, node);
    this.#hasElements = host.firstElementChild !== null;

    const style = getComputedStyle(slot);
    const font = fontOf(style, node.tokens!.lang);
    this.#requestFonts(font);
    // The boxes of rotated text say nothing of its layout, and those in columns nothing of the box that is drawn.
    if (node.rotated || node.split) return null;

    const source = { host, slot, style, texts, font, alone: assigned.length === 1 && texts.length === 1 };
    let found = measureSlotText(this.#shaper, source, node.scale, true);
    this.#truncated = found?.truncated ?? false;
    if (found && 'line' in found) {
      this.#line = found.line;
      this.#text = texts[0];
      const placed = this.#place();
      if (placed) return placed;
      // The line does not fit, and only the DOM knows where it went.
      found = measureSlotText(this.#shaper, source, node.scale, false);
    }
    return found && 'words' in found ? found.words : null;
  }
}

declare module '../draw/optional-code.js' {
  interface OptionalParts {
    ContentMirror: typeof ContentMirror;
  }
}
