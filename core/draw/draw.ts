import type { Color } from '../base/color.js';
import { isEmpty, overlaps, type Rect } from '../base/rect.js';
import type { WidgetId } from '../base/widget-id.js';
import type { Four } from '../gl/quads.js';
import type { Font } from '../text/types.js';
import type { Variant } from '../tokens/tokens.js';
import { tween } from './animation.js';
import type { Appearance, Colors, Sizes } from './appearance.js';
import { Shapes } from './shapes.js';
import type { DrawSubject, NavState } from './subject.js';
import type { TextOptions, TextStyle, TextTarget } from './text.js';

const MAX_FONTS = 64;
const NO_OPTIONS: TextOptions = {};

/** What a theme's painters draw with: shapes, text, and the state of the widget at hand. */
export class Draw extends Shapes {
  readonly colors: Colors;
  readonly sizes: Sizes;
  /**
   * Set while one of a widget's many rows is drawn. That has no focus, and the widget's hover and press only if it is
   * `pointed` at. Nothing in it eases, since all the rows would share one value. @internal
   */
  row: 'pointed' | 'other' | undefined;
  /** Those of the shape that a ring is being drawn round, if it has its own. */
  protected ringCorners: Four | undefined;

  /** @internal */
  constructor(
    subject: DrawSubject,
    protected readonly look: Appearance,
    rect: Rect,
    scale: number,
  ) {
    super(subject, rect, scale);
    this.colors = look.colors;
    this.sizes = look.sizes;
  }

  get #now(): number {
    return this.subject.resources.clock.time;
  }

  get id(): WidgetId {
    return this.subject.id;
  }

  /** The widget or one of its ancestors is disabled. */
  get disabled(): boolean {
    return this.subject.disabled;
  }

  get hovered(): boolean {
    return this.row !== 'other' && !this.disabled && this.subject.observe('hovered');
  }

  get pressed(): boolean {
    return this.row !== 'other' && !this.disabled && this.subject.observe('pressed');
  }

  get focused(): boolean {
    return !this.row && !this.disabled && this.subject.observe('focused');
  }

  get focusVisible(): boolean {
    return !this.row && !this.disabled && this.subject.observe('focusVisible');
  }

  get navState(): NavState {
    return this.subject.navState;
  }

  get rtl(): boolean {
    return this.look.tokens.rtl;
  }

  /** It is in an inspector, whose rows are compact and have their labels in a column. */
  get dense(): boolean {
    return this.look.tokens.grid !== undefined;
  }

  get variant(): Variant | undefined {
    return this.look.tokens.variant;
  }

  /** The colour of text when none is given. */
  get textColor(): Color {
    return this.disabled || this.navState === 'blocked' ? this.colors.disabledText : this.colors.text;
  }

  /** The theme's corner radius for a box of this size. */
  radiusOf({ width, height }: Rect): number {
    const { pixels, percent } = this.sizes.radius;
    const side = Math.min(width, height);
    return Math.max(0, Math.min(pixels + (percent * side) / 100, side / 2));
  }

  /** The four radii of a box, clockwise from the top left. For a `nav-focus` frame, those of what it goes round. */
  cornersOf(rect: Rect): Four {
    const radius = this.radiusOf(rect);
    const [a, b, c, d] = this.look.tokens.cornerShares ?? [1, 1, 1, 1];
    return this.ringCorners ?? [radius * a, radius * b, radius * c, radius * d];
  }

  /** Eases towards `target` over `duration` milliseconds, and redraws the widget until it arrives. */
  animate(name: string, target: number, duration: number): number {
    if (this.row || !Number.isFinite(target)) return target;
    const value = tween(this.subject, name, target, this.look.tokens.reducedMotion ? 0 : duration, this.#now);
    if (value !== target) this.subject.invalidate();
    return value;
  }

  /**
   * Goes from 0 to 1 in the `duration` milliseconds after `start`, a time from `performance.now()`, and
   * redraws the widget until then. It is 1 with no `start`, and when motion is reduced.
   */
  progressSince(start: number | undefined, duration: number): number {
    const progress =
      start === undefined || this.look.tokens.reducedMotion ? 1 : (this.#now - start) / duration;
    if (!(progress < 1 && progress > -1)) return 1;
    this.subject.invalidate();
    return Math.max(0, progress);
  }

  /**
   * Goes from 0 to 1 every `period` milliseconds, and redraws the widget for as long as it is on screen.
   * It stays at one half when motion is reduced.
   */
  cycle(period: number): number {
    if (this.look.tokens.reducedMotion || !(period > 0)) return 0.5;
    if (this.subject.isOnScreen()) this.subject.invalidate();
    return (this.#now / period) % 1;
  }

  /** The width of one line, in CSS pixels. */
  measureText(text: string, style: TextStyle = NO_OPTIONS): number {
    return this.measureTextUpTo(Infinity, text, style);
  }

  /** Like `measureText`, but for a text that is wider than `limit` it may give any width above that. @internal */
  measureTextUpTo(limit: number, text: string, style: TextStyle = NO_OPTIONS): number {
    const { text: shaper } = this.subject.resources;
    return shaper.shape(String(text), this.#fontFor(style), limit * this.scale).width / this.scale;
  }

  /** One line, centred across `rect` and clipped to it. Unless it is being edited, a long one ends in an ellipsis. */
  text(rect: Rect, text: string, options: TextOptions = NO_OPTIONS): void {
    if (isEmpty(rect) || (text === '' && options.cursor === undefined)) return;
    const box = this.snap(rect, this.scratch.box);
    if (!overlaps(box, this.clip)) return;
    const { textPainter } = this.subject.resources;
    const font = this.#fontFor(options);
    textPainter.paintText(this.textTarget, box, String(text), font, options.color ?? this.textColor, options);
  }

  /** It has all that text needs, though some of it is protected. @internal */
  protected get textTarget(): TextTarget {
    return this as unknown as TextTarget;
  }

  #fontFor({
    bold,
    italic = this.look.tokens.italic ?? false,
    tabular = false,
    size = this.sizes.fontSize,
  }: TextStyle): Font {
    const { look } = this;
    const pixels = size * this.scale;
    const key = Math.round(pixels) * 8 + (bold ? 4 : 0) + (italic ? 2 : 0) + (tabular ? 1 : 0);
    let font = look.fonts.get(key);
    if (font?.size !== pixels) {
      const { fontFamily: family, fontWeight = 400, rtl, lang } = look.tokens;
      // A number keeps its sign on the left in any script.
      font = {
        family,
        size: pixels,
        weight: bold ? Math.max(700, fontWeight) : fontWeight,
        italic,
        tabular,
        rtl: rtl && !tabular,
        lang,
      };
      if (look.fonts.size > MAX_FONTS) look.fonts.clear();
      look.fonts.set(key, font);
    }
    return font;
  }
}
