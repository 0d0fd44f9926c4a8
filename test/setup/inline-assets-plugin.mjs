import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Serves `file?inline` as Vite does: a module whose default export is a data URL. */
export function inlineAssetsPlugin() {
  return {
    name: 'inline-assets',
    serve({ path, query }) {
      if (!('inline' in query)) return undefined;
      const data = readFileSync(join(process.cwd(), path), 'base64');
      return { type: 'js', body: `export default 'data:application/octet-stream;base64,${data}';` };
    },
  };
}
