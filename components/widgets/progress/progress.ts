import { css, type PropertyValues } from 'lit';
import { clamp } from '../../../core/base/math.js';
import { phrase } from '../../../core/base/phrases.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { FILL_DIRECTIONS, type FillDirection } from '../../../core/draw/parts.js';
import { attribute, number, optionalKeyword, text, writeAttribute } from '../../../core/element/attribute.js';
import { LabelText } from '../../../core/element/label-text.js';
import { StreamedValue, writeBeforeReads } from '../../../core/element/streamed-value.js';
import { Gauge } from '../../bases/gauge.js';
import { fromStart, middle, TABULAR } from '../../rows/boxes.js';
import { rowHeight, rowWidth } from '../../rows/label-styles.js';
import { findableLabel, findableLabelStyles, mirrorLabel } from '../../../core/controls/findable-label.js';
import type { Rect } from '../../../core/base/rect.js';

/** The height of the line of text above the bar, in ems. */
const LABEL_ROW = 1.5;
const optionalNumber = number(null);

/**
 * Shows how far a task has come. It follows `<progress>`: with no `value` it is indeterminate.
 *
 * @tag ui-progress
 */
export class Progress extends Gauge {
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
        contain-intrinsic-size: ${rowWidth} round(var(--_ui-font-size) * 0.65, 1px) !important;
      }
      :host([label]:not([label=''])) {
        contain-intrinsic-size: ${rowWidth} ${rowHeight} !important;
      }
      :host([direction='up' i]),
      :host([direction='down' i]) {
        contain-intrinsic-size: round(var(--_ui-font-size) * 0.65, 1px) ${rowWidth} !important;
      }
      :host([direction='up' i][label]:not([label=''])),
      :host([direction='down' i][label]:not([label=''])) {
        contain-intrinsic-size: round(var(--_ui-font-size) * 7, 1px) ${rowWidth} !important;
      }
    `,
  ];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value'];
  }

  /** The value at which it is full. */
  @attribute(number(1, 'a number above 0', (value) => value > 0)) max!: number;
  /** Which way it fills. Without this: upwards if it is tall, and else in the writing direction. */
  @attribute(optionalKeyword(...FILL_DIRECTIONS)) direction!: FillDirection | null;
  /** The key of the store that its value follows. */
  @attribute(text) model!: string;

  readonly #labelText = new LabelText(this, () => this.requestUpdate());
  readonly #given = new StreamedValue(this, optionalNumber, () => this.requestValueUpdate());

  static {
    writeBeforeReads(this.prototype);
  }

  constructor() {
    super('progressbar');
    this.keepEarlyProperties('value');
  }

  /** From 0 to `max`. Set it to `null` to make the bar indeterminate. @attr */
  get value(): number {
    return clamp(this.#given.value ?? 0, 0, this.max);
  }

  set value(value: number | string | null | undefined) {
    this.#given.set(value);
  }

  /** `value` as a share of `max`, or -1 while it is indeterminate. */
  get position(): number {
    return this.#given.value === null ? -1 : this.value / this.max;
  }

  /** Its `<label>` elements. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#labelText.stop();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name !== 'value') return super.attributeChangedCallback(name, old, value);
    this.#given.attributeChanged(value);
  }

  override draw(cx: DrawCx): void {
    const { rect } = cx;
    const { position, label, direction } = this;
    // Rounded down, so that it says 100% only when it is done.
    const percent = position < 0 || !label ? '' : `${Math.floor(position * 100 + 1e-9)}%`;
    if (label && cx.dense) return drawRow(cx, cx.labelColumn(label), position, percent, direction);
    const top = label ? Math.min(Math.round(cx.sizes.fontSize * LABEL_ROW), rect.height - 2) : 0;
    cx.progressBar(
      label ? { ...rect, y: top, height: rect.height - top } : rect,
      position < 0 ? null : position,
      direction,
    );
    if (!label) return;
    const row = { ...rect, height: top - 2 };
    const room = rect.width - cx.measureText(`${percent} `, { tabular: true });
    cx.text(fromStart(cx, row, 0, room), label, { color: cx.disabled ? cx.textColor : cx.colors.mutedText });
    cx.text(row, percent, { align: 'end', tabular: true });
  }

  protected override accessibleName(): string {
    return this.#labelText.read() || this.label || phrase(this, 'progress', 'Progress');
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    mirrorLabel(this.renderRoot, this.label);
    writeAttribute(this, 'aria-valuemin', 0);
    writeAttribute(this, 'aria-valuemax', this.max);
  }

  /** @internal */
  protected override valueChanged(): void {
    super.valueChanged();
    const { isHeld, value } = this.#given;
    if (!isHeld) writeAttribute(this, 'aria-valuenow', value === null ? null : this.value);
  }
}

/** Beside a label column, the bar and the figure share one line. */
function drawRow(
  cx: DrawCx,
  box: Rect,
  position: number,
  percent: string,
  direction: FillDirection | null,
): void {
  const width = box.width - (percent ? cx.measureText(' 100%', TABULAR) : 0);
  const room = fromStart(cx, box, 0, width);
  const upright = direction === 'up' || direction === 'down';
  cx.progressBar(
    upright ? room : middle(room, Math.round(cx.sizes.fontSize * 0.65)),
    position < 0 ? null : position,
    direction,
  );
  cx.text(box, percent, { align: 'end', tabular: true });
}
