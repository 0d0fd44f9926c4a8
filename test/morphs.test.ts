import { expect } from 'chai';
import { i18n, store } from '../components/index.js';
import { user } from './support/driver.js';
import { EVERY_TAG } from './support/every-tag.js';
import { at, mount, recordEvents } from './support/fixture.js';
import { morph } from './support/morph.js';
import { untilAtRest } from './support/rest.js';

const lightDom = (root) =>
  [...root.querySelectorAll('*')].map(({ localName, attributes, textContent }) =>
    [localName, ...[...attributes].map(({ name, value }) => `${name}="${value}"`).sort(), textContent].join(
      ' ',
    ),
  );

/** `refresh` morphs the page to the markup that it came from, and expects that to change nothing. */
async function serve(markup) {
  const all = await mount(`<div id="root">${markup}</div>`);
  async function refresh() {
    await untilAtRest();
    const before = lightDom(all.root);
    morph(all.root, markup);
    await untilAtRest();
    expect(
      lightDom(all.root)
        .filter((line, i) => line !== before[i])
        .join('\n'),
    ).to.equal('');
    expect(lightDom(all.root)).to.eql(before);
  }
  return { ...all, refresh };
}

describe('a morph to the same markup', () => {
  it('changes nothing on any tag', async () => {
    const { refresh } = await serve(EVERY_TAG);
    await refresh();
    await refresh();
  });

  it('keeps states, and names that come from elsewhere', async () => {
    const { required, radio, refresh } = await serve(`
      <label>Gain <ui-slider step="0.1" value="0.5" tooltip="Tip"></ui-slider></label><ui-separator orientation="vertical"></ui-separator>
      <ui-panel disabled><ui-button tabindex="2">Off</ui-button><ui-select></ui-select></ui-panel><ui-button selected>On</ui-button>
      <ui-checkbox id="required" required checked>A</ui-checkbox><ui-scroll label="S" style="height:20px"><p style="height:90px"></p></ui-scroll>
      <ui-radio-group required><ui-radio>One</ui-radio><ui-radio id="radio">Two</ui-radio></ui-radio-group>`);
    for (const each of [required, radio]) await user.click(at(each));
    expect([required.ariaInvalid, radio.tabIndex]).to.eql(['true', 0]);
    await refresh();
  });

  it('keeps focus, and an open menu in its place', async () => {
    const { button, menu, item, refresh } = await serve(`
      <button id="button" style="margin:50px" aria-describedby="root">File</button><ui-tooltip for="button">Tip</ui-tooltip>
      <ui-menu id="menu" for="button"><ui-menu-item id="item" type="checkbox" shortcut="Ctrl+W">Wrap</ui-menu-item>
      <ui-menu-item>More<ui-menu><ui-menu-item>One</ui-menu-item></ui-menu></ui-menu-item></ui-menu>`);
    await user.click(at(button));
    const blurs = recordEvents(item, ['blur']);
    await refresh();
    expect([menu.open, document.activeElement.id, blurs]).to.eql([true, 'item', []]);
  });

  it('keeps a tab stop and focus through many morphs in one script', async () => {
    const markup = '<ui-slider id="slider" label="Gain"></ui-slider>';
    const { root, slider } = await serve(markup);
    slider.focus();
    for (let i = 0; i < 25; i++) {
      morph(root, markup);
      expect(slider.getAttribute('tabindex'), `after morph ${i + 1}`).to.equal('0');
    }
    await untilAtRest();
    expect(document.activeElement.id).to.equal('slider');
  });

  it('keeps the states of navigation, and the content of a route', async () => {
    const { root, refresh } = await serve(`<ui-router><ui-route name="a"><template>
      <ui-nav-menu><button>In</button></ui-nav-menu></template></ui-route></ui-router>
      <ui-nav-menu><button id="plain">A</button></ui-nav-menu>`);
    root.querySelector('#plain').focus();
    await untilAtRest();
    expect(root.querySelectorAll('ui-route button, #plain[data-nav-state]').length).to.equal(2);
    await refresh();
  });

  it('keeps what the store and translations wrote', async () => {
    i18n.add('en', { morph_gain: 'Gain' });
    store.set('morph', 0.5);
    const { bar, plain, refresh } = await serve(`
      <ui-progress id="bar" model="morph" value="0"></ui-progress><ui-number model="morph"></ui-number>
      <ui-text message="morph_gain">Fallback</ui-text><ui-text-input label="Fallback" i18n-label="morph_gain"></ui-text-input>
      <button id="plain" bind-disabled="morph">A</button><ui-button bind-disabled="morph">B</ui-button>`);
    expect([bar.value, plain.disabled]).to.eql([0.5, true]);
    await refresh();
  });
});

describe("an attribute of the page's that is removed", () => {
  it("gives way to the widget's own", async () => {
    const { slider, field } =
      await mount(`<ui-text-input id="field" label="Text" aria-label="Page"></ui-text-input>
      <ui-slider id="slider" label="Gain" role="scrollbar" aria-label="Page" tabindex="-1" aria-invalid="true"></ui-slider>`);
    const names = ['role', 'aria-label', 'tabindex', 'aria-invalid'];
    for (const each of [slider, field]) for (const name of names) each.removeAttribute(name);
    expect(names.map((name) => slider.getAttribute(name))).to.eql(['slider', 'Gain', '0', null]);
    expect(field.ariaLabel).to.equal(null);
  });

  it('lets a loop that strips a widget end', async () => {
    const { slider } = await mount('<ui-slider id="slider"></ui-slider>');
    for (let i = 0; i < 500 && slider.hasAttributes(); i++) slider.removeAttribute(slider.attributes[0].name);
    expect(slider.getAttributeNames()).to.eql([]);
  });
});
