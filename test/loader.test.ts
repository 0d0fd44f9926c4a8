import { expect } from 'chai';
import manifest from '../dist/custom-elements.json';
import { openPage } from './support/driver.js';
import { EVERY_TAG } from './support/every-tag.js';
import { RED } from './support/picture.js';
import { eventually } from './support/rest.js';

const ELEMENTS = manifest.modules.flatMap(({ declarations }) => declarations);
const TAGS = ELEMENTS.map(({ tagName }) => tagName);
const LOADER = '<script type="module" src="/dist/loader.js"></script>';
const SLIDER =
  '<ui-slider id="gain" label="Gain" value="50" style="--ui-accent:red;width:200px"></ui-slider>';
const HELPERS = `<script>
  const defined = () => ${JSON.stringify(TAGS)}.filter((tag) => customElements.get(tag));
  const fetched = () => performance.getEntriesByType('resource').filter(({ name }) => name.includes('/dist/'));
  const warnings = [];
  console.warn = (message) => warnings.push(message);
</script>`;
const FONT = /\/(inter|ascii)-/;

const open = (body, script = LOADER) => openPage(body, { kit: false, head: HELPERS + script });
const definedIn = (page) => page.evaluate('return defined()');
const reads = (page, expression, value) =>
  eventually(async () => expect(await page.evaluate(`return ${expression}`)).to.eql(value));
const showsSlider = (page) =>
  eventually(async () => expect((await page.screenshot()).find(RED).count).to.be.above(150));

/** The files of code that the page has asked for, with the times at which it asked and had them. */
async function codeOf(page) {
  const all = await page.evaluate(
    'return fetched().map(({ name, startTime, responseEnd }) => ({ name, startTime, responseEnd }))',
  );
  return all.filter(({ name }) => !FONT.test(name));
}

describe('dist/loader.js', () => {
  it('loads nothing for a page with no widgets, whatever other tags it has', async () => {
    const page = await open(
      '<ui-nothing></ui-nothing><my-slider></my-slider><template><ui-slider></ui-slider></template>',
    );
    expect(await codeOf(page)).to.have.length(1);
    expect(await page.evaluate('return warnings')).to.eql([]);
    await page.close();
  });

  it('defines only the tags in the page, and they paint and take input', async () => {
    const page = await open(SLIDER);
    await showsSlider(page);
    expect(await definedIn(page)).to.eql(['ui-slider']);
    expect((await codeOf(page)).length).to.be.at.most(5);
    await page.evaluate('gain.focus()');
    await page.press('End');
    await reads(page, 'gain.value', 100);
    await page.close();
  });

  it('asks for all that the page needs in one wave, and defines containers first', async () => {
    const page = await open(
      `<ui-inspector label="All" open><ui-color label="Tint"></ui-color><ui-select label="Side"></ui-select>
       <ui-vector label="At"></ui-vector><ui-checkbox model="on">On</ui-checkbox></ui-inspector>`,
      '',
    );
    // Slow answers keep the waves apart.
    await page.call('delay', '**/dist/chunks/**', 300);
    const order = await page.evaluate(`
      const [order, { define }] = [[], customElements];
      customElements.define = (tag, kind) => (order.push(tag), define.call(customElements, tag, kind));
      await import('/dist/loader.js');
      return order`);
    await page.settle();
    const [loader, ...chunks] = await codeOf(page);
    expect(loader.name).to.match(/loader\.js$/);
    const firstAnswer = Math.min(...chunks.map(({ responseEnd }) => responseEnd));
    expect(chunks.filter(({ startTime }) => startTime > firstAnswer).map(({ name }) => name)).to.eql([]);
    expect(order).to.include('ui-inspector');
    const rows = ['ui-checkbox', 'ui-color', 'ui-select', 'ui-vector'].map((tag) => order.indexOf(tag));
    expect(Math.min(...rows)).to.be.above(order.indexOf('ui-inspector'));
    await page.close();
  });

  it('paints every tag as enamel.js does', async () => {
    // WebKit's scroll bar fades in its own time.
    const markup = `<style>html { overflow: hidden }</style><div style="columns:3">${EVERY_TAG}</div>`;
    const pictures = [];
    for (const script of [LOADER, LOADER.replace('loader', 'enamel')]) {
      const page = await open(markup, script);
      await reads(page, 'defined().length', TAGS.length);
      await page.settle();
      pictures.push(await page.screenshot());
      await page.close();
    }
    expect(pictures[0].ink()).to.be.above(1000);
    expect(pictures[0].differences(pictures[1]).count).to.equal(0);
  });

  it('loads the tags that come later, wherever they are put', async () => {
    const page = await open(
      `<div id="early"><template shadowrootmode="open"><ui-switch></ui-switch></template></div>
       <div id="host"></div><template id="stamp"><ui-meter></ui-meter></template>`,
    );
    await reads(page, 'defined()', ['ui-switch']);
    const steps = {
      'ui-knob': `document.body.insertAdjacentHTML('beforeend', '<p><ui-knob></ui-knob></p>')`,
      'ui-pad': `early.shadowRoot.innerHTML = '<ui-pad></ui-pad>'`,
      'ui-range': `host.attachShadow({ mode: 'closed' }).innerHTML = '<ui-range></ui-range>'`,
      'ui-meter': `document.body.append(stamp.content.cloneNode(true))`,
      'ui-curve': `document.createElement('ui-curve')`,
      'ui-graph': `await customElements.whenDefined('ui-graph')`,
    };
    for (const [tag, step] of Object.entries(steps)) {
      expect(await definedIn(page)).not.to.include(tag);
      await page.evaluate(step);
      await reads(page, `defined().includes('${tag}')`, true);
    }
    await page.close();
  });

  it("brings the tags that a widget makes, and those of a route's template", async () => {
    const page = await open(
      `<ui-dock><ui-pane name="a" label="A"></ui-pane></ui-dock>
       <ui-router><ui-route name="a"></ui-route><ui-route name="b"><template><ui-knob></ui-knob></template></ui-route></ui-router>`,
    );
    await reads(
      page,
      `['ui-split', 'ui-pane-group', 'ui-knob'].every((tag) => customElements.get(tag))`,
      true,
    );
    await page.close();
  });

  it('keeps every property that was set before the upgrade', async () => {
    const page = await open('');
    const settable = ELEMENTS.map(({ tagName, members }) => [
      tagName,
      members.filter(({ kind, readonly }) => kind === 'field' && !readonly).map(({ name }) => name),
    ]);
    // A property that is still the element's own hides the class's accessor, and does nothing.
    const hidden = await page.evaluate(async (settable) => {
      const made = settable.map(([tag, names]) => {
        const element = document.createElement(tag);
        for (const name of names) element[name] = undefined;
        return [document.body.appendChild(element), names];
      });
      await Promise.all(settable.map(([tag]) => customElements.whenDefined(tag)));
      await new Promise(requestAnimationFrame);
      const hasAccessor = (object, name) =>
        object &&
        (Object.getOwnPropertyDescriptor(object, name)?.set ||
          hasAccessor(Object.getPrototypeOf(object), name));
      return made.flatMap(([element, names]) =>
        names
          .filter((name) => Object.hasOwn(element, name) && hasAccessor(Object.getPrototypeOf(element), name))
          .map((name) => `${element.localName}.${name}`),
      );
    }, settable);
    expect(hidden).to.eql([]);
    await page.close(/sizes needs 0 numbers/);
  });

  it('gives a detached element its early properties at once, and not again', async () => {
    const page = await open('');
    const values = await page.evaluate(async () => {
      const slider = Object.assign(document.createElement('ui-slider'), { value: 30 });
      await customElements.whenDefined('ui-slider');
      const early = slider.value;
      slider.value = 70;
      return [early, document.body.appendChild(slider).value];
    });
    expect(values).to.eql([30, 70]);
    await page.close();
  });

  it('loads the store for a binding that is added later', async () => {
    const page = await open('<ui-slider id="slider"></ui-slider>');
    await reads(page, 'defined()', ['ui-slider']);
    await page.evaluate(`slider.setAttribute('bind-disabled', '!on')`);
    await reads(page, 'slider.disabled', true);
    await page.close();
  });

  it("gives a shared key the value of the page's first control, whichever tag is defined first", async () => {
    const page = await open(
      '<ui-slider model="k" value="9"></ui-slider><ui-knob id="knob" model="k"></ui-knob>',
    );
    await reads(page, 'knob.value', 9);
    await page.close();
  });

  it('loads little more for the first hover, focus and typing of a slider', async () => {
    const page = await open('<ui-slider id="slider"></ui-slider>');
    await reads(page, 'defined()', ['ui-slider']);
    await page.settle();
    const before = (await codeOf(page)).length;
    await page.press('Tab', 'F2', '3', '7', 'Enter');
    await page.settle();
    expect(await page.evaluate('return slider.value')).to.equal(37);
    expect((await codeOf(page)).length - before).to.be.at.most(3);
    await page.close();
  });

  it('upgrades an element that went into another window before its tag had loaded', async () => {
    const page = await open('<iframe id="frame" src="/test/support/blank.html"></iframe>');
    await page.evaluate(`
      window.made = Object.assign(document.createElement('ui-slider'), { max: 1000, value: 500 });
      made.style.cssText = '--ui-accent:red;width:200px';
      frame.contentDocument.body.append(made, 'after')`);
    await showsSlider(page);
    await reads(page, `[made.getAttribute('aria-valuenow'), made.nextSibling.data]`, ['500', 'after']);
    await page.close();
  });

  it('loads the store for a binding, also one that is added later', async () => {
    const text = '<ui-text id="shown" template="Gain $[gain]"></ui-text>';
    const bound = await open(SLIDER.replace('label', 'model="gain" label') + text);
    await reads(bound, `shown.textContent + shown.shadowRoot.textContent`, 'Gain 50');
    await bound.close();
    const page = await open(SLIDER + text);
    await page.evaluate(`gain.setAttribute('model', 'gain')`);
    await reads(page, `shown.textContent + shown.shadowRoot.textContent`, 'Gain 50');
    await page.close();
  });

  it('shares its engine and its store with enamel.js', async () => {
    const page = await open(SLIDER.replace('label', 'model="gain" label'));
    await showsSlider(page);
    const shared = await page.evaluate(`
      const { store, toast, Widget } = await import('/dist/enamel.js');
      return [gain instanceof Widget, store.get('gain'), toast('Saved') instanceof Widget, defined().length]`);
    expect(shared).to.eql([true, 50, true, TAGS.length]);
    const names = (await codeOf(page)).map(({ name }) => name);
    expect(new Set(names).size).to.equal(names.length);
    await page.close();
  });

  it('works from another origin', async () => {
    const page = await open(SLIDER, '');
    const code = await (await fetch('/dist/loader.js')).text();
    const headers = { 'access-control-allow-origin': '*' };
    const origin = location.origin.replace('localhost', '127.0.0.1');
    const serve = async (path) => {
      const body = await (await fetch(`/dist/${path}`)).arrayBuffer();
      const base64 = btoa(Array.from(new Uint8Array(body), (byte) => String.fromCharCode(byte)).join(''));
      await page.call('answer', `${origin}/cdn/${path}`, { base64, contentType: 'text/javascript', headers });
    };
    for (const path of ['loader.js', ...code.match(/chunks\/[\w.-]+\.js/g)]) await serve(path);
    await page.evaluate(`await import('${origin}/cdn/loader.js')`);
    await showsSlider(page);
    // The fonts are not served there.
    await page.close(/Failed to load|CORS|fetch|import/i);
  });

  it('warns of a failed download, defines the other tags, and tries again', async () => {
    // Under a path of its own, where the browser has kept no copy from another test.
    const page = await open(SLIDER, LOADER.replace('dist/', 'dist//'));
    await showsSlider(page);
    // It stays blocked under this address, as it does in a browser that remembers a failure.
    await page.call('block', '**/chunks/plot-*.js');
    await page.evaluate(
      `document.body.insertAdjacentHTML('beforeend', '<ui-plot></ui-plot><ui-button></ui-button>')`,
    );
    await reads(page, 'defined()', ['ui-button', 'ui-slider']);
    expect((await page.evaluate('return warnings')).join()).to.contain('<ui-plot> did not load');
    await reads(page, `defined().includes('ui-plot')`, true);
    await page.close(/Failed to load/);
  });
});
