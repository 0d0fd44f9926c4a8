import { expect } from 'chai';
import { user } from '../../test/support/driver.js';
import { at, mount, pictureOf } from '../../test/support/fixture.js';
import { BLUE, RED } from '../../test/support/picture.js';
import { untilAtRest } from '../../test/support/rest.js';
import { setPaint, sketch } from '../../test/support/sketch.js';
import '../../themes/neon/index.js';
import { defineTheme, rgb } from '../index.js';
import { FRAME_KINDS, MARKS, SELECTION_STYLES } from './parts.js';

const box = { x: 50, y: 30, width: 100, height: 40 };

async function expectAllDifferent(paints, style) {
  const seen = [['nothing', await sketch(() => {}, { style })]];
  for (const [name, paint] of paints) {
    const picture = await sketch(paint, { style });
    for (const [other, earlier] of seen)
      expect(picture.differences(earlier).count, `${name} against ${other}`).to.be.above(8);
    seen.push([name, picture]);
  }
}

for (const theme of ['flat', 'neon']) {
  describe(`the parts of the ${theme} theme`, () => {
    const style = `--ui-theme:${theme};--ui-accent:red;--ui-danger:blue`;
    const draw = (paint, more = '') => sketch(paint, { style: `${style};${more}` });

    it('tell every mark, toggle and selection apart', () =>
      expectAllDifferent(
        [
          ...MARKS.map((mark) => [mark, (cx) => cx.mark(box, mark)]),
          ...SELECTION_STYLES.map((kind) => [kind, (cx) => cx.selection(box, kind)]),
          ...[false, true, 'mixed'].map((state) => [`check box ${state}`, (cx) => cx.checkBox(box, state)]),
          ...[false, true].map((state) => [`radio box ${state}`, (cx) => cx.radioBox(box, state)]),
        ],
        style,
      ));

    it('fill every kind of frame with a given background', async () => {
      for (const kind of FRAME_KINDS.filter((each) => each !== 'nav-focus')) {
        expect((await draw((cx) => cx.frame(box, kind, rgb(0x0000ff)))).at(100, 50), kind).to.eql(BLUE);
      }
    });

    it('mark an error in the danger colour', async () => {
      const bluish = async (background) =>
        (await draw((cx) => cx.frame(box, 'edit-box', background))).where(([red, , blue]) => blue > red + 120)
          .count;
      expect([await bluish('default'), (await bluish('error')) > 200]).to.eql([0, true]);
    });

    for (const kind of ['menu-entry', 'invisible-button']) {
      it(`show ${kind} only under the pointer`, async () => {
        const { widget } = await mount(
          `<test-sketch id="widget" style="width:200px;height:100px;${style}"></test-sketch>`,
        );
        setPaint(widget, (cx) => cx.frame(box, kind));
        expect((await pictureOf(widget)).ink()).to.equal(0);
        await user.move(at(widget));
        expect((await pictureOf(widget)).ink()).to.be.above(40);
      });
    }

    it('fill a progress bar in the writing direction, or upwards', async () => {
      const upright = { x: 90, y: 0, width: 20, height: 100 };
      expect((await draw((cx) => cx.progressBar(box, 0.3))).find(RED)).to.include({ left: 50, right: 80 });
      expect((await draw((cx) => cx.progressBar(box, 0.3), 'direction:rtl')).find(RED)).to.include({
        left: 120,
        right: 150,
      });
      expect((await draw((cx) => cx.progressBar(upright, 0.3))).find(RED)).to.include({
        top: 70,
        bottom: 100,
      });
      expect((await draw((cx) => cx.progressBar(box, NaN))).find(RED).count).to.equal(0);
    });

    it("put a scroll bar's thumb and a separator where they are told", async () => {
      const solid = '--ui-border:blue';
      const bar = await draw(
        (cx) => cx.scrollBar({ x: 0, y: 0, width: 200, height: 12 }, { x: 60, y: 0, width: 50, height: 12 }),
        solid,
      );
      expect(bar.find(BLUE)).to.include({ left: 63, right: 107 });
      expect((await draw((cx) => cx.separator({ ...box, height: 41 }), solid)).find(BLUE)).to.include({
        top: 50,
        height: 1,
        width: 100,
      });
    });
  });
}

describe('toggles', () => {
  for (const part of ['checkBox', 'radioBox']) {
    it(`animate a ${part} from the user's change, and not after one by script`, async () => {
      let amounts = [];
      defineTheme('spy', { extends: 'flat', [part]: (_draw, _rect, { amount }) => amounts.push(amount) });
      await sketch((cx) => cx[part](box, true), { style: '--ui-theme:spy' });
      expect(amounts).to.eql([1]);

      amounts = [];
      let changedAt;
      setPaint(document.querySelector('test-sketch'), (cx) =>
        cx[part](box, false, (changedAt ??= performance.now())),
      );
      await untilAtRest();
      expect([amounts[0], amounts.at(-1)]).to.eql([1, 0]);
      expect(amounts).to.eql(amounts.toSorted((a, b) => b - a));
    });
  }
});

it('a part with an unknown name is refused with the names that exist', async () => {
  let message;
  await sketch((cx) => {
    try {
      cx.mark(box, 'tick');
    } catch (error) {
      message = error.message;
    }
  });
  expect(message).to.contain('"tick" is not a mark').and.contain('chevron-up');
});
