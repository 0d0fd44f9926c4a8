import type { Plugin } from 'vite';
import { RELOAD_EVENT } from './reload-event.js';

const CLIENT = '/@enamel/styles-client';

/** While the dev server runs, saving a JSON style sheet restyles the page without reloading it. */
export default function enamel(): Plugin {
  let base = '/';
  return {
    name: 'enamel',
    apply: 'serve',
    configResolved(config) {
      base = config.base;
    },
    resolveId: (id) => (id === CLIENT ? id : null),
    load: (id) =>
      id === CLIENT
        ? `import.meta.hot.on('${RELOAD_EVENT}', () => dispatchEvent(new Event('${RELOAD_EVENT}')));`
        : null,
    transformIndexHtml: () => [{ tag: 'script', attrs: { type: 'module', src: base + CLIENT.slice(1) } }],
    hotUpdate({ file, modules }) {
      if (!/\.jsonc?$/i.test(file) || this.environment.name !== 'client') return undefined;
      this.environment.hot.send({ type: 'custom', event: RELOAD_EVENT });
      // A module that only holds the file's address has not changed. Updating it would reload the page.
      return modules.filter(({ type, url }) => type !== 'asset' && !/[?&]url\b/.test(url));
    },
  };
}
