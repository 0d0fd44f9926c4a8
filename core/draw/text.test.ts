import { expect } from 'chai';
import { BLUE, RED } from '../../test/support/picture.js';
import { sketch } from '../../test/support/sketch.js';
import { rgb } from '../index.js';

const red = rgb(0xff0000);
const size = 30;
const box = { x: 0, y: 0, width: 200, height: 50 };
const dark = (picture) => picture.where((pixel) => Math.max(...pixel) < 100);

for (const [source, family] of [
  ['atlas', 'Enamel Inter'],
  ['browser', 'sans-serif'],
]) {
  describe(`text from the ${source}`, () => {
    const style = `--ui-font-family:${family};--ui-accent:blue`;
    let letter;
    const draw = (options, text = 'HHHH', rect = box) =>
      sketch(
        (cx) => {
          letter = cx.measureText('H', { size });
          cx.text(rect, text, { size, ...options });
        },
        { style },
      );

    it('takes a colour by range', async () => {
      const picture = await draw({ effects: [{ start: 1, end: 3, color: red }] });
      const tinted = picture.find(RED, 40);
      expect([Math.floor(tinted.left / letter), Math.ceil(tinted.right / letter)]).to.eql([1, 3]);
      expect(
        picture.where((pixel, x) => Math.max(...pixel) < 100 && x > letter && x < 3 * letter).count,
      ).to.equal(0);
      expect(dark(picture).right).to.be.above(3.5 * letter);
    });

    it('is underlined and struck through by range', async () => {
      const plain = await draw({}, 'H  H');
      const line = async (effect) =>
        (await draw({ effects: [{ start: 0, end: 4, ...effect }] }, 'H  H')).differences(plain);
      const [under, through, letters] = [
        await line({ underline: true }),
        await line({ strikethrough: true }),
        dark(plain),
      ];
      expect([under.left, under.height, under.top > letters.bottom]).to.eql([0, 2, true]);
      expect(through.top).to.be.within(letters.top + 8, letters.bottom - 8);
    });

    it('shows a selection made in either direction', async () => {
      for (const selection of [
        { start: 1, end: 3 },
        { start: 3, end: 1 },
      ]) {
        const picture = await draw({ selection });
        expect(picture.find(BLUE)).to.include({ left: Math.round(letter), right: Math.round(3 * letter) });
        expect(dark(picture).count).to.be.closeTo(dark(await draw({})).count / 2, 50);
      }
    });

    it('shows the cursor, also in an empty line', async () => {
      const cursor = (await draw({ cursor: 2 })).differences(await draw({}));
      expect(cursor).to.include({ left: Math.round(2 * letter), width: 1 });
      expect(dark(await draw({ cursor: 5 }, ''))).to.include({ left: 0, width: 1 });
    });

    it('scrolls inside its box at an offset, with no ellipsis', async () => {
      const picture = await draw({ offset: { x: 100, y: -5 } }, 'H'.repeat(30), {
        ...box,
        x: 20,
        width: 100,
      });
      const unmoved = dark(await draw({}));
      expect(dark(picture).top).to.equal(unmoved.top + 5);
      expect([dark(picture).left >= 20, dark(picture).right <= 120, dark(picture).width > 85]).to.eql([
        true,
        true,
        true,
      ]);
    });
  });
}

it('a selection across a change of direction is split in two', async () => {
  const picture = await sketch((cx) => cx.text(box, 'ab אבגד', { size, selection: { start: 1, end: 4 } }), {
    style: '--ui-accent:blue',
  });
  const { top, left, right } = picture.find(BLUE);
  const row = Array.from({ length: right - left }, (_, i) =>
    Number(picture.at(left + i, top).join() === BLUE.join()),
  ).join('');
  expect(row).to.match(/^1+0{20,}1+$/);
});
