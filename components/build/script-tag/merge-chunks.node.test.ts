import { expect } from 'chai';
import { mergeChunks } from './merge-chunks.mjs';

const chunk = (size, ...imports) => ({ size, imports });
const pagesOf = (...names) => names.map((name) => ({ chunks: [name], weight: 1 }));
const joined = (groups) => groups.map((names) => names.join('+')).sort();

describe('merging chunks', () => {
  it('joins first what only one page needs, and keeps a large widget apart from a small one', () => {
    const chunks = {
      engine: chunk(70_000),
      scales: chunk(9000),
      plot: chunk(20_000, 'engine', 'scales'),
      button: chunk(2000, 'engine'),
    };
    expect(joined(mergeChunks(chunks, pagesOf('plot', 'button'), 3))).to.eql([
      'button',
      'engine',
      'plot+scales',
    ]);
  });

  it('spares the page that counts more', () => {
    const chunks = { a: chunk(1000), b: chunk(1000), c: chunk(1000) };
    const pages = [{ chunks: ['a'], weight: 9 }, ...pagesOf('b', 'c')];
    expect(joined(mergeChunks(chunks, pages, 2))).to.eql(['a', 'b+c']);
  });

  it('makes no two groups that import each other', () => {
    // Each pair costs the same, and the two ends are tried first.
    const chunks = { top: chunk(3, 'middle'), bottom: chunk(2), middle: chunk(1, 'bottom') };
    expect(joined(mergeChunks(chunks, pagesOf('top'), 2))).to.eql(['bottom', 'top+middle']);
  });
});
