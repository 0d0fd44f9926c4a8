import type { PropertyValues } from 'lit';
import { create } from '../../../core/base/dom.js';
import { phrase } from '../../../core/base/phrases.js';
import { addStyles } from '../../../core/base/sheets.js';
import { later } from '../../../core/base/timing.js';
import { writeAttribute } from '../../../core/element/attribute.js';
import {
  attribute,
  type Color,
  type DrawCx,
  fade,
  flag,
  keyword,
  number,
  text,
} from '../../../core/index.js';
import { watchSwipes } from '../../../core/input/swipe.js';
import { Gauge } from '../../bases/gauge.js';
import { createPart } from '../../parts/part.js';
import { MAX_SAMPLES } from '../../series/samples.js';
import { drawChart, drawResetButton } from './chart.js';
import { checkData, checkPush, checkSeries, checkView } from './checks.js';
import { SeriesToggleEvent } from './events.js';
import { handleKey } from './keys.js';
import { Legend } from './legend.js';
import { Model } from './model.js';
import { Navigator } from './navigator.js';
import { listenToPointers } from './pointers.js';
import { SeriesColors } from './series-colors.js';
import { speakSample, summarise } from './speech.js';
import { plotStyles } from './styles.js';
import type { PlotData, PlotSeries, PlotView } from './types.js';

const capacity = number(
  MAX_SAMPLES,
  `a whole number from 2 to ${MAX_SAMPLES}`,
  (value) => Number.isInteger(value) && value >= 2 && value <= MAX_SAMPLES,
);
const maxGap = number(null, 'a number above zero', (value) => value > 0);
const DESCRIBE_EVERY_MS = 1000;

/**
 * A chart of several series over one x axis, for streams and for millions of samples.
 *
 * @tag ui-plot
 * @fires ui-view - The user zoomed or panned it.
 * @fires ui-cursor - The user moved its cursor, or took it away.
 * @fires {SeriesToggleEvent} ui-series-toggle - The user hid or showed a series.
 */
export class Plot extends Gauge {
  static override styles = [Gauge.styles, plotStyles];

  /** How many samples it keeps as more are pushed. Longer `data` is kept whole. */
  @attribute(capacity) capacity!: number;
  /** The value at the bottom. Defaults to a round one below those in view. */
  @attribute(number(null)) min!: number | null;
  /** The value at the top. Defaults to a round one above those in view. */
  @attribute(number(null)) max!: number | null;
  /** Of the y axis. */
  @attribute(keyword('linear', 'log')) scale!: 'linear' | 'log';
  /** With `time`, x values are milliseconds since 1970, and are shown in local time. */
  @attribute(keyword('linear', 'log', 'time')) xScale!: 'linear' | 'log' | 'time';
  /** The step in x beyond which lines, steps and areas break. By default they join all samples. */
  @attribute(maxGap) maxGap!: number | null;
  /** Shown after the label, and after each value in the readout. */
  @attribute(text) unit!: string;
  /** Shown after x in the readout. */
  @attribute(text) xUnit!: string;
  /** Plots with the same group share their cursor and view. */
  @attribute(text) group!: string;
  /** Shows no legend. A single series that has no description gets none anyway. */
  @attribute(flag) hideLegend!: boolean;

  readonly #model = new Model(this, () => this.#changed());
  readonly #navigator = new Navigator(this.#model, () => speakSample(this.#chart, this.#model));
  readonly #colors = new SeriesColors();
  readonly #legend = new Legend(
    (cx, index) => this.#colorOf(cx, index),
    (index) => this.#toggle(index),
  );
  readonly #title = createPart('ui-part', 'title', (cx) => cx.content());
  readonly #reset = createPart('ui-part-button', 'reset unneeded', drawResetButton);
  readonly #chart = createPart('ui-part', 'chart', (cx) => {
    const colors = this.#model.samples.ys.map((_, index) => this.#colorOf(cx, index));
    drawChart(cx, this.#navigator, colors, this.look?.tokens.lang ?? '');
  });
  readonly #layout = create(
    'div',
    { class: 'layout' },
    create('div', { class: 'header' }, this.#title, this.#legend.element, this.#reset),
    this.#chart,
    this.#colors.element,
  );
  /** The length of the last `data`. */
  #given = 0;
  #showsReset = false;
  #drawnWith: unknown;
  #stopDescribing: (() => void) | null = null;

  constructor() {
    super('group');
    this.keepEarlyProperties('series', 'data', 'view', 'cursor');
    Object.assign(this.#chart, { tabIndex: 0 }).setAttribute('role', 'slider');
    this.#chart.setAttribute('aria-valuemin', '0');
    this.#title.setAttribute('aria-hidden', 'true');
    watchSwipes(this.#chart);
  }

  /** What each array of y values is called, and how it is drawn. */
  get series(): PlotSeries[] {
    return this.#model.described.map((each) => ({ ...each }));
  }

  set series(series: readonly PlotSeries[] | null | undefined) {
    checkSeries((series ??= []));
    // A framework may set the list again in every render, which must not undo the user's toggles.
    const hidden = new Set(this.#model.described.filter((each) => each.hidden).map(({ label }) => label));
    this.#describeSeries(
      series.map((each) =>
        each.hidden === undefined && hidden.has(each.label) ? { ...each, hidden: true } : { ...each },
      ),
    );
    this.#colors.set(series);
  }

  /** The x values in rising order, and then the values of each series. They are copied, both ways. */
  get data(): Float64Array[] {
    return this.#model.samples.toArrays();
  }

  set data(data: PlotData | null | undefined) {
    checkData((data ??= []));
    const { samples } = this.#model;
    const count = samples.ys.length;
    this.#given = data[0]?.length ?? 0;
    samples.replace(data.length > 0 ? data : [[]], Math.max(this.capacity, this.#given));
    this.#dataChanged(count);
  }

  /** The x values at its edges. Set it to `null` to show all the data again, and to follow what is pushed. */
  get view(): PlotView {
    const { from, to } = this.#model.xSpan;
    return { from, to };
  }

  set view(view: PlotView | null | undefined) {
    if (view) checkView(view);
    this.#model.group.view = view ? { from: view.from, to: view.to } : null;
  }

  /** Whether it shows a set view, and not all the data. */
  get zoomed(): boolean {
    return this.#model.group.view !== null;
  }

  /** The x value that the cursor is at, or `null`. The readout is that of the nearest sample. */
  get cursor(): number | null {
    return this.#model.group.cursor;
  }

  set cursor(x: number | null | undefined) {
    const absent = x === null || x === undefined;
    if (!absent && !Number.isFinite(x))
      throw new TypeError(`<ui-plot>: the cursor is a finite number or null, not ${String(x)}`);
    this.#model.group.setCursor(this.#model, absent ? null : () => x);
  }

  /** Adds one sample: an x that is not below the last, and a value for each series. `NaN` and `null` leave a gap. */
  push(x: number, ...ys: (number | null)[]): void {
    const { samples, described } = this.#model;
    const count = samples.ys.length;
    checkPush(samples, described.length, x, ys);
    samples.push(x, ys);
    this.#dataChanged(count);
  }

  /** Drops all samples. */
  clear(): void {
    this.data = null;
  }

  /** Focuses the chart. */
  override focus(options?: FocusOptions): void {
    this.renderNow();
    this.#chart.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#join();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#join();
    this.#model.samples.release();
    this.#stopDescribing?.();
    this.#stopDescribing = null;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    const { samples } = this.#model;
    samples.setLimit(Math.max(this.capacity, this.#given));
    samples.maxGap = this.maxGap;
    samples.setLog(this.xScale === 'log', this.scale === 'log');
    this.#join();
    this.#dataChanged();
  }

  override draw(cx: DrawCx): void {
    cx.frame(cx.rect, 'frame');
    // Only the plot watches its variant, and the variables in its series' colours.
    if (this.look === this.#drawnWith) return;
    this.#drawnWith = this.look;
    this.#chart.requestDraw();
    this.#legend.redraw();
  }

  protected override listen(): void {
    super.listen();
    const [chart, navigator] = [this.#chart, this.#navigator];
    listenToPointers(chart, navigator, () => this.effectivelyDisabled);
    chart.addEventListener('keydown', (event) => {
      if (!event.defaultPrevented && handleKey(navigator, event)) event.preventDefault();
    });
    chart.addEventListener('focus', () => this.#describe(true));
    chart.addEventListener('blur', () => chart.matches(':hover') || navigator.dropCursor());
    this.#reset.addEventListener('click', () => navigator.setView(null));
  }

  protected override disabledChanged(): void {
    writeAttribute(this.#chart, 'tabindex', this.effectivelyDisabled ? null : 0);
    writeAttribute(this.#chart, 'aria-disabled', this.effectivelyDisabled || null);
  }

  protected override accessibleName(): string {
    return this.label || phrase(this, 'plot', 'Plot');
  }

  protected override screenChanged(): void {
    if (this.onScreen) this.#chart.requestDraw();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot() as ShadowRoot;
    addStyles(root, this.#colors.styles);
    return root;
  }

  protected override render(): unknown {
    return this.#layout;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const { label, unit } = this;
    const { series, described } = this.#model;
    const title = label && unit ? `${label} (${unit})` : label || unit;
    if (this.#title.textContent !== title) this.#title.textContent = title;
    this.#legend.show(this.hideLegend || (described.length === 0 && series.length < 2) ? [] : series);
    writeAttribute(this.#chart, 'aria-label', this.getAttribute('aria-label'));
    writeAttribute(this.#reset, 'aria-label', phrase(this, 'reset_zoom', 'Reset zoom'));
    this.#chart.requestDraw();
    this.#describe();
  }

  #colorOf(cx: DrawCx, index: number): Color {
    const { look } = this;
    const { described, samples } = this.#model;
    const count = Math.max(described.length, samples.ys.length);
    return fade(this.#colors.of(index, count, look?.colors ?? cx.colors, look), cx.disabled ? 0.4 : 1);
  }

  #join(): void {
    const model = this.#model;
    model.group = model.group.move(model, this.isConnected ? this.group : '');
    this.#changed();
  }

  #toggle(index: number): void {
    const series = this.#model.series.map((each, i) =>
      i === index ? { ...each, hidden: !each.hidden } : each,
    );
    this.#describeSeries(series);
    this.dispatchEvent(new SeriesToggleEvent(index, series[index].hidden!));
  }

  #describeSeries(series: readonly PlotSeries[]): void {
    this.#model.described = series;
    this.#dataChanged();
    this.requestUpdate();
  }

  /** `count` is how many series had values before. */
  #dataChanged(count?: number): void {
    this.#model.group.extentChanged();
    if (count !== undefined && count !== this.#model.samples.ys.length) this.requestUpdate();
    this.#changed();
  }

  #changed(): void {
    if (this.onScreen) this.#chart.requestDraw();
    if (this.#showsReset !== this.zoomed) {
      this.#showsReset = this.zoomed;
      if (this.#reset.matches(':focus')) this.#chart.focus();
      this.#reset.classList.toggle('unneeded', !this.zoomed);
    }
    if (!this.isConnected) return;
    this.#stopDescribing ??= later(() => {
      this.#stopDescribing = null;
      this.#describe();
    }, DESCRIBE_EVERY_MS);
  }

  /** A screen reader says each change of what has focus, so a stream does not talk over the user's steps. */
  #describe(entering: boolean = false): void {
    if (!entering && this.#chart.matches(':focus')) return;
    writeAttribute(this.#chart, 'aria-description', summarise(this.#model));
    speakSample(this.#chart, this.#model);
  }
}
