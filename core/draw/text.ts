import type { Color } from '../base/color.js';
import { narrow, type Point, type Rect, scratchBox, setBox } from '../base/rect.js';
import type { QuadList } from '../gl/quads.js';
import type { TextMeasurer } from '../text/canvas-metrics.js';
import type { PlacedLine } from '../text/content.js';
import type { LineQuads, Pen } from '../text/line-quads.js';
import type { Line } from '../text/line.js';
import type { TextShaper } from '../text/shaper.js';
import type { Font, TextRange } from '../text/types.js';
import type { Colors } from './appearance.js';
import type { OptionalCode, OptionalParts } from './optional-code.js';

export interface TextStyle {
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** Digits of equal width, so that a changing number holds still. */
  readonly tabular?: boolean;
  /** In CSS pixels. Defaults to the theme's font size. */
  readonly size?: number;
}

export interface TextEffect extends TextRange {
  readonly color?: Color;
  readonly underline?: boolean;
  readonly strikethrough?: boolean;
}

export interface TextOptions extends TextStyle {
  /** Follows the writing direction. Defaults to `start`. */
  readonly align?: 'start' | 'center' | 'end';
  readonly color?: Color;
  /** Reads from bottom to top. */
  readonly turned?: boolean;
  /** Scrolls the text in its box: a positive offset moves it left and up. */
  readonly offset?: Point;
  /** Where effects overlap, the last colour wins. */
  readonly effects?: readonly TextEffect[];
  readonly selection?: TextRange;
  /** Shows the cursor before the character with this index. */
  readonly cursor?: number;
}

/** Where text is drawn to. Its clip is in device pixels. */
export interface TextTarget {
  readonly quads: QuadList;
  readonly clip: Rect;
  readonly scale: number;
  readonly rtl: boolean;
  readonly colors: Colors;
}

/** Glyphs such as "j" and "f" lean out of their advance by up to this many ems. */
const OVERHANG = 0.15;

/** Draws lines of text: it aligns and truncates them, and hands those with effects, a selection or a cursor to `TextDecorator`. */
export class TextPainter {
  // Thousands of lines are drawn in a frame, one at a time, so they share these two.
  readonly #pen = { x: 0, y: 0, turned: false };
  readonly #lineClip = scratchBox();
  #decorator: InstanceType<OptionalParts['TextDecorator']> | undefined;

  constructor(
    private readonly shaper: TextShaper,
    private readonly lineQuads: LineQuads,
    private readonly measurer: TextMeasurer,
    private readonly optionalCode: OptionalCode,
  ) {}

  /** Draws `text` as one line in `box`, which is in device pixels. */
  paintText(
    target: TextTarget,
    box: Rect,
    text: string,
    font: Font,
    color: Color,
    options: TextOptions,
  ): void {
    const { shaper } = this;
    const { align = 'start', turned = false, offset, effects, selection, cursor } = options;
    const length = turned ? box.height : box.width;
    // Text that is being edited scrolls, and is never cut short.
    const edited = offset !== undefined || selection !== undefined || cursor !== undefined;
    const line = edited
      ? shaper.shape(text, font)
      : shaper.truncate(shaper.shape(text, font, length), length);

    const atFarEnd = (align === 'end') !== (target.rtl && !turned);
    const slack = length - line.width;
    const indent = Math.round(align === 'center' ? slack / 2 : atFarEnd ? slack : 0);
    const baseline = shaper.baselineIn(turned ? box.width : box.height, line);
    const x = box.x - (offset ? Math.round(offset.x * target.scale) : 0);
    const y = box.y - (offset ? Math.round(offset.y * target.scale) : 0);
    const pen = turned
      ? this.#penAt(x + baseline, y + box.height - indent, turned)
      : this.#penAt(x + indent, y + baseline, turned);

    const overhang = edited ? 0 : Math.ceil(font.size * OVERHANG);
    if (turned) setBox(this.#lineClip, box.x, box.y - overhang, box.width, box.height + 2 * overhang);
    else setBox(this.#lineClip, box.x - overhang, box.y, box.width + 2 * overhang, box.height);
    const clip = narrow(this.#lineClip, target.clip);
    if (effects || selection || cursor !== undefined)
      this.#paintDecorated(target, clip, line, pen, color, options);
    else this.lineQuads.add(target.quads, line, pen, color, clip);
  }

  /** Draws lines that already have their places, counted from `origin`. The first `accessKey` in them is underlined. */
  paintPlaced(
    target: TextTarget,
    lines: readonly PlacedLine[],
    origin: Point,
    clip: Rect,
    color: Color,
    accessKey: string | undefined,
  ): void {
    let key = accessKey?.toLowerCase();
    for (const { line, x, y } of lines) {
      const pen = this.#penAt(origin.x + x, origin.y + y, false);
      const start = key ? line.text.toLowerCase().indexOf(key) : -1;
      if (start < 0) {
        this.lineQuads.add(target.quads, line, pen, color, clip);
        continue;
      }
      const effects = [{ start, end: start + key!.length, underline: true }];
      this.#paintDecorated(target, clip, line, pen, color, { effects });
      key = undefined;
    }
  }

  #penAt(x: number, y: number, turned: boolean): Pen {
    const pen = this.#pen;
    pen.x = x;
    pen.y = y;
    pen.turned = turned;
    return pen;
  }

  /** The text is plain while the decorator's code downloads. */
  #paintDecorated(
    target: TextTarget,
    clip: Rect,
    line: Line,
    pen: Pen,
    color: Color,
    options: TextOptions,
  ): void {
    const Decorator = this.optionalCode.get('TextDecorator');
    this.#decorator ??= Decorator && new Decorator(this.lineQuads, this.measurer);
    if (this.#decorator) this.#decorator.paint(target, clip, line, pen, color, options);
    else this.lineQuads.add(target.quads, line, pen, color, clip);
  }
}
