import { css, type PropertyValues } from 'lit';
import { isRtl } from '../../../core/base/dom.js';
import { phrase } from '../../../core/base/phrases.js';
import type { Point, Rect } from '../../../core/base/rect.js';
import { Clicks } from '../../../core/controls/clicks.js';
import { findableLabel } from '../../../core/controls/findable-label.js';
import { FormValue } from '../../../core/controls/form-value.js';
import { mixedText } from '../../../core/controls/mixed-text.js';
import {
  checkScale,
  numberList,
  readNumbers,
  scaleKind,
  stepSize,
} from '../../../core/controls/range-attributes.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import {
  attribute,
  type AttributeType,
  number,
  readAttribute,
  writeAttribute,
} from '../../../core/element/attribute.js';
import { drag, type DragHandlers } from '../../../core/input/drag.js';
import { valueForKey } from '../../../core/values/keys.js';
import { RangeModel } from '../../../core/values/model.js';
import { Range } from '../../../core/values/range.js';
import { Handles, handleStyles } from '../../bases/handles.js';
import { NumericControl } from '../../bases/numeric-control.js';
import { labelInset, oneRow } from '../../rows/label-styles.js';
import { Track } from '../slider/track.js';
import { shifted, type Span, spanGesture, type SpanTarget, withThumb } from './gesture.js';

const pair = numberList('two numbers', (count) => count === 2) as AttributeType<Span | null>;
/** The width of what the focus ring goes round, in CSS pixels. */
const RINGED = 6;

/**
 * Picks a span from a range, with a thumb at each end. Its value is `[low, high]`, and defaults to the whole range.
 *
 * @tag ui-range
 * @fires input - The user changed the span.
 * @fires change - The user finished changing it.
 * @fires ui-revert - The user took back an unfinished change.
 */
export class RangeSlider extends NumericControl<readonly [number, number]> {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'step'];
  }

  static override styles = [
    NumericControl.styles,
    handleStyles,
    oneRow,
    css`
      :host {
        align-content: center;
        cursor: ew-resize;
      }
      :host([aria-disabled='true']) {
        cursor: default;
      }
      ${findableLabel} {
        margin-inline-start: ${labelInset};
      }
    `,
  ];

  /** The low end of the range. */
  @attribute(number(0)) min!: number;
  /** The high end of the range. */
  @attribute(number(100)) max!: number;
  /** With `log`, equal distances are equal ratios. That needs a `min` above 0. */
  @attribute(scaleKind) scale!: 'linear' | 'log';

  readonly #thumbs = [new RangeModel(), new RangeModel()];
  /** The width of the label column that it was last drawn with. */
  #labelRoom = 0;
  /** @internal */
  protected readonly formValue: FormValue<Span> = new FormValue(this, {
    type: pair,
    settings: ['min', 'max', 'step', 'scale'],
    read: (given) => readNumbers(pair, given),
    configure: () => this.#configure(),
    accept: (given) => this.#accept(given),
    show: () => this.handles.show(),
  });
  /** @internal */
  protected override readonly handles: Handles<Span> = new Handles<Span>(this, {
    isPlanar: false,
    nameOf: (index) =>
      index === 0 ? phrase(this, 'range_low', 'minimum') : phrase(this, 'range_high', 'maximum'),
    stateOf: (index) => ({
      model: this.#thumbs[index],
      [index === 0 ? 'max' : 'min']: this.value[1 - index],
    }),
    withNumber: (span, index, from) => withThumb(span, index, from(span[index])),
    useKey: (key, shiftKey) => this.#useKey(key, shiftKey),
  });

  constructor() {
    super();
    this.keepEarlyProperties('step');
  }

  /** Defaults to 1, or to `any` with a log scale. @attr */
  get step(): number | 'any' {
    return this.#range.settings.step;
  }

  set step(step: number | string | null | undefined) {
    writeAttribute(this, 'step', step);
  }

  override draw(cx: DrawCx): void {
    const box = cx.labelColumn(this.label);
    this.#labelRoom = cx.rect.width - box.width;
    if (this.editing) return this.drawEditor(cx, box, cx.dense ? 'start' : 'center');
    const [low, high] = this.#thumbs;
    const track = this.#track(cx.rect, cx.rtl);
    const { mixed, notation } = this;
    const from = this.format ? notation.shown(low.value, low.text) : notation.local(low.text);
    cx.slider(box, {
      indicator: mixed ? track.indicator(0, 0) : track.indicator(high.fraction, low.fraction),
      kind: 'track',
      edges: 'both',
      vertical: false,
      label: box === cx.rect ? this.label : '',
      valueText: mixed ? mixedText(this) : `${from} – ${notation.shown(high.value, high.text)}`,
      modified: false,
      overflow: 0,
    });
    const { fraction } = this.#thumbs[this.handles.active];
    cx.focusRing({ ...box, x: track.indicator(fraction, fraction).x - RINGED / 2, width: RINGED }, 2);
  }

  protected override listen(): void {
    super.listen();
    const clicks = new Clicks(this.formValue, {
      change: (span) => this.change(span),
      commit: () => this.commit(),
      revert: () => this.revert(),
    });
    const grab = (press: Point, { pointerType }: PointerEvent): DragHandlers | undefined => {
      const track = this.#track({ width: this.clientWidth, height: this.clientHeight }, isRtl(this));
      if (this.editing || track.isOnLabel(press) || track.travel <= 0) return;
      clicks.pressed();
      const target: SpanTarget = {
        range: this.#range,
        span: this.value,
        input: (span, thumb) => this.#step(span, thumb),
        pick: (index) => this.handles.activate(index),
        commit: () => clicks.released(),
        revert: () => this.revert(),
      };
      return spanGesture(target, track, press, pointerType === 'touch');
    };
    drag(this, grab, { swipe: 'x' });
    this.addEventListener('dblclick', ({ defaultPrevented }) => {
      if (this.editing || this.effectivelyDisabled || defaultPrevented) return;
      clicks.undo();
      this.handles.edit();
    });
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    checkScale(this);
  }

  get #range(): Range {
    return this.#thumbs[0].range;
  }

  #configure(): void {
    const { min, max } = this;
    const log = this.scale === 'log';
    const step = readAttribute(this, 'step', stepSize) ?? (log ? 'any' : 1);
    const range = Range.of({ min, max, step, base: min, lowerLimit: 'hard', upperLimit: 'hard', log });
    for (const thumb of this.#thumbs) thumb.configure(range, null);
  }

  #accept(given: Span | null): Span {
    const [low, high] = this.#thumbs;
    const [a, b] = given ?? [this.#range.min, this.#range.max];
    low.setValue(Math.min(a, b));
    high.setValue(Math.max(a, b));
    return Object.freeze([low.value, high.value] as const);
  }

  #useKey(key: string, shiftKey: boolean): boolean {
    const { value } = this;
    const index = shiftKey ? 0 : this.handles.active;
    const wanted = valueForKey(key, this.#thumbs[index], null, isRtl(this));
    if (wanted === null) return false;
    if (shiftKey) this.#step(shifted(value, wanted, this.#range));
    else this.#step(withThumb(value, index, this.#range.sanitize(wanted)), index);
    this.commit();
    return true;
  }

  /** If only one `thumb` moves, each of several objects keeps its other end. */
  #step(span: Span, thumb?: number): void {
    if (thumb === undefined) return this.input(span);
    this.formValue.edit.forEachObject(
      (own) => withThumb(own, thumb, span[thumb]),
      () => this.input(span),
    );
  }

  #track({ width, height }: Pick<Rect, 'width' | 'height'>, rtl: boolean): Track {
    return new Track({
      width,
      height,
      labelRoom: this.#labelRoom,
      rtl,
      vertical: false,
      thumbSize: null,
      minThumb: 0,
    });
  }
}
