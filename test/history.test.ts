import { expect } from 'chai';
import { isFirefox, withPage } from './support/driver.js';
import { mount } from './support/fixture.js';
import { eventually } from './support/rest.js';

const KIT = `import('/dist/enamel.js')`;

/** A page that is built anew after Back. Its script runs `first` on the first visit, and `second` then. */
function withVisits(markup, first, second, use) {
  const script = `<script>
    window.again = performance.getEntriesByType('navigation')[0].type !== 'navigate';
    addEventListener('unload', () => {});
    addEventListener('pageshow', ({ persisted }) => (window.cached = persisted));
    window.ready = again ? ${second} : ${first};
  </script>`;
  return withPage(`<form id="form">${markup}</form>${script}`, { kit: false }, async (page) => {
    await page.evaluate('await ready');
    await page.settle();
    await use(page);
  });
}

/** Returns false if the browser kept the whole page, and so had nothing to restore. */
async function leaveAndReturn(page) {
  await page.call('page', 'goto', `${location.origin}/test/support/blank.html`);
  await page.call('page', 'goBack');
  await eventually(async () => expect(await page.evaluate(`return typeof cached`)).to.equal('boolean'));
  await page.evaluate('await ready');
  await page.settle();
  return page.evaluate('return again');
}

const entriesOf = (page) => page.evaluate(`return String(new URLSearchParams(new FormData(form)))`);

describe('a form after Back', () => {
  it("has the server's new values in the controls that were left alone", function () {
    const markup = `<ui-text-input name="typed"></ui-text-input><ui-text-input name="text" value="old"></ui-text-input>
      <ui-slider name="slider" value="1"></ui-slider><ui-color name="color" value="red"></ui-color>
      <ui-checkbox name="box" checked>A</ui-checkbox><ui-switch name="switch">B</ui-switch>
      <ui-select name="select" value="a"><ui-option>a</ui-option><ui-option>b</ui-option></ui-select>
      <ui-radio-group name="radio" value="a"><ui-radio>a</ui-radio><ui-radio>b</ui-radio></ui-radio-group>`;
    const newValues = `['x', 'new', 2, 'blue', 0, 0, 'b', 'b'].forEach((value, i) =>
      value ? form.children[i].setAttribute('value', value) : form.children[i].toggleAttribute('checked'))`;
    return withVisits(markup, KIT, `(${newValues}, ${KIT})`, async (page) => {
      await page.press('Tab', 'q');
      if (!(await leaveAndReturn(page))) this.skip();
      const others = 'text=new&slider=2&color=%230000ff&switch=on&select=b&radio=b';
      await eventually(async () =>
        expect((await entriesOf(page)).replace(/^typed=\w*&/, '')).to.equal(others),
      );
    });
  });

  it("has what was typed, and not the server's new value", function () {
    // Firefox does not always restore a value to a tag that a module defines.
    if (isFirefox) this.skip();
    const newValue = `form.children[0].setAttribute('value', 'x')`;
    return withVisits(
      '<ui-text-input name="typed"></ui-text-input>',
      KIT,
      `(${newValue}, ${KIT})`,
      async (page) => {
        await page.press('Tab', 'q');
        if (!(await leaveAndReturn(page))) this.skip();
        await eventually(async () => expect(await entriesOf(page)).to.equal('typed=q'));
      },
    );
  });

  it('has no password, nor what autocomplete is off for, even in what the browser saved', function () {
    const markup = `<ui-text-input name="a" type="password"></ui-text-input>
      <ui-text-input name="b" autocomplete="off"></ui-text-input>
      <ui-text-input name="c" type="password" id="shown"></ui-text-input><ui-text-input name="d"></ui-text-input>`;
    // In the kit's place, a bare control that keeps all that the browser hands back.
    const bare = `customElements.define('ui-text-input', class extends HTMLElement {
      static formAssociated = true;
      internals = this.attachInternals();
      formStateRestoreCallback(state) { this.title = state; }
    })`;
    return withVisits(markup, KIT, bare, async (page) => {
      for (const text of ['secret', 'secret', 'secret', 'public']) {
        await page.press('Tab');
        await page.type(text);
      }
      await page.evaluate(`shown.type = 'text'`);
      expect(await entriesOf(page)).to.equal('a=secret&b=secret&c=secret&d=public');
      if (!(await leaveAndReturn(page))) this.skip();
      const saved = async () => (await entriesOf(page)) + (await page.evaluate('return form.innerHTML'));
      await eventually(async () => expect(await saved()).to.include('title="public"'));
      expect(await saved()).not.to.include('secret');
    });
  });
});

describe('a password', () => {
  it('is submitted in its place, by whichever form it belongs to', async () => {
    const { form, other, secret } = await mount(`<form id="form"><input name="a" value="1">
      <ui-text-input id="secret" name="a" type="password" value="2"></ui-text-input><input name="b" value="3">
      <ui-text-input name="elements" type="password"></ui-text-input></form><form id="other"></form>`);
    const sent = (each) => String(new URLSearchParams(new FormData(each)));
    let heard;
    form.addEventListener('formdata', ({ formData }) => (heard = formData.getAll('a')));
    expect([sent(form), heard]).to.eql(['a=1&a=2&b=3&elements=', ['1', '2']]);
    secret.setAttribute('form', 'other');
    expect([sent(form), sent(other)]).to.eql(['a=1&b=3&elements=', 'a=2']);
    secret.disabled = true;
    expect(sent(other)).to.equal('');
  });
});
