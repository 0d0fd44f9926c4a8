import { immediate, type Select, store, toast } from 'enamel-ui';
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

const THEMES = ['flat', 'neon'];
const FIRST_LENGTHS = { 'border-width': 1, 'font-size': 13, 'focus-ring-width': 2, 'focus-ring-offset': 1 };
/** The name of the theme in `localStorage`. */
const KEPT = 'enamel-theme-editor';

/** The preset, the theme and each token, by name. */
type Settings = Record<string, string | number>;

function settingsOf(preset: string): Settings {
  const { theme, radius, colors } = PRESETS[preset];
  return { preset, theme, radius, ...colors };
}

const FIRST: Settings = { ...settingsOf('Paper'), ...FIRST_LENGTHS };

/** Whether a control can show a value from storage, whose type `store.persist()` has checked. */
function isUsable(name: string, value: unknown): boolean {
  if (name === 'preset') return Object.keys(PRESETS).includes(value as string);
  if (name === 'theme') return THEMES.includes(value as string);
  return name in COLORS ? CSS.supports('color', value as string) : Number.isFinite(value);
}

/** The settings as the user left them. From here on, what is put in the store is kept. */
function keptSettings(): Settings {
  store.restore(FIRST);
  store.persist(KEPT, Object.keys(FIRST));
  const kept = Object.entries(store.snapshot(Object.keys(FIRST))).filter((entry) => isUsable(...entry));
  return { ...FIRST, ...(Object.fromEntries(kept) as Settings) };
}

function download(css: string): void {
  Object.assign(document.createElement('a'), {
    href: `data:text/css,${encodeURIComponent(css)}`,
    download: 'enamel-theme.css',
  }).click();
}

export default function start(host: HTMLElement): void {
  const part = mount(host, markup);
  const settings = keptSettings();
  const usePreset = (): Settings => Object.assign(settings, settingsOf(settings.preset as string));

  const { refresh } = immediate(part('tokens'), (ui) => {
    if (ui.select(settings, 'preset', Object.keys(PRESETS), { label: 'Start from', name: 'preset' }).changed)
      usePreset();
    ui.select(settings, 'theme', THEMES, { label: 'Theme' });
    for (const [name, label] of Object.entries(COLORS))
      ui.color(settings as Record<string, string>, name, { label });
    for (const [name, options] of Object.entries(LENGTHS))
      ui.slider(settings as Record<string, number>, name, { step: 1, ...options });
    store.restore(settings);

    const declarations = [
      ...['theme', ...Object.keys(COLORS)].map((name) => `--ui-${name}: ${settings[name]};`),
      ...Object.keys(LENGTHS).map((name) => `--ui-${name}: ${settings[name]}px;`),
    ];
    part('sample').style.cssText = declarations.join('');
    part('css').textContent = `:root {\n  ${declarations.join('\n  ')}\n}\n`;
  });
  // Picking the preset that is showing starts from it again.
  part('tokens').addEventListener('ui-pick', ({ target }) => {
    if ((target as Select).name !== 'preset') return;
    usePreset();
    refresh();
  });

  function replaceSettings(others: Settings): void {
    Object.assign(settings, others);
    refresh();
  }
  part('start-again').addEventListener('click', () => {
    const before = { ...settings };
    if (Object.keys(FIRST).every((name) => before[name] === FIRST[name])) return;
    replaceSettings(FIRST);
    toast('Your theme was discarded.', { action: { label: 'Undo', run: () => replaceSettings(before) } });
  });
  part('copy-css').addEventListener('click', () => void copy(part('css').textContent, part('copy-css')));
  part('save-css').addEventListener('click', () => download(part('css').textContent));
}
