import { gzipSync } from 'node:zlib';
import { rolldown } from 'rolldown';

const withoutFonts = {
  transform: (code) => code.replace(/\binterFaces = \[[^]*?\n\];/, 'interFaces = window.faces;'),
};

async function chunksOf(entry, plugins) {
  const input = `dist/modules/${entry}.js`;
  const bundle = await rolldown({
    input,
    plugins,
    logLevel: 'silent',
    preserveEntrySignatures: 'allow-extension',
  });
  const { output } = await bundle.generate({ minify: true, comments: false });
  const eager = new Set(output.filter(({ isEntry }) => isEntry));
  for (const { imports } of eager)
    for (const chunk of output) if (imports.includes(chunk.fileName)) eager.add(chunk);
  return { eager: [...eager], lazy: output.filter((chunk) => !eager.has(chunk)) };
}

const kilobytes = (chunks) =>
  chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0) / 1000;

/** An entry with its dependencies, minified and gzipped. The font's table lists its files, and loads with the code. */
export async function sizeOf(entry) {
  const [code, whole] = [await chunksOf(entry, [withoutFonts]), await chunksOf(entry)];
  return {
    kB: kilobytes(code.eager),
    "with the font's table": kilobytes(whole.eager),
    'lazy kB': kilobytes(code.lazy),
  };
}
