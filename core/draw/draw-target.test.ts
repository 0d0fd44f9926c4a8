import { expect } from 'chai';
import { user } from '../../test/support/driver.js';
import { canvases, mount } from '../../test/support/fixture.js';
import { BLUE, GREEN, RED } from '../../test/support/picture.js';
import { untilAtRest } from '../../test/support/rest.js';
import { setPaint, sketch } from '../../test/support/sketch.js';
import { rgb } from '../index.js';

const [red, green, blue] = [rgb(0xff0000), rgb(0x00ff00), rgb(0x0000ff)];
const square = (x, y, side = 40) => ({ x, y, width: side, height: side });

describe('order and clip', () => {
  it('a pass goes above what is drawn later, and a pass in a pass above that', async () => {
    const picture = await sketch((cx) => {
      cx.withPass(() => {
        cx.withPass(() => cx.roundedBox(square(0, 0, 10), 0, green));
        cx.roundedBox(square(0, 0, 20), 0, blue);
      });
      cx.roundedBox(square(0, 0), 0, red);
    });
    expect([picture.at(5, 5), picture.at(15, 15), picture.at(30, 30)]).to.eql([GREEN, BLUE, RED]);
  });

  it('a clip region scrolls its content, and reports what shows', async () => {
    let visible;
    const picture = await sketch((cx) =>
      cx.withClipRegion(square(10, 10), { x: 100, y: 200 }, () => {
        visible = cx.clipRect;
        cx.withPass(() => cx.roundedBox(square(130, 240), 0, red));
        cx.circle({ x: 120, y: 220 }, 5, blue);
      }),
    );
    expect(visible).to.eql(square(110, 210));
    expect(picture.find(RED)).to.include({ left: 30, top: 40, right: 50, bottom: 50 });
    expect(picture.at(20, 20)).to.eql(BLUE);
  });
});

describe('an overlay', () => {
  async function show() {
    const elements = await mount(
      `<div id="scroller" style="margin:100px;width:100px;height:100px;overflow:hidden;opacity:.5">
         <ui-stage style="height:500px;padding-top:30px"><test-sketch id="widget" style="height:20px"></test-sketch></ui-stage>
       </div><div style="position:fixed;inset:0;z-index:9;background:white"></div>`,
    );
    const paint = (color) => (cx) =>
      cx.withClipRegion(cx.rect, () => cx.withOverlay(() => cx.roundedBox(square(300, 20), 0, color)));
    setPaint(elements.widget, paint(red));
    return { ...elements, paint };
  }
  const found = async (color) => (await untilAtRest(), (await user.screenshot()).find(color));

  it('escapes clips, opacity and stacking, and takes no clicks', async () => {
    const { widget } = await show();
    expect(await found(RED)).to.include({ left: 400, top: 150, count: 1600 });
    expect(document.elementsFromPoint(410, 160)).not.to.include(widget);
  });

  it('follows scrolling and redrawing', async () => {
    const { widget, scroller, paint } = await show();
    await untilAtRest();
    scroller.scrollTop = 25;
    expect(await found(RED)).to.include({ left: 400, top: 125, count: 1600 });
    setPaint(widget, paint(blue));
    expect(await found(BLUE)).to.include({ top: 125, count: 1600 });
  });

  const endings = {
    'is no longer drawn': ({ widget }) => setPaint(widget, () => {}),
    'has its widget hidden': ({ scroller }) => (scroller.hidden = true),
    'has its widget removed': ({ widget }) => widget.remove(),
  };
  for (const [name, end] of Object.entries(endings)) {
    it(`goes when it ${name}`, async () => {
      const elements = await show();
      await untilAtRest();
      end(elements);
      expect((await found(RED)).count).to.equal(0);
      expect(canvases().length).to.be.below(2);
    });
  }

  it('comes back with a widget that is shown again', async () => {
    const { scroller } = await show();
    for (const hidden of [true, false]) {
      await untilAtRest();
      scroller.hidden = hidden;
    }
    expect((await found(RED)).count).to.equal(1600);
  });
});
