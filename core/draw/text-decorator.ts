import type { Color } from '../base/color.js';
import { intersection, type Rect } from '../base/rect.js';
import { type Four, QuadKind, type QuadList } from '../gl/quads.js';
import type { TextMeasurer } from '../text/canvas-metrics.js';
import { colorAt, type LineQuads, type Pen, penRect, type Tint } from '../text/line-quads.js';
import type { Line } from '../text/line.js';
import { spansOf } from '../text/spans.js';
import type { TextOptions, TextTarget } from './text.js';

// These are in ems. Positive is down from the baseline.
const UNDERLINE_AT = 0.13;
const STRIKE_AT = -0.3;
const STROKE = 0.07;
const LINE_TOP = -0.98;
const LINE_BOTTOM = 0.27;
const SQUARE: Four = [0, 0, 0, 0];

/** Draws a line of text with its colours, underlines, selection and cursor. */
export class TextDecorator {
  constructor(
    private readonly lineQuads: LineQuads,
    private readonly measurer: TextMeasurer,
  ) {}

  paint(target: TextTarget, clip: Rect, line: Line, pen: Pen, color: Color, options: TextOptions): void {
    const { measurer } = this;
    const { quads, colors, scale } = target;
    const { effects = [], selection, cursor } = options;
    const em = (amount: number): number => Math.round(amount * line.font.size);
    const fill = (from: number, to: number, top: number, bottom: number, ink: Color): void => {
      const { x, y, width, height } = penRect(pen, Math.round(from), Math.round(to), top, bottom);
      quads.add(QuadKind.fill, x, y, x + width, y + height, 0, clip, SQUARE, ink, 0);
    };

    const tints = effects.filter((effect): effect is Tint => effect.color !== undefined);
    if (selection) {
      for (const [from, to] of spansOf(line, selection, measurer))
        fill(from, to, em(LINE_TOP), em(LINE_BOTTOM), colors.accent);
      const [start, end] = [selection.start, selection.end].sort((a, b) => a - b);
      tints.push({ start, end, color: colors.onAccent });
    }
    this.#addTinted(quads, line, pen, color, clip, tints);

    for (const effect of effects) {
      const heights = [
        ...(effect.underline ? [UNDERLINE_AT] : []),
        ...(effect.strikethrough ? [STRIKE_AT] : []),
      ];
      for (const top of heights.map(em)) {
        const ink = colorAt(effect.start, color, tints);
        for (const [from, to] of spansOf(line, effect, measurer))
          fill(from, to, top, top + Math.max(1, em(STROKE)), ink);
      }
    }
    if (cursor !== undefined) {
      const width = Math.max(1, Math.floor(scale));
      const [[at]] = spansOf(line, { start: cursor, end: cursor }, measurer);
      // At the right end of the line it goes inside, where the box cannot clip it away.
      const from = Math.round(at) - (at > 0 && at >= line.width - 0.5 ? width : 0);
      fill(from, from + width, em(LINE_TOP), em(LINE_BOTTOM), color);
    }
  }

  #addTinted(quads: QuadList, line: Line, pen: Pen, color: Color, clip: Rect, tints: readonly Tint[]): void {
    const { text, font, width, run } = line;
    if (tints.length === 0 || (run && !run.pending))
      return this.lineQuads.add(quads, line, pen, color, clip, tints);

    // A bitmap has no glyphs to colour one by one, so each stretch is a clip of the whole line in its colour.
    const onPixel = { ...pen, x: Math.round(pen.x) };
    const edges = [0, text.length, ...tints.flatMap(({ start, end }) => [start, end])];
    const cuts = [...new Set(edges)].filter((cut) => cut >= 0 && cut <= text.length).sort((a, b) => a - b);
    const reach = Math.ceil(font.size * 2);
    // The ends of the line keep the ink that leans out of them.
    const edge = (x: number): number =>
      x < 0.5 ? -reach : x > width - 0.5 ? Math.ceil(width) + reach : Math.round(x);
    cuts.slice(1).forEach((end, i) => {
      for (const [from, to] of spansOf(line, { start: cuts[i], end }, this.measurer)) {
        const stretch = penRect(onPixel, edge(from), edge(to), -reach, reach);
        this.lineQuads.add(quads, line, pen, colorAt(cuts[i], color, tints), intersection(clip, stretch));
      }
    });
  }
}

declare module './optional-code.js' {
  interface OptionalParts {
    TextDecorator: typeof TextDecorator;
  }
}
