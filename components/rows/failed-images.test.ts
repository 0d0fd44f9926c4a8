import { expect } from 'chai';
import { user } from '../../test/support/driver.js';
import { mount, pictureOf, recordEvents, warnings } from '../../test/support/fixture.js';
import { RED } from '../../test/support/picture.js';
import { eventually, nextFrame, untilAtRest } from '../../test/support/rest.js';

const SQUARE = `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><rect width="20" height="20" fill="red"/></svg>`;
const SIZED = 'style="display:block;width:20px;height:20px;color:red"';

/** An address on the test's own server that has nothing, until `mend` puts a red square there. */
async function missingImage(name) {
  const src = `${location.origin}/${name}.svg`;
  await user.call('answer', src, { status: 404, base64: '' });
  return {
    src,
    mend: () => user.call('answer', src, { contentType: 'image/svg+xml', base64: btoa(SQUARE) }),
  };
}

const untilWarnedOf = (src) => eventually(() => expect(warnings.join()).to.contain(src));
const expectSquare = (element) =>
  eventually(async () => expect((await pictureOf(element)).find(RED).count).to.equal(400));

describe('an icon that failed to download', () => {
  it('is asked for again by the next widget, and then shows in all', async () => {
    const { src, mend } = await missingImage('for-the-next');
    const { first } = await mount(`<ui-icon id="first" src="${src}" ${SIZED}></ui-icon>`);
    await untilWarnedOf(src);
    await mend();
    first.after(first.cloneNode());
    await expectSquare(first.nextSibling);
    await expectSquare(first);
  });

  it('is asked for again when its widget is next drawn, though not in every frame', async () => {
    const { src, mend } = await missingImage('for-the-same');
    const { icon } = await mount(`<ui-icon id="icon" src="${src}" ${SIZED}></ui-icon>`);
    await untilWarnedOf(src);
    const start = performance.now();
    for (let frames = 0; frames < 30; frames++) {
      icon.requestDraw();
      await nextFrame();
    }
    const seconds = (performance.now() - start) / 1000;
    expect(performance.getEntriesByName(src).length).to.be.at.most(2 + seconds);
    await mend();
    await eventually(async () => {
      icon.requestDraw();
      expect((await pictureOf(icon)).find(RED).count).to.equal(400);
    });
  });

  it('keeps no removed widget in memory', async () => {
    const { src } = await missingImage('for-none');
    const mountAndRemove = async () => {
      const { all } = await mount(
        `<ui-stage id="all">${`<ui-icon src="${src}"></ui-icon>`.repeat(200)}</ui-stage>`,
      );
      await untilWarnedOf(src);
      const references = [...all.children].map((icon) => new WeakRef(icon));
      await mount('');
      return references;
    };
    const references = await mountAndRemove();
    await eventually(async () => {
      await user.call('send', 'HeapProfiler.collectGarbage');
      expect(references.filter((each) => each.deref()).length).to.equal(0);
    });
  });
});

for (const [tag, property] of [
  ['ui-image', 'src'],
  ['ui-box', 'image'],
]) {
  describe(`the picture of a ${tag} that failed to download`, () => {
    for (const [when, act] of Object.entries({
      assigned: (element, src) => (element[property] = src),
      connected: (element) => element.parentNode.append(element),
    })) {
      it(`is asked for when it is ${when} again`, async () => {
        const { src, mend } = await missingImage(`${tag}-${when}`);
        const { element } = await mount(
          `<ui-stage ${SIZED}><${tag} id="element" ${SIZED}></${tag}></ui-stage>`,
        );
        const errors = recordEvents(element, ['error']);
        element[property] = src;
        await eventually(() => expect(errors).to.eql(['error']));
        await untilAtRest();
        await mend();
        act(element, src);
        await expectSquare(element);
        expect(errors).to.eql(['error']);
      });
    }
  });
}
