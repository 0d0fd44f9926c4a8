import { expect } from 'chai';
import { user } from '../../test/support/driver.js';
import { mount, pictureOf, warnings } from '../../test/support/fixture.js';
import { BLUE, GREEN, RED } from '../../test/support/picture.js';
import { eventually } from '../../test/support/rest.js';
import { setPaint, sketch } from '../../test/support/sketch.js';

/** Blue with a red border, and a green top left corner. */
function framed(side, border) {
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const context = canvas.getContext('2d');
  for (const [color, from, size] of [
    ['red', 0, side],
    ['blue', border, side - 2 * border],
    ['lime', 0, border],
  ]) {
    context.fillStyle = color;
    context.fillRect(from, from, size, size);
  }
  return canvas;
}

const box = { x: 10, y: 10, width: 150, height: 60 };

describe('images', () => {
  it('are shrunk, cropped and faded', async () => {
    const image = await createImageBitmap(framed(1500, 500));
    const whole = await sketch((cx) => cx.image(box, image));
    expect([whole.at(10, 10), whole.at(85, 40), whole.at(159, 69)]).to.eql([GREEN, BLUE, RED]);
    const part = await sketch((cx) =>
      cx.image(box, image, { crop: { x: 600, y: 600, width: 100, height: 100 }, opacity: 0.5 }),
    );
    expect(part.find([128, 128, 255]).count).to.equal(9000);
  });

  it('have no seams when larger than a texture page', async () => {
    const image = await createImageBitmap(framed(700, 0));
    const { widget } = await mount(
      '<test-sketch id="widget" style="width:777px;height:555px"></test-sketch>',
    );
    setPaint(widget, (cx) => cx.image(cx.rect, image));
    expect((await pictureOf(widget)).find(BLUE).count).to.equal(777 * 555);
  });

  it('keep their corners when nine-sliced', async () => {
    const image = await createImageBitmap(framed(12, 4));
    const picture = await sketch((cx) => cx.nineSlice(box, image, { slice: 4, width: 8 }));
    expect([picture.find(GREEN).count, picture.find(BLUE).count]).to.eql([64, 134 * 44]);
    const cramped = await sketch((cx) => cx.nineSlice({ ...box, height: 8 }, image, { slice: 4, width: 8 }));
    expect(cramped.find(GREEN).count).to.equal(16);
  });

  it('appear when they have loaded', async () => {
    const image = new Image();
    expect((await sketch((cx) => cx.image(box, image))).ink()).to.equal(0);
    image.src = framed(30, 10).toDataURL();
    await eventually(async () =>
      expect((await pictureOf(document.querySelector('test-sketch'))).at(85, 40)).to.eql(BLUE),
    );
  });

  it('from another origin are left out with a warning, and spoil nothing', async () => {
    const src = `http://127.0.0.1:${location.port}/foreign.png`;
    await user.call('answer', src, {
      contentType: 'image/png',
      base64: framed(30, 10).toDataURL().split(',')[1],
    });
    const foreign = Object.assign(new Image(), { src });
    await foreign.decode();
    const own = await createImageBitmap(framed(8, 0));
    const picture = await sketch((cx) => [cx.image(box, foreign), cx.image({ ...box, width: 10 }, own)]);
    expect([picture.find(RED).count, picture.find(BLUE).count]).to.eql([0, 600]);
    expect(warnings.join()).to.contain('foreign.png is from another origin');
  });
});
