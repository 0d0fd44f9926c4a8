import { gzipSync } from 'node:zlib';
import { build } from 'vite';

/** Kilobytes of an entry with its dependencies, minified and gzipped. `lazy` is what it can load later, fonts aside. */
export async function sizeOf(entry) {
  // As an app's build, with every export kept. A library build leaves annotations in.
  const rolldownOptions = { input: `dist/modules/${entry}.js`, preserveEntrySignatures: 'strict' };
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, modulePreload: false, rolldownOptions },
  });
  const eager = new Set(output.filter(({ isEntry }) => isEntry));
  for (const chunk of eager)
    for (const name of chunk.imports) eager.add(output.find(({ fileName }) => fileName === name));
  const lazy = output.filter((chunk) => !eager.has(chunk) && !chunk.code.includes(';base64,'));
  const size = (chunks) => [...chunks].reduce((sum, { code }) => sum + gzipSync(code).length, 0) / 1000;
  return { kB: size(eager), 'lazy kB': size(lazy) };
}
