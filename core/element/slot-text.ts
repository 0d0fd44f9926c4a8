import { textBoxes } from '../base/text-boxes.js';
import { placeContent, type PlacedContent } from '../text/content.js';
import { type LineBox, OneLine } from '../text/one-line.js';
import type { TextShaper } from '../text/shaper.js';
import type { Font } from '../text/types.js';
import { locateWords } from '../text/words.js';
import { contentBox, isPlain, alignmentOf, localSpaceOf } from './dom-text.js';
import type { Rect } from '../base/rect.js';

/** What the DOM says of the text in a slot: a model that can place it and other text too, or else its words. */
export type SlotText = ({ line: OneLine; rigid: boolean } | { words: PlacedContent }) & {
  /** The widget itself ends it in an ellipsis. */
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
const FILLS = 0.05;

/** As CSS shows it. */
export function collapsed(text: string): string {
  return LOOSE_SPACE.test(text) ? text.replace(SPACES, ' ').replace(/^ | $/g, '') : text;
}

/** Returns `null` if only the browser can draw it. Reads layout. */
export function measureSlotText(
  shaper: TextShaper,
  source: SlotTextSource,
  scale: number,
  mayModel: boolean,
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
    (Math.abs(box.x) + Math.abs(box.width - space.width) < FILLS && outer.display.endsWith('block'));
  if (mayModel && source.alone && fills && slot.parentNode === host.shadowRoot) {
    const setting = lineSetting(style, containerStyle, hasBox ? display : outer.display);
    const found = setting && onlyLine(texts[0]);
    const edges = {
      left: room.x,
      right: space.width - room.x - room.width,
      clip,
      ellipsis: Boolean(truncates),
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
    // The widget's own padding may be in per cent.
    if (line) return { line, truncated, rigid: !hasBox && room.width < space.width - FILLS };
  }
  const words = texts
    .flatMap((text) => locateWords(text))
    .map(({ text, rect }) => ({ text, rect: space.map(rect) }));
  return {
    truncated,
    words: placeContent(shaper, { words, font, clip, room: truncates ? room : null }, scale),
  };
}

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

/** Text that ends in an ellipsis has two boxes: all of it, and what shows. */
function onlyLine(text: Text): Rect | null {
  const [first, ...rest] = textBoxes(text, 0, text.length);
  if (!first || rest.some(({ x, y }) => x !== first.x || y !== first.y)) return null;
  return rest.reduce((a, b) => (b.width > a.width ? b : a), first);
}
