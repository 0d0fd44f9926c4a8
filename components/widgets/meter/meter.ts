import { css, type PropertyValues } from 'lit';
import { clamp } from '../../../core/base/math.js';
import { phrase } from '../../../core/base/phrases.js';
import { later } from '../../../core/base/timing.js';
import { findableLabel, findableLabelStyles, mirrorLabel } from '../../../core/controls/findable-label.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import {
  attribute,
  type AttributeType,
  keyword,
  number,
  text,
  writeAttribute,
} from '../../../core/element/attribute.js';
import { LabelText } from '../../../core/element/label-text.js';
import { StreamedValue, writeBeforeReads } from '../../../core/element/streamed-value.js';
import { Gauge } from '../../bases/gauge.js';
import { labelColor, middle } from '../../rows/boxes.js';
import { rowHeight, rowWidth } from '../../rows/label-styles.js';
import { drawLevel, type Zones, zonesOf } from './level.js';

/** In ems: the thickness of the bar, and the height of the line of text above it. */
const BAR = 0.65;
const LABEL_ROW = 1.5;
const USUAL_HOLD_MS = 1500;
const level = number(0);
const milliseconds = number(0, 'milliseconds, or nothing', (value) => value >= 0);
const hold: AttributeType<number> = {
  ...milliseconds,
  parse: (written) =>
    written === '' || written === 'true'
      ? USUAL_HOLD_MS
      : written === 'false'
        ? 0
        : milliseconds.parse(written),
};

/**
 * A level within a range, with zones and a held peak. It follows `<meter>`.
 *
 * @tag ui-meter
 */
export class Meter extends Gauge {
  /** @internal */
  protected static override stateAttributes = ['aria-valuenow', 'aria-valuemin', 'aria-valuemax'];

  /** So that a `<label>` can name it. */
  static readonly formAssociated = true;

  static override styles = [
    Gauge.styles,
    findableLabelStyles,
    css`
      ${findableLabel} {
        line-height: calc(${LABEL_ROW}em - 2px);
      }
      :host {
        contain-intrinsic-size: ${rowWidth} round(var(--_ui-font-size) * ${BAR}, 1px) !important;
      }
      :host([label]:not([label=''])) {
        contain-intrinsic-size: ${rowWidth} ${rowHeight} !important;
      }
      :host([orientation='vertical' i][orientation][orientation]) {
        contain-intrinsic-size: round(var(--_ui-font-size) * ${BAR}, 1px) ${rowWidth} !important;
      }
    `,
  ];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value'];
  }

  /** The value at which it is empty. */
  @attribute(number(0)) min!: number;
  /** The value at which it is full. */
  @attribute(number(1)) max!: number;
  /** Where the low zone ends. */
  @attribute(number(null)) low!: number | null;
  /** Where the high zone begins. */
  @attribute(number(null)) high!: number | null;
  /** A value in the zone that is best. Defaults to the middle of the range. */
  @attribute(number(null)) optimum!: number | null;
  /** A vertical one fills upwards, and does not draw its label. */
  @attribute(keyword('horizontal', 'vertical')) orientation!: 'horizontal' | 'vertical';
  /** Marks its highest value for this many milliseconds, or for 1500 if the attribute is empty. */
  @attribute(hold) peakHold!: number;
  /** The key of the store that its value follows. */
  @attribute(text) model!: string;

  readonly #labelText = new LabelText(this, () => this.requestUpdate());
  #zones: Zones | null = null;
  readonly #given = new StreamedValue(this, level, (before) => this.#changedFrom(before));
  #peak = -Infinity;
  #peakAt = 0;
  #stopHolding: (() => void) | null = null;

  static {
    writeBeforeReads(this.prototype);
  }

  constructor() {
    super('meter');
    this.keepEarlyProperties('value');
  }

  /** From `min` to `max`. An infinite one, such as silence in decibels, is at that end. @attr */
  get value(): number {
    const { min, max } = this.#limits;
    return clamp(this.#given.value, min, max);
  }

  set value(value: number | string | null | undefined) {
    // The attribute reads text, and warns of what is no number.
    this.#given.set(
      typeof value === 'number' ? clamp(value, -Number.MAX_VALUE, Number.MAX_VALUE) : (value ?? 0),
    );
  }

  /** The highest value of the last `peakHold` milliseconds that it marks, or else its value. */
  get peak(): number {
    return clamp(this.#peak, this.value, this.#limits.max);
  }

  /** Its `<label>` elements. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** Lets go of the held peak. */
  resetPeak(): void {
    if (this.#peak > this.#given.value) this.requestDraw();
    this.#peak = -Infinity;
    this.#stopHolding?.();
    this.#stopHolding = null;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#labelText.stop();
    this.resetPeak();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name !== 'value') {
      this.#zones = null;
      super.attributeChangedCallback(name, old, value);
      if (name === 'peak-hold') this.resetPeak();
    } else {
      this.#given.attributeChanged(value);
    }
  }

  override draw(cx: DrawCx): void {
    const vertical = this.orientation === 'vertical';
    const label = vertical ? '' : this.label;
    let box = cx.rect;
    if (label && cx.dense) {
      box = middle(cx.labelColumn(label), Math.round(cx.sizes.fontSize * BAR));
    } else if (label) {
      const top = Math.min(Math.round(cx.sizes.fontSize * LABEL_ROW), box.height - 2);
      cx.text({ ...box, height: top - 2 }, label, { color: labelColor(cx) });
      box = { ...box, y: top, height: box.height - top };
    }
    drawLevel(cx, box, vertical, this.#limits, this.value, this.peak);
  }

  protected override accessibleName(): string {
    return this.#labelText.read() || this.label || phrase(this, 'meter', 'Level');
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    mirrorLabel(this.renderRoot, this.orientation === 'vertical' ? '' : this.label);
    writeAttribute(this, 'aria-valuemin', this.#limits.min);
    writeAttribute(this, 'aria-valuemax', this.#limits.max);
  }

  /** @internal */
  protected override valueChanged(): void {
    super.valueChanged();
    if (!this.#given.isHeld) writeAttribute(this, 'aria-valuenow', this.value);
  }

  get #limits(): Zones {
    return (this.#zones ??= zonesOf(this));
  }

  #changedFrom(before: number): void {
    const falls = this.#given.value < before && before >= this.#peak;
    if (falls && this.peakHold > 0 && this.hasUpdated) this.#hold(before);
    this.requestValueUpdate();
  }

  /** The time counts from when the level falls. */
  #hold(peak: number): void {
    this.#peak = peak;
    this.#peakAt = performance.now();
    if (!this.#stopHolding) this.#wait(this.peakHold);
  }

  /** One timer serves however many peaks come while it runs. */
  #wait(delay: number): void {
    this.#stopHolding = later(() => {
      const left = this.#peakAt + this.peakHold - performance.now();
      if (left > 0) return this.#wait(left);
      this.resetPeak();
    }, delay);
  }
}
