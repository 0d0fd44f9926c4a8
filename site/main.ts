import 'enamel-ui';
import 'enamel-ui/utilities.css';
import './dial.js';
import { startExamples } from './page/examples.js';
import { startHeader } from './page/header.js';
import { startSearch } from './page/search.js';

type App = { default: (host: HTMLElement) => void | Promise<void> };
const apps = import.meta.glob<App>('./apps/*/index.ts');

// The frame of an edited example loads this script too, and has no header.
if (document.querySelector('header')) {
  startHeader();
  startSearch(document.querySelector('.search')!);
}
startExamples();
for (const host of document.querySelectorAll<HTMLElement>('[data-app]')) {
  void apps[`./apps/${host.dataset.app}/index.ts`]().then((app) => app.default(host));
}
// The examples have pushed the target down.
if (location.hash) document.getElementById(location.hash.slice(1))?.scrollIntoView();
