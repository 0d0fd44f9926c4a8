import { immediate, type Select } from 'enamel-ui';
import { copy } from '../../page/copy.js';
import { mount } from '../mount.js';
import markup from './markup.html?raw';

const COLORS = {
  accent: 'Accent',
  surface: 'Surface',
  control: 'Control',
  text: 'Text',
  border: 'Border',
  'focus-ring': 'Focus ring',
};
const LENGTHS = {
  radius: { label: 'Radius', max: 20 },
  'border-width': { label: 'Border width', max: 4 },
  'font-size': { label: 'Font size', min: 10, max: 20 },
  'focus-ring-width': { label: 'Ring width', min: 1, max: 6 },
  'focus-ring-offset': { label: 'Ring offset', max: 6 },
};

const colors = (...values: string[]): Record<string, string> =>
  Object.fromEntries(Object.keys(COLORS).map((name, i) => [name, values[i]]));
const PRESETS: Record<string, { theme: string; radius: number; colors: Record<string, string> }> = {
  Paper: {
    theme: 'flat',
    radius: 6,
    colors: colors('#c2410c', '#fffaf2', '#f3e9d8', '#33281a', '#c9b896', '#c2410c'),
  },
  Forest: {
    theme: 'flat',
    radius: 14,
    colors: colors('#5eead4', '#0f2a24', '#1b4038', '#e2f7f0', '#2f6356', '#fde047'),
  },
  Arcade: {
    theme: 'neon',
    radius: 6,
    colors: colors('#ff4fd8', '#120a24', '#241445', '#f7ecff', '#7b4fd6', '#5ff2ff'),
  },
};

function download(css: string): void {
  Object.assign(document.createElement('a'), {
    href: `data:text/css,${encodeURIComponent(css)}`,
    download: 'enamel-theme.css',
  }).click();
}

export default function start(host: HTMLElement): void {
  const part = mount(host, markup);
  const choice = { preset: '', theme: '' };
  const chosenColors: Record<string, string> = {};
  const lengths: Record<string, number> = {
    radius: 0,
    'border-width': 1,
    'font-size': 13,
    'focus-ring-width': 2,
    'focus-ring-offset': 1,
  };

  function usePreset(preset: string): void {
    const { theme, radius, colors } = PRESETS[preset];
    Object.assign(choice, { preset, theme });
    Object.assign(chosenColors, colors);
    lengths.radius = radius;
  }

  usePreset('Paper');
  const { refresh } = immediate(part('tokens'), (ui) => {
    if (ui.select(choice, 'preset', Object.keys(PRESETS), { label: 'Start from', name: 'preset' }).changed)
      usePreset(choice.preset);
    ui.select(choice, 'theme', ['flat', 'neon'], { label: 'Theme' });
    for (const [name, label] of Object.entries(COLORS)) ui.color(chosenColors, name, { label });
    for (const [name, options] of Object.entries(LENGTHS)) ui.slider(lengths, name, { step: 1, ...options });

    const declarations = [
      `--ui-theme: ${choice.theme};`,
      ...Object.entries(chosenColors).map(([name, color]) => `--ui-${name}: ${color};`),
      ...Object.entries(lengths).map(([name, pixels]) => `--ui-${name}: ${pixels}px;`),
    ];
    part('sample').style.cssText = declarations.join('');
    part('css').textContent = `:root {\n  ${declarations.join('\n  ')}\n}\n`;
  });
  // Picking the preset that is showing starts from it again.
  part('tokens').addEventListener('ui-pick', ({ target }) => {
    if ((target as Select).name !== 'preset') return;
    usePreset(choice.preset);
    refresh();
  });
  part('copy-css').addEventListener('click', () => void copy(part('css').textContent, part('copy-css')));
  part('save-css').addEventListener('click', () => download(part('css').textContent));
}
