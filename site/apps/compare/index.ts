import { frame, type Plot, type RadioGroup, type Select, type Switch } from 'enamel-ui';
import { make, mount, prefersStill } from '../mount.js';
import markup from './markup.html?raw';
import './style.css';
import { buildScene, type Scene, works } from './works.js';

const NAMES = { enamel: 'Enamel', native: 'Native' };
type SideName = keyof typeof NAMES;

/** Milliseconds between two readings. More would add the plot's own cost to most frames. */
const READING = 500;

const mean = (values: number[]): number => values.reduce((sum, each) => sum + each) / values.length;

function verdictOf({ enamel, native }: Partial<Record<SideName, number>>): string {
  if (!enamel || !native) return 'Run the work with both kinds of controls to compare them.';
  return `Enamel ${enamel.toFixed(1)} ms, native ${native.toFixed(1)} ms: Enamel takes ${(enamel / native).toFixed(2)} times as long as native.`;
}

/** The texts of the line above the controls. The work `outside` rewrites the first. */
function captionOf(name: string): string[] {
  if (name === 'outside')
    return ['Outside 0', ': this work changes only this line, and none of the controls below.'];
  return [works[name].byHand ? 'This work is for you to do, below.' : 'The work runs on the controls below.'];
}

export default function start(host: HTMLElement): void {
  const part = mount(host, markup);
  const [work, sides, running, times] = [
    part<Select>('work'),
    part<RadioGroup>('side'),
    part<Switch>('running'),
    part<Plot>('times'),
  ];
  work.append(...Object.entries(works).map(([value, { title }]) => make('ui-option', { value }, title)));
  times.series = Object.values(NAMES).map((label) => ({ label }));

  let scene: Scene;
  let latest: Partial<Record<SideName, number>> = {};
  let [costs, tick, lastReading] = [[] as number[], 0, 0];

  function build(): void {
    scene = buildScene(sides.value as SideName, works[work.value]);
    part('arena').replaceChildren(scene.frame);
  }

  function note(cost: number): void {
    const now = performance.now();
    // The first frames of a scene are still mounting it.
    if (tick > 2) costs.push(cost);
    if (now - lastReading < READING || costs.length < 2) return;
    const side = sides.value as SideName;
    latest[side] = mean(costs);
    times.push(now / 1000, ...Object.keys(NAMES).map((name) => (name === side ? latest[side]! : NaN)));
    part('verdict').textContent = verdictOf(latest);
    [costs, lastReading] = [[], now];
  }

  // A message that is posted during a frame arrives once the browser has styled, laid out and painted that frame.
  const { port1, port2 } = new MessageChannel();
  port2.onmessage = ({ data: began }) => note(performance.now() - began);

  function step(): void {
    port1.postMessage(performance.now());
    const { step: act, byHand } = works[work.value];
    tick++;
    if (act) act(scene, tick);
    else if (!byHand) build();
  }

  function restart(): void {
    [costs, tick] = [[], 0];
    build();
    part('outside').replaceChildren(...captionOf(work.value));
    part('verdict').textContent = verdictOf(latest);
  }

  /** Nothing is measured while the work is stopped or the page is hidden, so the lines break there. */
  function markGap(): void {
    costs = [];
    if (Object.keys(latest).length > 0) times.push(performance.now() / 1000, NaN, NaN);
  }

  function run(): void {
    if (running.checked) frame.addSystem('update', step);
    else frame.removeSystem(step);
    markGap();
  }

  work.addEventListener('change', () => {
    latest = {};
    times.clear();
    restart();
  });
  sides.addEventListener('change', restart);
  running.addEventListener('change', run);
  document.addEventListener('visibilitychange', markGap);
  running.checked = !prefersStill();
  restart();
  run();
}
