import { languageOf } from '../../../core/base/flat-tree.js';
import { phrase } from '../../../core/base/phrases.js';
import { writeAttribute } from '../../../core/element/attribute.js';
import type { Model } from './model.js';

/** Sums up what is in view, for screen readers. */
export function summarise(model: Model): string {
  const { settings: plot, samples, series: all } = model;
  const lang = languageOf(plot);
  const [first, end] = model.inView();
  if (first >= end) return model.whyEmpty(model.xSpan) || phrase(plot, 'plot_empty', 'No data');
  const span = { count: end - first, from: model.readX(first, lang), to: model.readX(end - 1, lang) };
  const sentences = model.shown.flatMap((series) => {
    const { low, high } = samples.peaks(series, first, end);
    if (low < 0) return [];
    const [lowest, highest, last] = [low, high, end - 1].map((index) => valueIn(model, series, index, lang));
    const figures = { label: all[series].label, lowest, highest, last };
    return phrase(
      plot,
      'plot_series',
      '%{label}: lowest %{lowest}, highest %{highest}, last %{last}.',
      figures,
    );
  });
  return [phrase(plot, 'plot_span', 'Samples: %{count}, from %{from} to %{to}.', span), ...sentences].join(
    ' ',
  );
}

/** The chart is a slider over the samples. This gives it the one at the cursor, or else the newest in view. */
export function speakSample(chart: HTMLElement, model: Model): void {
  const { samples, series: all } = model;
  const lang = languageOf(chart);
  const { cursor } = model.group;
  const index = samples.nearest(cursor ?? model.xSpan.to);
  const values = (): string[] =>
    model.shown.map((series) => `${all[series].label} ${valueIn(model, series, index, lang)}`);
  writeAttribute(chart, 'aria-valuemax', Math.max(samples.length - 1, 0));
  writeAttribute(chart, 'aria-valuenow', Math.max(index, 0));
  writeAttribute(
    chart,
    'aria-valuetext',
    index < 0
      ? phrase(chart, 'plot_empty', 'No data')
      : `${model.readX(index, lang)}: ${values().join(', ')}`,
  );
}

function valueIn(model: Model, series: number, index: number, lang: string): string {
  return model.readY(series, index, lang) || phrase(model.settings, 'plot_gap', 'no value');
}
