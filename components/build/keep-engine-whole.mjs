import { posix } from 'node:path';

/** Each loads on demand, and is of use only where there are widgets. */
const LAZY = [
  'core/controls/hint.ts',
  'core/draw/fills/fills.ts',
  'core/focus/floating-ring.ts',
  'core/gl/canvas/canvas-painter.ts',
  'core/input/access-keys.ts',
  'themes/neon/neon.ts',
];
/** What they import between them. A page with a control has loaded all of it. None may define a tag or a theme. */
const SHARED = [
  'core/element/widget.ts',
  'core/controls/fonts.ts',
  'core/input/text-fields.ts',
  'themes/flat/flat.ts',
];

/** Arranges the imports of `dist/modules` so that an app's bundle has the engine in one piece, which compresses best. */
export function keepEngineWhole() {
  return {
    name: 'keep-engine-whole',
    generateBundle(_, bundle) {
      const chunkOf = (path) =>
        Object.values(bundle).find(({ moduleIds }) =>
          moduleIds?.some((id) => id.replaceAll('\\', '/').endsWith(`/${path}`)),
        ) ?? this.error(`No chunk holds ${path}`);

      // esbuild makes one file for each set of lazy chunks that share some code, so all of them import the same.
      for (const chunk of LAZY.map(chunkOf))
        for (const { fileName } of SHARED.map(chunkOf))
          chunk.code += `import "./${posix.relative(posix.dirname(chunk.fileName), fileName)}";\n`;

      // esbuild puts first what is nearest to an entry, and then what is imported first. Left to itself, it would put
      // the libraries amid the engine's code.
      for (const chunk of [...LAZY, 'components/define.ts'].map(chunkOf))
        chunk.code = `import "twgl.js";\nimport "lit";\n${chunk.code}`;
    },
  };
}
