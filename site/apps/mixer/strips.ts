import { type Button, type Meter, type Slider, store } from 'enamel-ui';
import { make } from '../mount.js';
import { SILENT } from './audio.js';
import { BANKS, TRACKS } from './song.js';

export function fader(name: string, model: string): Slider {
  return make('ui-slider', {
    ariaLabel: `${name} level`,
    orientation: 'vertical',
    indicator: 'thumb',
    thumbSize: 0.14,
    min: SILENT,
    max: 6,
    step: 0.5,
    defaultValue: 0,
    model,
    format: (decibels) => (decibels <= SILENT ? 'Off' : `${decibels} dB`.replace('-', '−')),
  });
}

export function meter(name: string): Meter {
  return make('ui-meter', {
    ariaLabel: `${name} signal`,
    orientation: 'vertical',
    min: SILENT,
    max: 0,
    low: -12,
    high: -4,
    optimum: SILENT,
    value: SILENT,
    peakHold: 1500,
  });
}

function toggle(caption: string, ariaLabel: string, key: string, variant: Button['variant']): Button {
  const button = make('ui-button', { ariaLabel, onclick: () => store.set(key, !store.get(key)) }, caption);
  const show = (on: unknown): unknown =>
    Object.assign(button, { selected: on, ariaPressed: String(on), variant: on ? variant : null });
  store.subscribe(key, show);
  show(store.get(key));
  return button;
}

function strip(name: string, index: number): HTMLElement {
  const pan = make('ui-knob', {
    ariaLabel: `${name} pan`,
    min: -100,
    max: 100,
    step: 5,
    origin: 0,
    defaultValue: 0,
    model: `pan-${index}`,
    format: (value) => (value === 0 ? 'C' : `${value < 0 ? 'L' : 'R'} ${Math.abs(value)}`),
    parse: (text) => (/^c/i.test(text) ? 0 : Number(text.replace(/^l\s*/i, '-').replace(/^r/i, ''))),
  });
  return make(
    'div',
    { className: 'strip' },
    make('ui-text', { lines: 1 }, name),
    pan,
    toggle('M', `Mute ${name}`, `mute-${index}`, 'danger'),
    toggle('S', `Solo ${name}`, `solo-${index}`, 'warning'),
    make('div', { className: 'level' }, fader(name, `level-${index}`), meter(name)),
  );
}

export const buildBanks = (): HTMLElement[] =>
  BANKS.map(({ name, color, tracks }) =>
    make(
      'ui-panel',
      { role: 'group', ariaLabel: name, style: `--ui-accent: ${color}` },
      make('ui-text', { className: 'title' }, name),
      ...tracks.map((track) => strip(track[0], TRACKS.indexOf(track))),
    ),
  );
