import { expect } from 'chai';
import { eventually } from '../support/rest.js';

const read = async (path) => (await fetch(path)).text();
const [scriptTag] = /<script .*<\/script>/.exec(await read('/README.md'));
/** It imports a package, or a file that the reader is to make. */
const NEEDS_A_PROJECT = /from '(?!\.\/dist\/enamel\.js)/;
const names = new Set(
  [...(await read('/site/docs/contents.md')).matchAll(/\(([\w-]+\.md)\)/g)].map(([, name]) => name),
).add('index.md');
const pages = await Promise.all([...names].map(async (name) => [name, await read(`/site/docs/${name}`)]));
const blocks = (page, fence) =>
  [...page.matchAll(new RegExp(`^\`\`\`${fence}\\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code);

describe("the manual's examples, beside the README's script tag", () => {
  for (const [name, page] of pages) {
    const scripts = blocks(page, 'js').filter((code) => !NEEDS_A_PROJECT.test(code));
    const examples = [
      ...blocks(page, 'html live'),
      ...scripts.map((code) => `<script type="module">${code}</script>`),
    ].join('');
    if (!examples.includes('<script')) continue;
    it(`run as ${name} shows them`, async () => {
      const marked = examples.replaceAll('</script>', ';window.ran = (window.ran ?? 0) + 1</script>');
      const frame = document.createElement('iframe');
      frame.srcdoc = `<!doctype html><base href="/"><script src="/test/support/problems.js"></script>${scriptTag}${marked}`;
      await new Promise((onload) => document.body.append(Object.assign(frame, { onload })));
      const view = frame.contentWindow;
      // Some wait for the loader.
      await eventually(() =>
        expect([[...view.problems], view.ran]).to.eql([[], examples.split('</script>').length - 1]),
      ).finally(() => frame.remove());
    });
  }

  it('never import the whole kit by a name that only a bundler knows', () => {
    expect(pages.length).to.be.above(20);
    const needBundler = pages.filter(([, page]) =>
      /from 'enamel-ui'/.test(blocks(page, '(?:js|html.*)').join('')),
    );
    expect(needBundler.map(([name]) => name)).to.eql([]);
  });
});
