import {
  type Checkbox,
  frame,
  type NumberText,
  type Plot,
  type Select,
  type Switch,
  type Table,
} from 'enamel-ui';
import { make, mount, prefersStill, stepByF6 } from '../mount.js';
import { COLUMNS } from './columns.js';
import { Feed, PERIOD, powerOf, unitName, UNITS } from './feed.js';
import markup from './markup.html?raw';
import './style.css';

/** Half a minute. */
const SAMPLES = 600;
const ROW_COLORS = ['#5b6cf0', '#1e9bd1', '#1fa37c', '#c98a12', '#e0644a', '#b455d6'];

function plotOf(unit: number, now: number): Plot {
  const times = Array.from({ length: SAMPLES }, (_, i) => now - (SAMPLES - 1 - i) * PERIOD);
  const plot = make('ui-plot', {
    label: unitName(unit),
    unit: 'kW',
    hideLegend: true,
    group: 'plant',
    xScale: 'time',
    min: 0,
    max: 900,
    capacity: SAMPLES,
    maxGap: PERIOD,
    series: [{ label: 'Power', kind: 'area', color: ROW_COLORS[unit >> 3] }],
  });
  plot.data = [times, times.map((time) => powerOf(unit, time))];
  return plot;
}

export default function start(host: HTMLElement): void {
  const part = mount(host, markup);
  const [table, unit, onlyHot, live] = [
    part<Table>('cells'),
    part<Select>('unit'),
    part<Checkbox>('only-hot'),
    part<Switch>('live'),
  ];
  let time = Date.now();
  const feed = new Feed(time);
  const plots = Array.from({ length: UNITS }, (_, i) => plotOf(i, time));
  part('plots').append(...plots);
  unit.append(...plots.map(({ label }, i) => make('ui-option', { value: String(i) }, label)));
  table.columns = COLUMNS;
  stepByF6(host, [...host.querySelectorAll('.summary, ui-pane')]);

  function filter(): void {
    const wanted = unit.value ? Number(unit.value) : null;
    const rows = (onlyHot.checked ? feed.tooHot : feed.cells).filter(
      (cell) => (wanted ?? cell.unit) === cell.unit,
    );
    table.rows = rows;
    part('count').textContent = `${rows.length.toLocaleString('en')} ${rows.length === 1 ? 'row' : 'rows'}`;
  }

  function summarise(): void {
    part<NumberText>('output').value = feed.power.reduce((sum, each) => sum + each) / 1000;
    part<NumberText>('hottest').value = feed.hottest;
    part<NumberText>('alarms').value = feed.tooHot.length;
  }

  function receive(): void {
    const due = Math.floor((Date.now() - time) / PERIOD);
    if (due < 1) return;
    time += due * PERIOD;
    // The plots catch up with what was sent during a slow frame, or while the tab was hidden.
    for (let late = time - (Math.min(due, SAMPLES) - 1) * PERIOD; late < time; late += PERIOD)
      plots.forEach((plot, i) => plot.push(late, powerOf(i, late)));
    feed.receive(time);
    plots.forEach((plot, i) => plot.push(time, feed.power[i]));
    if (onlyHot.checked) filter();
    else table.refresh();
    summarise();
  }

  function run(): void {
    // What was sent during a pause is lost, and leaves a gap.
    time += Math.max(0, Math.floor((Date.now() - time) / PERIOD)) * PERIOD;
    if (live.checked) frame.addSystem('update', receive);
    else frame.removeSystem(receive);
  }

  for (const control of [unit, onlyHot]) control.addEventListener('change', filter);
  live.addEventListener('change', run);
  live.checked = !prefersStill();
  filter();
  summarise();
  if (live.checked) frame.addSystem('update', receive);
}
