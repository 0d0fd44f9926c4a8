import { type Color, fade } from '../base/color.js';
import { intersection, isEmpty, type Rect } from '../base/rect.js';
import type { WidgetId } from '../base/widget-id.js';
import { frameTime } from '../frame/loop.js';
import type { QuadList } from '../gl/quads.js';
import { addLineQuads } from '../text/line-quads.js';
import { fitLine, type Line, shapeLine } from '../text/line.js';
import { glide } from './animation.js';
import { Shapes } from './shapes.js';
import type { Colors, Look, Sizes } from './theme.js';

export interface Interaction {
  hovered: boolean;
  pressed: boolean;
  /** Focused in a way that should show a ring. */
  focusVisible: boolean;
}

/** The widget that is being drawn. */
export interface DrawSubject {
  readonly id: WidgetId;
  readonly disabled: boolean;
  readonly quads: QuadList;
  /** Reading a state subscribes the widget to it. */
  observe(state: keyof Interaction): boolean;
  invalidate(): void;
}

export interface TextStyle {
  readonly bold?: boolean;
  /** Digits of equal width, so that a changing number holds still. */
  readonly tabular?: boolean;
  /** In CSS pixels. Defaults to the theme's font size. */
  readonly size?: number;
}

export interface TextOptions extends TextStyle {
  /** Follows the writing direction. Defaults to `start`. */
  readonly align?: 'start' | 'center' | 'end';
  readonly color?: Color;
  /** Reads from bottom to top. */
  readonly turned?: boolean;
}

/** From the middle of a line down to its baseline, in ems. It centres capitals and digits. */
const BASELINE_DROP = 0.364;
/** Glyphs such as "j" and "f" lean out of their advance by up to this many ems. */
const OVERHANG = 0.15;
const DISABLED_TEXT_OPACITY = 0.45;

/** What a theme's painters draw with: shapes, text, and the state of the widget at hand. */
export class Draw extends Shapes {
  readonly colors: Colors;
  readonly sizes: Sizes;
  readonly #subject: DrawSubject;

  constructor(
    subject: DrawSubject,
    protected readonly look: Look,
    rect: Rect,
    scale: number,
  ) {
    super(subject.quads, rect, scale);
    this.#subject = subject;
    this.colors = look.colors;
    this.sizes = look.sizes;
  }

  get id(): WidgetId {
    return this.#subject.id;
  }

  /** The widget or one of its ancestors is disabled. */
  get disabled(): boolean {
    return this.#subject.disabled;
  }

  get hovered(): boolean {
    return !this.disabled && this.#subject.observe('hovered');
  }

  get pressed(): boolean {
    return !this.disabled && this.#subject.observe('pressed');
  }

  get focusVisible(): boolean {
    return !this.disabled && this.#subject.observe('focusVisible');
  }

  get rtl(): boolean {
    return this.look.tokens.rtl;
  }

  /** The theme's corner radius for a box of this size. */
  radiusOf({ width, height }: Rect): number {
    const { pixels, percent } = this.sizes.radius;
    const side = Math.min(width, height);
    return Math.max(0, Math.min(pixels + (percent * side) / 100, side / 2));
  }

  /** Eases towards `target` over `duration` milliseconds, and redraws the widget until it arrives. */
  animate(name: string, target: number, duration: number): number {
    if (!Number.isFinite(target)) return target;
    const value = glide(this.id, name, target, this.look.tokens.reducedMotion ? 0 : duration, frameTime());
    if (value !== target) this.#subject.invalidate();
    return value;
  }

  /** The width of one line, in CSS pixels. */
  measureText(text: string, style: TextStyle = {}): number {
    return this.#shape(text, style).width / this.scale;
  }

  /** One line, centred across `rect` and clipped to it. A line too long for it ends in an ellipsis. */
  text(rect: Rect, text: string, options: TextOptions = {}): void {
    if (!text || isEmpty(rect)) return;
    const { align = 'start', turned = false } = options;
    const box = this.snap(rect);
    const length = turned ? box.height : box.width;
    const line = fitLine(this.#shape(text, options), length);

    const atFarEnd = (align === 'end') !== (this.rtl && !turned);
    const slack = length - line.width;
    const lead = Math.round(align === 'center' ? slack / 2 : atFarEnd ? slack : 0);
    const baseline = Math.round((turned ? box.width : box.height) / 2 + line.font.size * BASELINE_DROP);
    const pen = turned
      ? { x: box.x + baseline, y: box.y + box.height - lead, turned }
      : { x: box.x + lead, y: box.y + baseline, turned };

    const overhang = Math.ceil(line.font.size * OVERHANG);
    const reach = turned
      ? { x: box.x, y: box.y - overhang, width: box.width, height: box.height + 2 * overhang }
      : { x: box.x - overhang, y: box.y, width: box.width + 2 * overhang, height: box.height };
    const color = options.color ?? fade(this.colors.text, this.disabled ? DISABLED_TEXT_OPACITY : 1);
    addLineQuads(this.quads, line, pen, color, intersection(this.clip, reach));
  }

  #shape(text: string, { bold = false, tabular = false, size = this.sizes.fontSize }: TextStyle): Line {
    const { fontFamily, rtl } = this.look.tokens;
    // A number keeps its sign on the left in any script.
    return shapeLine(text, {
      family: fontFamily,
      size: size * this.scale,
      bold,
      tabular,
      rtl: rtl && !tabular,
    });
  }
}
