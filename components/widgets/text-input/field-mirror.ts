import { type Color, toCss } from '../../../core/base/color.js';
import { create, setStyle } from '../../../core/base/dom.js';
import { isTag } from '../../../core/base/nodes.js';
import { type Rect, translate } from '../../../core/base/rect.js';
import { textBoxes } from '../../../core/base/text-boxes.js';
import { afterMeasuring } from '../../../core/base/after-measuring.js';
import type { Mirror } from '../../../core/element/mirror.js';
import { fontOf, alignmentOf, type LocalSpace, localSpaceOf } from '../../../core/element/dom-text.js';
import { TextConditions } from '../../../core/element/text-conditions.js';
import { engine } from '../../../core/engine/engine.js';
import type { SceneNode } from '../../../core/scene/node.js';
import { placeContent, type PlacedContent } from '../../../core/text/content.js';
import { graphemeStarts } from '../../../core/base/graphemes.js';
import { OneLine } from '../../../core/text/one-line.js';
import type { Font, TextRange } from '../../../core/text/types.js';
import { locateWords } from '../../../core/text/words.js';

export type NativeField = HTMLInputElement | HTMLTextAreaElement;

const BULLET = '•';
/** Gives an empty last line a box, for the caret. */
const END_MARK = '\u200b';
/** Longer text is measured only where it shows, and this many characters around. */
const MEASURE_ALL_UP_TO = 600;
const MARGIN = 100;

/**
 * A native field does not say where its characters are. This sets the same text the same way in a hidden
 * element on top of it, and asks that one.
 */
export class FieldMirror implements Mirror {
  readonly element = Object.assign(create('div'), { className: 'mirror' });
  /** Whether the kit is drawing the text. If not, the browser also draws the selection and caret. */
  drawn = false;
  isEmpty = true;
  node: SceneNode | undefined;
  readonly #text = this.element.appendChild(create('div')).appendChild(new Text());
  readonly #shaper = engine().text;
  #shown = '';
  #content: PlacedContent | null = null;
  /** With this, a new text, width or scale needs no measuring. */
  #line: OneLine | null = null;
  readonly #conditions = new TextConditions();
  #font: Font | undefined;
  #ink: Color | null = null;
  #shownIn: NativeField | undefined;
  /** How far the field was scrolled when `#content` was placed, or `null` if that is out of date. */
  #placedAt: string | null = null;
  #composing = false;
  #toLocal!: (rect: Rect) => Rect;

  constructor(
    private readonly host: HTMLElement,
    private readonly field: () => NativeField,
  ) {}

  /** Call when the value, type or placeholder changes. A password is never copied. */
  follow(): void {
    const { value, type, placeholder } = this.field();
    const shown = type === 'password' ? BULLET.repeat(graphemeStarts(value).length) : value;
    this.isEmpty = value === '';
    this.#shown = shown || placeholder;
    this.#text.data = this.#shown + END_MARK;
    this.#forgetPlace();
  }

  /** Only the browser knows the clauses of a composition, and it paints their highlight over drawn text. */
  setComposing(composing: boolean): void {
    this.#composing = composing;
    this.invalidate();
  }

  invalidate(): void {
    this.#line = null;
    this.#forgetPlace();
  }

  release(): void {
    this.#composing = false;
    this.#line = null;
    this.#placedAt = null;
  }

  read(): PlacedContent | null {
    const node = this.node!;
    const change = this.#conditions.changeOf(node);
    if (change === 'layout') this.#line = null;
    if (change) this.#placedAt = null;
    // The boxes of rotated text say nothing of its layout.
    if (node.rotated || this.#composing) return null;
    // While it is edited it scrolls with no notice, and its caret must be found.
    const edited = node.observe('focused');
    const scroll = edited ? `${this.field().scrollLeft} ${this.field().scrollTop}` : '';
    if (scroll === this.#placedAt) return this.#content;
    if (edited) this.#line = null;
    this.#placedAt = scroll;
    return (this.#content = this.#line?.place(this.#shown, node) ?? this.#measure(edited));
  }

  show(drawn: boolean, color: Color): void {
    const field = this.field();
    // Only the browser's own painting needs the colour, and that includes the caret.
    const inks = color !== this.#ink && (!drawn || this.node!.observe('focused'));
    if (drawn === this.drawn && !inks && field === this.#shownIn) return;
    [this.drawn, this.#shownIn] = [drawn, field];
    if (inks) this.#ink = color;
    afterMeasuring(() => {
      field.toggleAttribute('data-mirrored', drawn);
      if (inks) setStyle(field.parentElement ?? field, '--_ui-ink', toCss(color));
    });
  }

  takeOver(): void {
    this.#shownIn = this.field();
    this.drawn = this.#shownIn.toggleAttribute('data-mirrored', true);
  }

  handBack(): void {
    this.drawn = false;
    afterMeasuring(() => this.field().removeAttribute('data-mirrored'));
  }

  /** Finds where the widget is now. The browser gives text boxes in viewport coordinates, which a move or scroll changes. */
  locate(): LocalSpace {
    const { scrollLeft, scrollTop } = this.field();
    const space = localSpaceOf(this.host);
    this.#toLocal = (rect) => translate(space.map(rect), -scrollLeft, -scrollTop);
    return space;
  }

  /** The boxes of some of the value, in the widget's coordinates. Call after `read` and `locate`. */
  boxesOf({ start, end }: TextRange): Rect[] {
    const shown = this.#visibleRange(this.#content!.clip!);
    const [from, to] = [Math.max(this.#indexOf(start), shown.start), Math.min(this.#indexOf(end), shown.end)];
    return from < to ? this.#boxes(from, to) : [];
  }

  /** Where a line wraps, one index is two places. `upstream` picks the end of the upper line. Call as for `boxesOf`. */
  caretAt(index: number, upstream: boolean): Rect | undefined {
    const at = this.#indexOf(index);
    const [before, after] = [this.#boxes(Math.max(0, at - 1), at).at(-1), this.#boxes(at, at + 1).at(-1)];
    if (!before || !after || at === 0 || after.y < before.y + before.height / 2)
      return this.#boxes(at, at)[0] ?? after;
    const atEnd = upstream && this.#text.data[at - 1] !== '\n';
    const box = atEnd ? before : after;
    return { ...box, x: box.x + (atEnd === this.#font!.rtl ? 0 : box.width) };
  }

  #forgetPlace(): void {
    this.#placedAt = null;
    this.node?.invalidate();
  }

  #measure(edited: boolean): PlacedContent | null {
    const { element, node } = this;
    const { scale, tokens } = node!;
    const style = getComputedStyle(element);
    const font = (this.#font = fontOf(style, tokens!.lang));
    const field = this.field();
    const isShort = this.#text.length <= MEASURE_ALL_UP_TO;

    const space = this.locate();
    const clip = space.map(element.getBoundingClientRect());
    const alignment = alignmentOf(style.textAlign);
    if (!edited && isShort && field.scrollLeft === 0 && alignment !== undefined && isTag(field, 'input')) {
      const [found, ...more] = this.#boxes(0, this.#shown.length);
      const room = {
        left: clip.x,
        right: space.width - clip.x - clip.width,
        alignment,
        overflowsRight: true,
        ellipsis: false,
        // A label takes at most a share of the width.
        rigid: Boolean(this.host.getAttribute('label')),
        clip,
      };
      this.#line =
        found && more.length === 0
          ? OneLine.learn(this.#shaper, room, font, this.#shown, found, space.width, scale)
          : null;
      if (this.#line) return this.#line.place(this.#shown, node!);
    }
    const { start, end } = this.#visibleRange(clip);
    const words = Array.from(locateWords(this.#text, start, end), ({ text, rect }) => ({
      text,
      rect: this.#toLocal(rect),
    }));
    return placeContent(this.#shaper, { words, font, clip, room: null }, scale);
  }

  #indexOf(index: number): number {
    const { type, value } = this.field();
    return type === 'password' ? graphemeStarts(value.slice(0, index)).length : index;
  }

  #boxes(start: number, end: number): Rect[] {
    const text = this.#text;
    return textBoxes(text, Math.min(start, text.length), Math.min(end, text.length)).map(this.#toLocal);
  }

  #visibleRange(view: Rect): TextRange {
    const { length } = this.#text;
    if (length <= MEASURE_ALL_UP_TO) return { start: 0, end: length };
    const multiline = isTag(this.field(), 'textarea');
    const { rtl } = this.#font!;
    /** The first index whose box passes a test that holds from some place in the text onwards. */
    const first = (passes: (box: Rect) => boolean): number => {
      let [low, high] = [0, length];
      while (low < high) {
        const index = (low + high) >> 1;
        const box = this.#boxes(index, index + 1).at(-1);
        if (box && passes(box)) high = index;
        else low = index + 1;
      }
      return low;
    };
    const [left, right] = [view.x, view.x + view.width];
    const start = first(({ x, y, height }) => (multiline ? y + height > view.y : rtl ? x < right : x > left));
    const end = first(({ x, y }) => (multiline ? y > view.y + view.height : rtl ? x < left : x > right));
    return { start: Math.max(0, start - MARGIN), end: Math.min(length, end + MARGIN) };
  }
}
