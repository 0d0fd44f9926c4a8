import { expect } from 'chai';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { flatPainters } from '../../themes/flat/optional-painters.js';

const WIDGETS = 'components/widgets';
/** For each optional part, the code that uses it and the code that provides it. */
const PARTS = {
  flatPainters: [
    new RegExp(`\\bcx\\.(${Object.keys(flatPainters).join('|')})\\(`),
    /^useOptionalPainters\(/m,
  ],
  ContentMirror: [/\bcx\.content\(|this\.drawLabel\(/, /^useSlottedText\(|\.provide\(.*ContentMirror/m],
  ImagePainter: [/\bcx\.(image|nineSlice)\(/, /\.provide\(.*ImagePainter/],
  Overlays: [/\bcx\.withOverlay\(/, /\.provide\(.*Overlays/],
  ScreenWatch: [/\bcx\.(cycle|spinner|progressBar)\(|this\.onScreen/, /\.provide\(.*ScreenWatch/],
  TextDecorator: [
    /this\.drawLabel\(|\bcx\.text\(.*\b(effects|selection|cursor)\b/,
    /\.provide\(.*TextDecorator/,
  ],
};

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

/** Whether the widget, or any component that it imports, has code that matches `pattern`. */
function has(widget, pattern, isExempt = () => false) {
  return [...sourcesOf(join(WIDGETS, widget, 'index.ts'))].some(
    ([file, text]) => file.startsWith('components') && !isExempt(file) && pattern.test(text),
  );
}

describe('optional code', () => {
  for (const [name, [use, provision]] of Object.entries(PARTS)) {
    it(`${name} comes with each widget that uses it`, () => {
      // These two have mirrors of their own, and `useSlottedText` provides only where it is called.
      const isExempt = (file) =>
        name === 'ContentMirror' && /widgets.(color|text-input)\b|slotted-text/.test(file);
      expect(
        readdirSync(WIDGETS).filter(
          (widget) => has(widget, use, isExempt) && !has(widget, provision, isExempt),
        ),
      ).to.eql([]);
    });
  }

  it('has painters that come with no other widget', () => {
    const [use, provision] = PARTS.flatPainters;
    expect(readdirSync(WIDGETS).filter((widget) => has(widget, provision) && !has(widget, use))).to.eql([]);
  });
});
