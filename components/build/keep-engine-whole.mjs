import { posix } from 'node:path';
import { fileHolding, reachedFrom } from './chunk-graph.mjs';

/** It stands for any page with a control: what it imports outright is the engine and the parts of a control. */
const TYPICAL_WIDGET = 'components/widgets/slider/index.ts';

/** Small modules that both a lazy chunk and some widgets use. Each would be a file of its own in those widgets' bundles. */
const SMALL_AND_SHARED = [
  'core/base/closest.ts',
  'core/base/size-watch.ts',
  'core/gl/canvas/scratch.ts',
  'core/input/typed-keys.ts',
  'core/page/viewport.ts',
  'themes/flat/marks.ts',
];

/**
 * Arranges the imports of `dist/modules` so that an app's bundle has the engine in one file, which compresses best.
 * esbuild makes one file for each set of lazy chunks that share some code, so this has all of them import the same.
 */
export function keepEngineWhole() {
  return {
    name: 'keep-engine-whole',
    generateBundle(_, bundle) {
      const widget = fileHolding(bundle, TYPICAL_WIDGET);
      const define = fileHolding(bundle, 'components/define.ts');
      const styles = fileHolding(bundle, 'core/styles/load-styles.ts');
      const eager = reachedFrom(bundle, [widget]);
      const eagerPartOf = (file) => [...reachedFrom(bundle, [file])].filter((each) => eager.has(each));

      // Fonts import nothing, and stay that way.
      const lazy = [...reachedFrom(bundle, [widget, styles], { lazily: true })]
        .flatMap((file) => bundle[file].dynamicImports)
        .filter((file, i, all) => all.indexOf(file) === i && file in bundle && !eager.has(file))
        .filter((file) => eagerPartOf(file).length > 0);
      // Every page with a widget has `define` already.
      const shared = new Set([...lazy, define].flatMap(eagerPartOf));
      for (const path of SMALL_AND_SHARED) shared.add(fileHolding(bundle, path));

      for (const file of lazy)
        for (const each of shared)
          bundle[file].code += `import "./${posix.relative(posix.dirname(file), each)}";\n`;

      // esbuild puts first what is nearest to an entry, and then what is imported first. Left to itself, it would put
      // Lit amid the engine's code.
      for (const file of [...lazy, define]) bundle[file].code = `import "lit";\n${bundle[file].code}`;
    },
  };
}
