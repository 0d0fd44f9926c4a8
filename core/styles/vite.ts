import type { Plugin } from 'vite';
import { RELOAD_EVENT } from './reload-event.js';

const CLIENT = '/@enamel/styles-client';
const JSON_FILE = /\.jsonc?$/i;

/** While the dev server runs, saving a JSON style sheet restyles the page without reloading it. */
export default function enamel(): Plugin {
  let base = '/';
  /** The JSON files that are imported as data. */
  const imported = new Set<string>();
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
    transform(_code, id) {
      const [file, query = ''] = id.split('?');
      if (JSON_FILE.test(file) && !new URLSearchParams(query).has('url')) imported.add(file);
    },
    transformIndexHtml: () => [{ tag: 'script', attrs: { type: 'module', src: base + CLIENT.slice(1) } }],
    hotUpdate({ file }) {
      if (!JSON_FILE.test(file) || this.environment.name !== 'client') return undefined;
      this.environment.hot.send({ type: 'custom', event: RELOAD_EVENT });
      // Vite also tracks a file whose address a module holds. Updating that module would reload the page.
      return imported.has(file) ? undefined : [];
    },
  };
}
