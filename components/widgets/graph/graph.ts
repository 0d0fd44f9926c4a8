import { css } from 'lit';
import { phrase, withDecimalMark } from '../../../core/base/phrases.js';
import { inset } from '../../../core/base/rect.js';
import { later } from '../../../core/base/timing.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { attribute, flag, number, text } from '../../../core/element/attribute.js';
import { Gauge } from '../../bases/gauge.js';
import { fromStart } from '../../rows/boxes.js';
import { rowPadding, rowWidth } from '../../rows/label-styles.js';
import { Samples } from '../../series/samples.js';
import type { Span } from '../../series/trace-style.js';
import { drawTrace } from '../../series/trace.js';
import { findableLabel, findableLabelStyles, mirrorLabel } from '../../../core/controls/findable-label.js';

const MAX_CAPACITY = 1_000_000;
const capacity = number(
  200,
  `a whole number from 2 to ${MAX_CAPACITY}`,
  (value) => Number.isInteger(value) && value >= 2 && value <= MAX_CAPACITY,
);
const DESCRIBE_EVERY_MS = 1000;

/**
 * A live line graph of the last values that it was given.
 *
 * @tag ui-graph
 */
export class Graph extends Gauge {
  static override styles = [
    Gauge.styles,
    findableLabelStyles,
    css`
      ${findableLabel} {
        margin: calc(${rowPadding} / 2) ${rowPadding} 0;
        line-height: 1.5;
      }
      :host {
        contain-intrinsic-size: ${rowWidth} round(var(--_ui-font-size) * 5.5, 1px) !important;
      }
    `,
  ];

  /** The value at the bottom. Defaults to the lowest that it holds. */
  @attribute(number(null)) min!: number | null;
  /** The value at the top. Defaults to the highest that it holds. */
  @attribute(number(null)) max!: number | null;
  /** How many values fill its width. */
  @attribute(capacity) capacity!: number;
  /** Shown after the latest value. */
  @attribute(text) unit!: string;
  /** Does not draw the newest value. */
  @attribute(flag) hideValue!: boolean;

  /** The x of a value is how many came before it. */
  readonly #samples = new Samples(capacity.fallback);
  #count = 0;
  /** More values than it could hold, for a `capacity` that follows before the script ends. */
  #given: number[] | undefined;
  #describing = false;

  constructor() {
    super('img');
    this.keepEarlyProperties('values');
  }

  /** A copy of the values that it holds, oldest first. */
  get values(): number[] {
    return [...(this.#samples.toArrays().at(1) ?? [])];
  }

  set values(values: Iterable<number> | null | undefined) {
    const all = [...(values ?? [])];
    this.#check(all);
    this.#samples.replace([[], []]);
    this.#add(all);
    this.#given = all.length > this.capacity ? all : undefined;
    if (this.#given) queueMicrotask(() => (this.#given = undefined));
  }

  /** Adds values. One that is not finite leaves a gap. */
  push(...values: number[]): void {
    this.#check(values);
    this.#add(values);
    this.#given = undefined;
  }

  /** Drops all values. */
  clear(): void {
    this.values = [];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#samples.release();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    this.#samples.setLimit(this.capacity);
    if (name === 'capacity' && this.#given) this.values = this.#given;
  }

  override draw(cx: DrawCx): void {
    const { padding, fontSize } = cx.sizes;
    const latest = this.hideValue ? '' : this.#latest;
    const inner = inset(cx.rect, padding, padding / 2);
    const row = { ...inner, height: this.label || !this.hideValue ? Math.round(fontSize * 1.5) : 0 };
    const room = row.width - cx.measureText(`${latest} `, { tabular: true });
    cx.frame(cx.rect, 'frame', cx.colors.control);
    cx.text(fromStart(cx, row, 0, room), this.label, {
      color: cx.disabled ? cx.textColor : cx.colors.mutedText,
    });
    cx.text(row, latest, { align: 'end', tabular: true });
    const area = { ...inner, y: inner.y + row.height + 2, height: inner.height - row.height - 4 };
    if (this.#samples.length === 0) return;
    const x = { from: this.#count - this.capacity, to: this.#count - 1 };
    const color = cx.disabled ? cx.colors.disabledText : cx.colors.accent;
    const layout = { area, x, y: this.#span, margin: [2, 2], pinned: true } as const;
    drawTrace(cx, this.#samples, layout, { series: 0, kind: 'line', color });
  }

  protected override updated(): void {
    mirrorLabel(this.renderRoot, this.label);
  }

  protected override accessibleName(): string {
    return this.label || phrase(this, 'graph', 'Graph');
  }

  get #span(): Span {
    const samples = this.#samples;
    const { low, high } = samples.peaks(0);
    const from = this.min ?? (low < 0 ? 0 : samples.y(0, low));
    const to = this.max ?? (high < 0 ? 0 : samples.y(0, high));
    // With no range, all values lie in the middle.
    const room = Math.min(Math.max(1, Math.abs(from), Math.abs(to)) * 1e6, Number.MAX_VALUE);
    return from < to ? { from, to } : { from: -room, to: room };
  }

  get #latest(): string {
    const samples = this.#samples;
    const value = samples.length > 0 ? samples.y(0, samples.length - 1) : NaN;
    if (Number.isNaN(value)) return '';
    const size = Math.abs(value);
    const plain = value === 0 || (size >= 0.01 && size < 1e9);
    const digits = plain
      ? value.toFixed(Number.isInteger(value) || size >= 1000 ? 0 : 2)
      : value.toExponential(2);
    return `${withDecimalMark(this, digits)} ${this.unit}`.trim();
  }

  #check(values: readonly unknown[]): void {
    for (const value of values) {
      if (typeof value !== 'number')
        throw new TypeError(`<${this.localName}> takes numbers, not the ${typeof value} "${String(value)}"`);
    }
  }

  #add(values: readonly number[]): void {
    for (const value of values) this.#samples.push(this.#count++, [value]);
    if (this.onScreen) this.requestDraw();
    if (this.#describing) return;
    this.#describing = true;
    later(() => {
      this.#describing = false;
      this.offerAttribute('aria-description', this.#latest || null);
    }, DESCRIBE_EVERY_MS);
  }
}
