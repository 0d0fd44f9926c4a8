import type { Color } from '../base/color.js';
import { clamp } from '../base/math.js';
import { narrow, type Rect, translate } from '../base/rect.js';
import type { Corners } from './corners.js';
import { Draw } from './draw.js';
import {
  type Background,
  FILL_DIRECTIONS,
  type FillDirection,
  FRAME_KINDS,
  type FrameKind,
  type Mark,
  MARKS,
  SELECTION_STYLES,
  type SelectionStyle,
  type SliderState,
  type ToggleState,
} from './parts.js';
import type { DrawSubject } from './subject.js';
import type { Look } from './theme.js';

const TOGGLE_MS = 160;
const SWEEP_MS = 1500;
const SWEEP_LENGTH = 0.4;
/** In ems: the least room for a label in its column, and the gap after it. */
export const MIN_LABEL_ROOM = 3;
const LABEL_GAP = 0.5;

/** All that a widget's `draw(cx)` sees: the parts that the theme paints, and the shapes below them. */
export class DrawCx extends Draw {
  /** @internal */
  constructor(
    subject: DrawSubject,
    protected override readonly look: Look,
    rect: Rect,
    scale: number,
  ) {
    super(subject, look, rect, scale);
  }

  frame(rect: Rect, kind: FrameKind = 'frame', background: Background = 'default'): void {
    if (typeof background === 'string') oneOf(['default', 'error'], background, 'background');
    this.look.theme.frame(this, rect, oneOf(FRAME_KINDS, kind, 'kind of frame'), background);
  }

  /** `rect`, less the padding that the page gives a control. @internal */
  get contentRect(): Rect {
    const { x, y, width, height } = this.rect;
    const [top, right, bottom, left] = this.look.tokens.padding ?? [0, 0, 0, 0];
    return { x: x + left, y: y + top, width: width - left - right, height: height - top - bottom };
  }

  /**
   * In an inspector, draws `label` in the label column and returns the box that is left for the value. Elsewhere, and
   * with no label, it draws nothing and returns `rect` itself.
   */
  labelColumn(label: string): Rect {
    if (!label || !this.dense) return this.rect;
    const { valueBox, rect, rtl, rowHeight } = this;
    const width = rect.width - valueBox.width - LABEL_GAP * this.sizes.fontSize;
    const height = Math.min(rect.height, rowHeight!);
    const color = this.disabled ? this.textColor : this.colors.mutedText;
    this.text({ x: rtl ? rect.width - width : 0, y: 0, width, height }, label, { color });
    return valueBox;
  }

  /** The part of `rect` in an inspector's column of values. @internal */
  get valueBox(): Rect {
    const { rect } = this;
    const room = Math.max(
      MIN_LABEL_ROOM * this.sizes.fontSize,
      rect.width - this.look.tokens.grid!.valueWidth,
    );
    return { ...rect, x: this.rtl ? 0 : room, width: Math.max(0, rect.width - room) };
  }

  /** What the boxes around it multiply pictures by. @internal */
  get imageTint(): Color | undefined {
    return this.look.tokens.tint;
  }

  /** That of an inspector's rows. @internal */
  get rowHeight(): number | undefined {
    return this.look.tokens.grid?.rowHeight;
  }

  /** Names the part that the focus ring goes round, and its corners. Without this, it goes round the whole widget. */
  focusRing(rect: Rect, corners?: Corners): void {
    const { origin, scale } = this;
    this.subject.ringPart = { rect: translate(rect, origin.x / scale, origin.y / scale), corners };
  }

  /** @internal */
  ring(rect: Rect, corners: Corners | undefined): void {
    this.ringCorners = typeof corners === 'number' ? [corners, corners, corners, corners] : corners;
    this.frame(rect, 'nav-focus');
  }

  /** A rule along the longer side of `rect`. */
  separator(rect: Rect): void {
    this.look.theme.separator(this, rect);
  }

  selection(rect: Rect, style: SelectionStyle = 'highlight'): void {
    this.look.theme.selection(this, rect, oneOf(SELECTION_STYLES, style, 'style of selection'));
  }

  /** `changedAt` is the `performance.now()` of the user's last change. Leave it out after a change by script. */
  checkBox(rect: Rect, checked: boolean | 'mixed', changedAt?: number): void {
    this.look.theme.checkBox(this, rect, this.#toggleState(checked, changedAt));
  }

  radioBox(rect: Rect, checked: boolean, changedAt?: number): void {
    this.look.theme.radioBox(this, rect, this.#toggleState(checked, changedAt));
  }

  /** A mixed one has its knob halfway. */
  switchBox(rect: Rect, checked: boolean | 'mixed', changedAt?: number): void {
    const state = this.#toggleState(checked, changedAt);
    this.look.theme.switchBox(this, rect, state.mixed ? { ...state, amount: 0.5 } : state);
  }

  mark(rect: Rect, mark: Mark): void {
    this.look.theme.mark(this, rect, oneOf(MARKS, mark, 'mark'));
  }

  /** It runs along the longer side of `rect`. */
  scrollBar(rect: Rect, thumb: Rect): void {
    this.look.theme.scrollBar(this, rect, { thumb, vertical: rect.height > rect.width });
  }

  slider(rect: Rect, state: SliderState): void {
    this.look.theme.slider(this, rect, state);
  }

  /**
   * Without a `direction` it fills along the longer side of `rect`: upwards, or in the writing direction. `null` is
   * indeterminate.
   */
  progressBar(rect: Rect, fraction: number | null, direction?: FillDirection | null): void {
    const head = fraction ?? this.cycle(SWEEP_MS) * (1 + SWEEP_LENGTH);
    const start = fraction === null ? clamp(head - SWEEP_LENGTH, 0, 1) : 0;
    const end = clamp(head, 0, 1) || 0;
    if (direction) oneOf(FILL_DIRECTIONS, direction, 'direction');
    const reversed = direction === 'down' || direction === (this.rtl ? 'right' : 'left');
    this.look.theme.progressBar(this, rect, {
      start: reversed ? 1 - end : start,
      fraction: reversed ? 1 - start : end,
      vertical: direction ? direction === 'up' || direction === 'down' : rect.height > rect.width,
      reversed,
    });
  }

  spinner(rect: Rect): void {
    this.look.theme.spinner(this, rect);
  }

  /** Draws the text in the widget's default slot, in the font and place that the DOM gives it. */
  content(color: Color = this.textColor, underlinedKey?: string): void {
    const source = this.subject.content();
    const content = source.read();
    source.show(content !== null, color);
    if (!content) return;
    const clip = content.clip ? narrow(this.snap(content.clip, this.scratch.box), this.clip) : this.clip;
    const { textPainter } = this.subject.resources;
    textPainter.paintPlaced(this.textTarget, content.lines, this.origin, clip, color, underlinedKey);
  }

  /**
   * Makes Alt and `key` focus and click this widget, for as long as its `draw` calls this. Of several
   * claimants in one layer the first wins. Returns whether to underline the key: in a menu, or for the winner while Alt is down.
   */
  accessKey(key: string): boolean {
    if (typeof key !== 'string' || [...key].length !== 1)
      throw new TypeError(`An access key must be one character, not "${key}"`);
    return this.subject.claimAccessKey(key.toLowerCase());
  }

  #toggleState(value: boolean | 'mixed', changedAt: number | undefined): ToggleState {
    const eased = 1 - (1 - this.progressSince(changedAt, TOGGLE_MS)) ** 2;
    const mixed = value === 'mixed';
    return { checked: !mixed && Boolean(value), mixed, amount: value ? eased : 1 - eased };
  }
}

function oneOf<Name extends string>(names: readonly Name[], name: Name, what: string): Name {
  if (!names.includes(name))
    throw new TypeError(`"${name}" is not a ${what}. Use one of: ${names.join(', ')}`);
  return name;
}
