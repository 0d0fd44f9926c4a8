import { expect } from 'chai';
import { mount, pictureOf } from '../../test/support/fixture.js';
import { nextFrame, untilAtRest } from '../../test/support/rest.js';

const inDom = (control) => Number(control.ariaValueNow);

for (const tag of ['ui-slider', 'ui-knob']) {
  describe(`many of <${tag}> that script sets in every frame`, () => {
    async function show() {
      const cell = `<${tag} name="level" max="999" value="100" style="width:40px"></${tag}>`;
      const { stage, form } = await mount(
        `<ui-stage id="stage">${cell.repeat(80)}<form id="form">${cell}</form></ui-stage>`,
      );
      const all = [...stage.querySelectorAll(tag)];
      let value = 100;
      /** Returns once the DOM is behind. */
      async function stream() {
        do {
          expect(++value).to.be.below(500);
          await nextFrame();
          for (const each of all) each.value = value;
        } while (inDom(all[0]) === value);
        return value;
      }
      return { all, form, stream };
    }

    it('hold their ARIA back, draw each value, and are right again when they pause', async () => {
      const { all, stream } = await show();
      const value = await stream();
      expect(all[0].value).to.equal(value);
      all[0].value = 999;
      const held = await pictureOf(all[0]);
      await untilAtRest();
      expect(all.slice(0, 2).map(inDom)).to.eql([999, value]);
      all[0].value = 0;
      all[0].value = 999;
      expect((await pictureOf(all[0])).differences(held).count).to.equal(0);
    });

    it('never lag with focus, in a form, or for getAttribute', async () => {
      const { all, form, stream } = await show();
      all[1].focus();
      const value = await stream();
      expect([inDom(all[1]), inDom(all.at(-1))]).to.eql([value, value]);
      expect(new FormData(form).getAll('level')).to.eql([String(value)]);
      expect(all[2].getAttribute('aria-valuenow')).to.equal(String(value));
    });

    it('submit the newest value to a form that they join meanwhile', async () => {
      const { all, form, stream } = await show();
      const value = await stream();
      all[0].setAttribute('form', 'form');
      all[0].value = 7;
      expect(new FormData(form).getAll('level')).to.eql(['7', String(value)]);
    });
  });
}
