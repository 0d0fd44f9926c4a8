import { expect } from 'chai';
import { mount } from '../../test/support/fixture.js';
import { nextFrame, untilAtRest } from '../../test/support/rest.js';

const inDom = (display) => Number(display.attributes.value.value);

for (const tag of ['ui-progress', 'ui-meter', 'ui-number']) {
  describe(`many of <${tag}>`, () => {
    async function show() {
      const cell = `<${tag} max="999" value="100" style="width:40px"></${tag}>`;
      const { stage, button } = await mount(
        `<button id="button"></button><ui-stage id="stage">${cell.repeat(80)}</ui-stage>`,
      );
      const all = [...stage.children];
      let value = 100;
      const setAll = () => (value++, all.forEach((each) => (each.value = value)));
      /** Returns once the DOM is behind. */
      async function stream() {
        for (let frames = 0; inDom(all[0]) === value; frames++) {
          expect(frames).to.be.below(30);
          await nextFrame();
          setAll();
        }
      }
      const expectCurrent = (display) => {
        expect([display.value, inDom(display)]).to.eql([value, value]);
        if (tag !== 'ui-number') expect(display.ariaValueNow).to.equal(String(value));
      };
      return { all, button, setAll, stream, expectCurrent };
    }

    it('write one change at once', async () => {
      const { all, setAll, expectCurrent } = await show();
      setAll();
      all.forEach(expectCurrent);
    });

    it('hold their attributes back while they stream, and write them when they pause', async () => {
      const { all, stream, expectCurrent } = await show();
      await stream();
      await untilAtRest();
      all.forEach(expectCurrent);
    });

    it('write them when focus moves, or script asks', async () => {
      const { all, button, stream, expectCurrent } = await show();
      await stream();
      expect(all[1].getAttribute('value')).to.equal(String(all[1].value));
      button.dispatchEvent(new FocusEvent('focus'));
      all.forEach(expectCurrent);
    });

    it('take an attribute that the page sets meanwhile, even the one that they still have', async () => {
      const { all, stream } = await show();
      await stream();
      const old = inDom(all[0]);
      all[0].setAttribute('value', old);
      await untilAtRest();
      expect([all[0].value, inDom(all[0])]).to.eql([old, old]);
    });
  });
}
