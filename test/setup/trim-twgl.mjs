import { readFileSync } from 'node:fs';
import { build } from 'vite';

const USED = ['createBufferFromTypedArray', 'createProgramFromSources'];
const ENTRY = '\0twgl-used';

/**
 * Replaces twgl with the parts that the kit calls. Left to a user's bundler, its tables of every GL type
 * would survive tree shaking, and Node cannot import its functions by name.
 */
export function trimTwgl() {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === ENTRY ? id : null),
    load: (id) =>
      id === ENTRY
        ? `export { ${USED} } from '${process.cwd().replaceAll('\\', '/')}/node_modules/twgl.js';`
        : null,
    // These tables and their functions refer to each other, so no bundler sees that they are unused.
    transform: (code) => code.replace(/^(typeMap|attrTypeMap)\[.*;$/gm, ''),
  };
  return {
    name: 'trim-twgl',
    enforce: 'pre',
    resolveId: (id) => (id === 'twgl.js' ? '\0twgl.js' : null),
    async load(id) {
      if (id !== '\0twgl.js') return null;
      const rolldownOptions = {
        input: ENTRY,
        preserveEntrySignatures: 'strict',
        treeshake: { propertyWriteSideEffects: false, propertyReadSideEffects: false },
      };
      const { output } = await build({
        configFile: false,
        logLevel: 'error',
        plugins: [entry],
        build: { write: false, rolldownOptions },
      });
      const [copyright] = /Copyright.*/.exec(readFileSync('node_modules/twgl.js/LICENSE.md', 'utf8'));
      return `/*! twgl.js, ${copyright}, MIT licence */\n${output[0].code}`;
    },
  };
}
