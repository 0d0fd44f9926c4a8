import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** By name, the numbers that the WebGL standard gives its constants. TypeScript's library declares them as literal types. */
function readConstants() {
  const library = readFileSync(fileURLToPath(import.meta.resolve('typescript/lib/lib.dom.d.ts')), 'utf8');
  const contexts = library.match(/^interface WebGL2?RenderingContextBase \{[^]*?^\}/gm).join('');
  const found = contexts.matchAll(/readonly (\w+): (0x[\dA-F]+|\d+);/g);
  return new Map([...found].map(([, name, value]) => [name, Number(value)]));
}

/** Replaces `gl.TEXTURE_2D` and the like by their numbers, which no minifier knows. */
export function inlineGlConstants() {
  const constants = readConstants();
  return {
    name: 'inline-gl-constants',
    enforce: 'pre',
    transform(code, id) {
      if (id.includes('node_modules') || !id.endsWith('.ts')) return null;
      const inlined = code.replace(/(?<![\w.#])gl\.(\w+)/g, (whole, name) => constants.get(name) ?? whole);
      return inlined === code ? null : { code: inlined, map: null };
    },
  };
}
