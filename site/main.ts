import 'enamel-ui';
import 'enamel-ui/utilities.css';
import './dial.js';
import { renderPage } from './render-page.js';

const sources = import.meta.glob<string>('./docs/*.md', { query: '?raw', import: 'default', eager: true });
const ORDER = [
  'index',
  'slider',
  'button',
  'checkbox',
  'switch',
  'radio-group',
  'text-input',
  'select',
  'color',
  'menu',
  'tooltip',
  'dialog',
  'scroll',
  'folder',
  'separator',
  'progress',
  'spinner',
  'fps',
  'graph',
  'image',
  'focus-ring',
  'nav-menu',
  'pane-group',
  'split',
  'dock',
  'forms',
  'panes',
  'number',
  'store',
  'translations',
  'immediate',
  'frame',
  'box',
  'router',
  'world-space',
  'navigation',
  'text',
  'panel',
  'stage',
  'theming',
  'style-sheets',
  'fonts',
  'custom-widgets',
  'draw-cx',
  'limits',
  'performance',
  'architecture',
];

const current = new URLSearchParams(location.search).get('page') ?? 'index';

for (const name of ORDER) {
  const link = document.createElement('a');
  link.href = `?page=${name}`;
  link.textContent = name === 'index' ? 'Start' : (/^# (.*)/.exec(sources[`./docs/${name}.md`])?.[1] ?? name);
  if (name === current) link.ariaCurrent = 'page';
  document.querySelector('nav')!.append(link);
}

const main = document.querySelector('main')!;
main.append(renderPage(sources[`./docs/${current}.md`] ?? '# No such page\n\nGo to the [start](index.md).'));
if (current !== 'index') document.title = `${main.querySelector('h1')!.textContent} · Enamel`;
