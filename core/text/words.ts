import { type Rect, union } from '../base/rect.js';
import { textBoxes } from '../base/text-boxes.js';
import { graphemeStarts } from '../base/graphemes.js';

/** A piece of DOM text that lies on one line and runs in one direction. */
export interface Word {
  readonly text: string;
  /** From the font's ascent to its descent. */
  readonly rect: Rect;
}

const WORD = /[^ \t\n\r\f]+/g;

/** Asks the browser where it has put each word of a text node, in viewport coordinates. It asks only as far as it is read. */
export function* locateWords(node: Text, from: number = 0, to: number = node.length): Generator<Word> {
  const boxes = (start: number, end: number): Rect[] =>
    textBoxes(node, start, end).filter(({ width }) => width > 0);

  for (const match of node.data.slice(from, to).matchAll(WORD)) {
    const [text] = match;
    const index = from + match.index;
    const all = boxes(index, index + text.length);
    if (all.length <= 1) {
      if (all[0]) yield { text, rect: all[0] };
      continue;
    }
    // The word wraps, as Chinese and Thai do anywhere, or changes direction. Cut it into the longest pieces that do not.
    const cuts = [...graphemeStarts(text), text.length].map((cut) => index + cut);
    for (let first = 0; first < cuts.length - 1;) {
      let last = first + 1;
      for (let high = cuts.length - 1; last < high;) {
        const middle = (last + high + 1) >> 1;
        if (boxes(cuts[first], cuts[middle]).length <= 1) last = middle;
        else high = middle - 1;
      }
      const piece: Rect[] = boxes(cuts[first], cuts[last]);
      if (piece.length > 0)
        yield { text: node.data.slice(cuts[first], cuts[last]), rect: piece.reduce(union) };
      first = last;
    }
  }
}
