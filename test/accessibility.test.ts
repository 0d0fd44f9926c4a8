import { expect } from 'chai';
import { user } from './support/driver.js';
import { at, mount, pictureOf } from './support/fixture.js';
import { RED } from './support/picture.js';
import 'axe-core/axe.min.js';

const widgets = {
  slider: '<ui-slider id="widget" label="Gain"></ui-slider>',
  button: '<ui-button id="widget">Gain</ui-button>',
};

for (const [role, markup] of Object.entries(widgets)) {
  describe(`the ${role}`, () => {
    const show = () =>
      mount(
        `<ui-panel style="display:grid;gap:9px;--ui-focus-ring:red"><input id="before" aria-label="Before">${markup}</ui-panel>`,
      );

    it('is found by role and name', async () => {
      await show();
      expect(await user.countByRole(role, { name: 'Gain', exact: true })).to.equal(1);
    });

    it('has no axe violations', async () => {
      const { widget } = await show();
      const { violations, passes } = await window.axe.run(widget.parentNode);
      expect(violations.map(({ id }) => id)).to.eql([]);
      expect(passes.map(({ id }) => id)).to.include('aria-allowed-attr');
    });

    it('shows a ring after Tab and none after a click', async () => {
      const { before, widget } = await show();
      before.focus();
      await user.press('Tab');
      expect((await pictureOf(widget, 5)).find(RED)).to.include({ left: 2, top: 2, height: 28 + 6 });
      await user.click(at(before));
      await user.click(at(widget));
      expect(document.activeElement).to.equal(widget);
      expect((await pictureOf(widget, 5)).find(RED).count).to.equal(0);
    });

    it('leaves the page its own name, role and tab index', async () => {
      const { widget } = await mount(
        markup.replace('id=', 'aria-label="Mine" role="switch" tabindex="-1" id='),
      );
      widget.disabled = true;
      widget.disabled = false;
      await widget.updateComplete;
      expect([widget.ariaLabel, widget.role, widget.tabIndex]).to.eql(['Mine', 'switch', -1]);
    });

    it('looks the same under hostile page styles', async () => {
      const usual = await pictureOf((await mount(`<div style="display:flex">${markup}</div>`)).widget);
      for (const reset of [
        'all:unset',
        'font:italic 30px/3 serif;letter-spacing:4px;text-transform:uppercase;margin:0;padding:0',
      ]) {
        const { widget } = await mount(
          `<style>main div *{${reset}}</style><div style="display:flex">${markup}</div>`,
        );
        expect((await pictureOf(widget)).differences(usual).count, reset).to.equal(0);
      }
    });
  });
}
