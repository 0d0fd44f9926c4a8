import { expect } from 'chai';
// Not the fixture, which imports every widget, and with them all the code that this test needs to be missing.
import '../../components/widgets/slider/index.js';
import { user } from '../../test/support/driver.js';
import { BLUE, RED } from '../../test/support/picture.js';
import { untilAtRest } from '../../test/support/rest.js';
import { defineTheme, rgb, Widget } from '../index.js';

const downloads = () =>
  performance
    .getEntriesByType('mark')
    .map(({ name }) => name)
    .filter((name) => /painters|images/.test(name));

async function pictureOfDrawing(tag, style, paint) {
  customElements.define(
    tag,
    class extends Widget {
      draw(cx) {
        paint(cx);
      }
    },
  );
  const widget = document.createElement(tag);
  widget.style.cssText = `position:fixed;inset:0 auto auto 0;width:40px;height:40px;${style}`;
  document.body.append(widget);
  await untilAtRest();
  const picture = await user.screenshot({ x: 0, y: 0, width: 40, height: 40 });
  widget.remove();
  return picture;
}

describe('on a page that imports only the slider', () => {
  before(() => user.move({ x: 799, y: 599 }));

  it('a slider needs no more drawing code', async () => {
    const slider = document.body.appendChild(document.createElement('ui-slider'));
    slider.focus();
    await untilAtRest();
    slider.remove();
    expect(downloads()).to.eql([]);
  });

  it("an app's theme can call any painter of its base", async () => {
    defineTheme('ticked', {
      extends: 'flat',
      frame: (draw, rect, _kind, _background, base) =>
        base.checkBox(draw, rect, { checked: true, mixed: false, amount: 1 }),
    });
    const picture = await pictureOfDrawing('my-frame', '--ui-theme:ticked;--ui-accent:red', (cx) =>
      cx.frame(cx.rect),
    );
    expect(picture.find(RED).count).to.be.within(1200, 1550);
    expect(downloads()).to.have.length(1);
  });

  it("an app's widget can draw an image", async () => {
    const image = await createImageBitmap(new ImageData(new Uint8ClampedArray([255, 255, 255, 255]), 1));
    const picture = await pictureOfDrawing('my-image', '', (cx) =>
      cx.image(cx.rect, image, { multiply: rgb(0x0000ff) }),
    );
    expect(picture.find(BLUE).count).to.equal(1600);
    expect(downloads()).to.have.length(2);
  });
});
