import type { Rect } from '../base/rect.js';
import { textBoxes } from '../base/text-boxes.js';
import { placeContent, type PlacedContent } from '../text/content.js';
import { type LineBox, OneLine } from '../text/one-line.js';
import type { TextShaper } from '../text/shaper.js';
import { RIGHT_TO_LEFT } from '../text/spans.js';
import type { Font } from '../text/types.js';
import { locateWords, type Word } from '../text/words.js';
import { contentBox, isPlain, alignmentOf, type LocalSpace, localSpaceOf } from './dom-text.js';

/** Where the text in a slot is: either a `line` that can place other text too, or else its `words`. */
export type SlotText = ({ line: OneLine } | { words: PlacedContent }) & {
  /** The widget's own box, not the slot's, ends the text in an ellipsis. */
  truncated: boolean;
};

export interface SlotTextSource {
  readonly host: HTMLElement;
  readonly slot: HTMLSlotElement;
  readonly style: CSSStyleDeclaration;
  readonly texts: readonly Text[];
  /** There is nothing in the slot but one text node. */
  readonly alone: boolean;
  readonly font: Font;
}

const LOOSE_SPACE = /^ | $|[\t\n\r\f]| {2}/;
const SPACES = /[ \t\n\r\f]+/g;
/** In CSS pixels: two edges that are closer than this are the same. */
const TOLERANCE = 0.05;

/** `text` with its white space collapsed, as CSS shows it. */
export function collapsed(text: string): string {
  return LOOSE_SPACE.test(text) ? text.replace(SPACES, ' ').replace(/^ | $/g, '') : text;
}

/** Reads from the layout where the text of a slot is. Returns `null` if only the browser can draw it. */
export function measureSlotText(
  shaper: TextShaper,
  source: SlotTextSource,
  scale: number,
  mayPredict: boolean,
): SlotText | null {
  const { host, slot, style, texts, font } = source;
  const outer = getComputedStyle(host);
  if (!isPlain(style) || outer.textDecorationLine !== 'none') return null;

  const space = localSpaceOf(host, outer);
  const display = style.display;
  const hasBox = display !== 'contents';
  const containerStyle = hasBox ? style : outer;
  const box = hasBox ? space.map(slot.getBoundingClientRect()) : space.box;
  const clip = containerStyle.overflowX === 'visible' ? null : box;
  const truncates =
    clip && (containerStyle.textOverflow === 'ellipsis' || containerStyle.webkitLineClamp !== 'none');
  const truncated = Boolean(truncates) && !hasBox;
  const room = contentBox(box, containerStyle);

  // A slot with a box must fill its widget, or nothing says how it follows a change of width.
  const fills =
    !hasBox ||
    (Math.abs(box.x) + Math.abs(box.width - space.width) < TOLERANCE && outer.display.endsWith('block'));
  if (mayPredict && source.alone && fills && slot.parentNode === host.shadowRoot) {
    const setting = lineSetting(style, containerStyle, hasBox ? display : outer.display);
    const found = setting && onlyLine(texts[0]);
    const edges = {
      left: room.x,
      right: space.width - room.x - room.width,
      clip,
      ellipsis: Boolean(truncates),
      // The widget's own padding may be in per cent.
      rigid: !hasBox && room.width < space.width - TOLERANCE,
    };
    const line =
      found &&
      OneLine.learn(
        shaper,
        { ...setting, ...edges },
        font,
        collapsed(texts[0].data),
        space.map(found),
        space.width,
        scale,
      );
    if (line) return { line, truncated };
  }
  const words = wordsThatShow(source, space, truncates ? room : null);
  return {
    truncated,
    words: placeContent(shaper, { words, font, clip, room: truncates ? room : null }, scale),
  };
}

/** The words of the text. Of text that is cut short to `room`, they end with the first one that is wholly hidden. */
function wordsThatShow({ texts, font, style }: SlotTextSource, space: LocalSpace, room: Rect | null): Word[] {
  const words: Word[] = [];
  // Where directions mix, or a line follows, a word can show after one that is past the right edge.
  const isOneWay = !font.rtl && !texts.some(({ data }) => RIGHT_TO_LEFT.test(data));
  const endsAtRight = isOneWay && style.whiteSpace === 'nowrap' && texts.length === 1;
  for (const node of texts) {
    for (const { text, rect: inViewport } of locateWords(node)) {
      const rect = space.map(inViewport);
      words.push({ text, rect });
      if (room && (rect.y > room.y + room.height || (endsAtRight && rect.x > room.x + room.width)))
        return words;
    }
  }
  return words;
}

/** How CSS aligns one line in its container, or `null` if that is not a case that `OneLine` can predict. */
function lineSetting(
  text: CSSStyleDeclaration,
  container: CSSStyleDeclaration,
  display: string,
): Pick<LineBox, 'alignment' | 'overflowsRight'> | null {
  const isRow = display.endsWith('flex') && container.flexDirection === 'row';
  const keyword = isRow ? container.justifyContent : display.endsWith('block') ? container.textAlign : '';
  const alignment = alignmentOf(keyword);
  const { whiteSpace } = text;
  if (
    alignment === undefined ||
    (whiteSpace !== 'normal' && whiteSpace !== 'nowrap') ||
    text.wordSpacing !== '0px'
  )
    return null;
  return {
    alignment,
    overflowsRight: whiteSpace === 'nowrap' && (!isRow || alignment === 0 || keyword.startsWith('safe')),
  };
}

/** The box of a text that is on one line. One that ends in an ellipsis has two there: all of it, and what shows. */
function onlyLine(text: Text): Rect | null {
  const [first, ...rest] = textBoxes(text, 0, text.length);
  if (!first || rest.some(({ x, y }) => x !== first.x || y !== first.y)) return null;
  return rest.reduce((a, b) => (b.width > a.width ? b : a), first);
}
