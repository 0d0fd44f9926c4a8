import { expect } from 'chai';
import { user, withPage } from '../../../test/support/driver.js';
import { mount, pictureOf, warnings } from '../../../test/support/fixture.js';
import { RED, BLUE } from '../../../test/support/picture.js';
import { eventually } from '../../../test/support/rest.js';

const LUCIDE = '/node_modules/lucide-static/icons';
const SQUARE = "<svg viewBox='0 0 2 2'><rect width='2' height='2' fill='green'/></svg>";

const inkOf = (element, color = RED) =>
  eventually(async () => {
    const found = (await pictureOf(element)).find(color, 40);
    expect(found.count).to.be.above(10);
    return found;
  });

describe('an icon', () => {
  it('paints an address or markup in the text colour, and follows that', async () => {
    const { star, square, line } = await mount(`<p id="line" style="color:red;font-size:32px">
      <ui-icon id="star" src="${LUCIDE}/star.svg" alt="Best"></ui-icon><ui-icon id="square" src="${SQUARE}"></ui-icon></p>`);
    expect((await inkOf(star)).count).to.be.below(500);
    expect((await inkOf(square)).count).to.be.closeTo(40 * 40, 80);
    line.style.color = 'blue';
    await inkOf(star, BLUE);
    expect([await user.countByRole('img'), await user.countByRole('img', { name: 'Best' })]).to.eql([1, 1]);
  });

  it('is faded only once in the label of a disabled widget', async () => {
    const icon = (id, more = '') => `<ui-icon id="${id}" src="${SQUARE}" ${more}></ui-icon>`;
    const { alone, inside } = await mount(
      `<p style="color:blue">${icon('alone', 'disabled')}<ui-checkbox disabled>Off ${icon('inside')}</ui-checkbox></p>`,
    );
    for (const each of [alone, inside]) await inkOf(each, [140, 140, 255]);
  });

  it('is faded when disabled, even if `--ui-text` is faint already', async () => {
    const { icon } = await mount(
      `<ui-icon id="icon" src="${SQUARE}" disabled style="--ui-text:rgb(0 0 255 / 0.48)"></ui-icon>`,
    );
    await inkOf(icon, [200, 200, 255]);
  });

  it('is as sharp as the browser draws it, at each pixel ratio', async () => {
    for (const deviceScaleFactor of [1, 2, 3]) {
      const place = (left) =>
        `src="${LUCIDE}/camera.svg" style="position:absolute;top:0;left:${left}px;width:48px;height:48px"`;
      await withPage(`<ui-icon ${place(0)}></ui-icon><img ${place(48)}>`, { deviceScaleFactor }, (page) =>
        eventually(async () => {
          const shot = (x) => page.screenshot({ x, y: 0, width: 48, height: 48 });
          const native = await shot(48);
          expect(native.ink()).to.be.above(300);
          expect((await shot(0)).differences(native, 64).count).to.be.below(20);
        }),
      );
    }
  });

  it('has its middle at that of the capitals beside it', async () => {
    const { line } = await mount(
      `<p id="line" style="font:20px 'Enamel Inter';color:blue">HH<ui-icon src="${SQUARE}" style="color:red"></ui-icon></p>`,
    );
    const [icon, text] = [await inkOf(line), await inkOf(line, BLUE)];
    expect((icon.top + icon.bottom) / 2).to.be.closeTo((text.top + text.bottom) / 2, 1);
  });

  it('says that it is missing', async () => {
    await mount('<ui-icon src="<svg"></ui-icon>');
    await eventually(() => expect(warnings.join()).to.contain('the icon <svg is missing'));
  });

  for (const [name, markup] of Object.entries({
    button: '<ui-button id="holder" icon>Save</ui-button>',
    'narrow button': '<ui-button id="holder" icon style="width:50px">Save it all</ui-button>',
    'menu item': '<ui-menu><ui-menu-item id="holder" icon>Save</ui-menu-item></ui-menu>',
    folder: '<ui-folder id="holder" icon label="Save"></ui-folder>',
    pane: '<ui-pane-group id="holder" style="height:80px"><ui-pane icon label="Save"></ui-pane></ui-pane-group>',
  })) {
    it(`keeps its size in a ${name}`, async () => {
      const { holder } = await mount(
        `<div style="--ui-text:red">${markup.replace(' icon', ` icon="${SQUARE}"`)}</div>`,
      );
      await eventually(async () => {
        const picture = await pictureOf(holder);
        const isInk = (x, y) => picture.at(x, y)[1] < 20;
        // The top left corners of solid squares of 14 pixels, which no letter has.
        const { width, height } = picture.where((_, x, y) =>
          Array.from({ length: 14 }).every((_, i) => isInk(x + i, y + i) && isInk(x + 13 - i, y + i)),
        );
        expect([width + 13, height + 13]).to.eql([16, 16]);
      });
    });
  }
});
