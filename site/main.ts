import 'enamel-ui';
import 'enamel-ui/utilities.css';
import './dial.js';
import { startExamples } from './page/examples.js';
import { startHeader } from './page/header.js';
import { startSearch } from './page/search.js';

type App = { default: (host: HTMLElement) => void | Promise<void> };
const apps = import.meta.glob<App>('./apps/*/index.ts');

startHeader();
startSearch(document.querySelector('.search')!);
startExamples();
for (const host of document.querySelectorAll<HTMLElement>('[data-app]')) {
  void apps[`./apps/${host.dataset.app}/index.ts`]().then((app) => app.default(host));
}
// The examples have pushed the target down. After a reload or Back, the browser returns to where the reader was.
const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
if (location.hash && arrival?.type === 'navigate')
  document.getElementById(location.hash.slice(1))?.scrollIntoView();
