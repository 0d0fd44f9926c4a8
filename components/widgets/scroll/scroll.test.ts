import { expect } from 'chai';
import { user } from '../../../test/support/driver.js';
import { at, mount, pictureOf } from '../../../test/support/fixture.js';
import { RED } from '../../../test/support/picture.js';
import { eventually, untilAtRest } from '../../../test/support/rest.js';

const show = (content, attributes = '') =>
  mount(
    `<ui-scroll id="area" ${attributes} style="margin:20px;width:200px;height:200px;--ui-border:red"><div id="content" style="${content}"></div></ui-scroll>`,
  );
const thumbOf = async (area) => (await pictureOf(area)).find(RED, 60);

describe('a scroll area', () => {
  it('draws a thumb that follows native scrolling, and adds no room of its own', async () => {
    const { area } = await show('height:800px');
    expect(await thumbOf(area)).to.include({ left: 190, top: 2, height: 46 });
    expect([area.scrollHeight, area.scrollWidth]).to.eql([800, 200]);
    await user.move(at(area));
    await user.wheelDown(2400);
    await eventually(async () => expect(await thumbOf(area)).to.include({ left: 190, bottom: 198 }));
  });

  it('scrolls by its thumb, its track, keys and touch', async () => {
    const { area } = await show('height:800px');
    await user.drag(at(area, 1, 0, -6, 20), at(area, 1, 0, -6, 70));
    expect(area.scrollTop).to.equal(200);
    await user.click(at(area, 1, 0, -6, 5));
    expect(area.scrollTop).to.be.below(30);
    area.focus();
    await user.press('End');
    await eventually(() => expect(area.scrollTop).to.equal(600));
    await user.pan(at(area, 0.5, 0.1), at(area, 0.5, 0.9));
    await eventually(() => expect(area.scrollTop).to.be.below(500));
  });

  it('mirrors in right-to-left text', async () => {
    const { area, content } = await show('width:800px;height:20px', 'dir="rtl"');
    expect(await thumbOf(area)).to.include({ right: 198, top: 190 });
    await user.drag(at(area, 1, 1, -20, -6), at(area, 1, 1, -70, -6));
    expect(area.scrollLeft).to.equal(-200);
    content.style.cssText = 'height:800px';
    expect(await thumbOf(area)).to.include({ left: 2, top: 2 });
  });

  it('has a bar and a tab stop only while it overflows', async () => {
    const { area, content } = await show('height:50px');
    expect([(await thumbOf(area)).count, area.tabIndex, content.offsetWidth]).to.eql([0, -1, 200]);
    content.style.height = '300px';
    expect([(await thumbOf(area)).width, area.tabIndex, content.offsetWidth]).to.eql([8, 0, 184]);
  });

  it('comes to rest when its content fits only beside a bar', async () => {
    const { content } = await show('aspect-ratio:200/205');
    await untilAtRest();
    expect(content.offsetWidth).to.equal(184);
  });
});
