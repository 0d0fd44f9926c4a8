import { expect } from 'chai';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { painters } from '../../themes/flat/optional-painters.js';

const WIDGETS = 'components/widgets';
const CALL = new RegExp(`\\bcx\\.(${Object.keys(painters).join('|')})\\(`);

/** A source file and all that it imports at run time, each with its text. */
function sourcesOf(entry) {
  const sources = new Map([[entry, '']]);
  for (const file of sources.keys()) {
    const text = readFileSync(file, 'utf8');
    sources.set(file, text);
    for (const [, path] of text.matchAll(/^(?:import|export) (?!type )(?:[^;']* from )?'(\.[^']+)\.js';/gm)) {
      const imported = join(dirname(file), `${path}.ts`);
      if (!sources.has(imported)) sources.set(imported, '');
    }
  }
  return sources;
}

describe("the flat theme's optional painters", () => {
  it('come with each widget that calls one, and with no other', () => {
    const wrong = readdirSync(WIDGETS).filter((widget) => {
      const sources = sourcesOf(join(WIDGETS, widget, 'index.ts'));
      return (
        [...sources.values()].some((text) => CALL.test(text)) !== sources.has(join('themes/flat/index.ts'))
      );
    });
    expect(wrong).to.eql([]);
  });
});
