import type { Rect } from '../base/rect.js';
import { ELLIPSIS, type Line } from './line.js';
import type { TextShaper } from './shaper.js';
import { RIGHT_TO_LEFT } from './spans.js';
import type { Font } from './types.js';
import type { Word } from './words.js';

/** A widget's own DOM text, in CSS pixels from the widget's corner. */
export interface Content {
  readonly words: readonly Word[];
  /** Unlike elsewhere, the font's size is in CSS pixels. */
  readonly font: Font;
  /** What the text is clipped to, if anything. */
  readonly clip: Rect | null;
  /** Where the text must end in an ellipsis if it does not fit. */
  readonly room: Rect | null;
}

/** A shaped word, with its left end and baseline in device pixels. */
export interface PlacedLine {
  readonly line: Line;
  readonly x: number;
  readonly y: number;
}

/** A widget's DOM text, ready to draw. */
export interface PlacedContent {
  readonly lines: readonly PlacedLine[];
  /** What it is clipped to, in CSS pixels. */
  readonly clip: Rect | null;
}

/** Characters that take no room in the DOM, and that atlases do not have. */
const INVISIBLE = /[\u00ad\u200b\u2060\ufeff]/g;
const LEFT_TO_RIGHT = /[\p{L}\p{N}]/u;

/** Baselines often lie on half a pixel, where the noise of measuring under a transform must not decide. */
const NUDGE = 0.04;

/** The baseline, in device pixels, of text that the DOM has in `rect`. */
export function baselineOf(shaper: TextShaper, rect: Rect, font: Font, scale: number): number {
  return Math.round((rect.y + (rect.height + shaper.ascentLessDescent(font)) / 2) * scale + NUDGE);
}

/** Shapes each word where the DOM has it, so that no error can add up along a line. */
export function placeContent(shaper: TextShaper, content: Content, scale: number): PlacedContent {
  return { lines: placeWords(shaper, content, scale), clip: content.clip };
}

function placeWords(shaper: TextShaper, { words, font, room }: Content, scale: number): PlacedLine[] {
  const fonts = [false, true].map((rtl) => shaper.scaledFont(font, scale, rtl));
  const placed = words.map(({ text, rect }) => {
    const rtl = RIGHT_TO_LEFT.test(text) || (font.rtl && !LEFT_TO_RIGHT.test(text));
    // A word that starts at the left and is cut at the right needs shaping only as far as it can show.
    const shown = room && !rtl && !font.rtl ? room.width * scale : Infinity;
    const line = shaper.shape(text.replace(INVISIBLE, ''), fonts[Number(rtl)], shown);
    return { line, x: rect.x * scale, y: baselineOf(shaper, rect, font, scale) };
  });
  if (!room) return placed;

  const bottom = (room.y + room.height) * scale;
  const firstRow = placed[0]?.y;
  const shown = placed.filter(({ y }) => y === firstRow || y <= bottom);
  const rows = Map.groupBy(shown, ({ y }) => y);
  const edge = (font.rtl ? room.x : room.x + room.width) * scale;
  const ellipsis = shaper.shape(ELLIPSIS, fonts[0]);
  return [...rows.values()].flatMap((row, i) =>
    ellipsise(shaper, row, edge, font.rtl, ellipsis, i === rows.size - 1 && shown.length < placed.length),
  );
}

/** Ends a row of words in an ellipsis at `edge`, if it passes that edge or hidden rows follow it. */
function ellipsise(
  shaper: TextShaper,
  row: PlacedLine[],
  edge: number,
  rtl: boolean,
  ellipsis: Line,
  hiddenRowsFollow: boolean,
): PlacedLine[] {
  // Measured towards the edge, so that both directions are one case.
  const limit = rtl ? -edge : edge;
  const startOf = ({ x, line }: PlacedLine): number => (rtl ? -x - line.width : x);
  const endOf = (word: PlacedLine): number => startOf(word) + word.line.width;
  if (!hiddenRowsFollow && row.every((word) => endOf(word) <= limit + 1)) return row;

  const at = (line: Line, start: number): PlacedLine => ({
    line,
    x: Math.round(rtl ? -start - line.width : start),
    y: row[0].y,
  });
  const kept = row.filter((word) => endOf(word) + ellipsis.width <= limit);
  const [cut] = row.filter((word) => !kept.includes(word)).sort((a, b) => startOf(a) - startOf(b));
  if (cut) {
    const short = shaper.truncate(
      shaper.shape(cut.line.text + ELLIPSIS, cut.line.font),
      limit - startOf(cut),
    );
    if (short.text.length > 1 || kept.length === 0) return [...kept, at(short, startOf(cut))];
  }
  return [...kept, at(ellipsis, Math.max(...kept.map(endOf)))];
}
