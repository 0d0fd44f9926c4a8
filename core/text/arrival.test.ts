import { expect } from 'chai';
import { openPage, user } from '../../test/support/driver.js';
import { mount, pictureOf, warnings } from '../../test/support/fixture.js';
import { downloadsOf, withoutModules } from '../../test/support/offline.js';
import { eventually, untilAtRest } from '../../test/support/rest.js';
import { interFaces } from '../../themes/fonts/inter/index.js';
import { engine } from '../engine/engine.js';
import { defineFont } from '../index.js';

const { text: shaper } = engine();
const dark = (picture) => picture.where(([, green]) => green < 170);

/** Defines Inter under another name, with each of its downloads behind `before`. */
function defineInterAs(family, before) {
  const behind = (file, kind) => ({ ...file, load: () => before(kind).then(file.load) });
  const faces = interFaces.map((face) => ({
    ...behind(face, 'font'),
    atlases: face.atlases.map((atlas) => behind(atlas, 'atlas')),
  }));
  defineFont({ family, faces });
}

/** Returns a function that lets the downloads of `family` through. */
function holdInterAs(family) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  defineInterAs(family, () => held);
  return release;
}

describe('text whose font has not arrived', () => {
  it('is drawn by the browser, where the atlas will put it', async () => {
    const { box } = await mount('<div id="box" style="width:600px;--ui-font-family:Held"></div>');
    const release = holdInterAs('Held');
    box.innerHTML = `<ui-slider label="Minimum and déjà dense" value="48" default-value="1"
      style="width:600px;height:60px;--ui-font-size:24px;--ui-accent:white;--ui-control:white;--ui-border:white"></ui-slider>`;
    const halves = () =>
      Promise.all(
        [10, 450].map((x) =>
          user.screenshot({ ...box.getBoundingClientRect().toJSON(), x, width: x > 10 ? 150 : 350 }),
        ),
      );
    const before = await eventually(async () => {
      const pictures = await halves();
      for (const picture of pictures) expect(dark(picture).count).to.be.above(50);
      return pictures;
    }).finally(release);
    await untilAtRest();
    (await halves()).forEach((after, i) => {
      expect(after.differences(before[i], 60).count).to.be.above(10);
      // The fallback's letters have other shapes, so their ink starts and ends a little apart.
      for (const edge of ['left', 'right', 'top', 'bottom'])
        expect(dark(after)[edge], edge).to.be.closeTo(dark(before[i])[edge], 2);
    });
  });

  it('has the widths, baselines and ellipses that it will keep, but for kerning', async () => {
    const release = holdInterAs('Measured');
    const layout = () =>
      [11, 13, 16, 19.5, 26].flatMap((size) =>
        [
          ['Wave Type of the LFO Filter', { weight: 400 }],
          ['Wave Type of the LFO Filter', { weight: 400, tabular: true }],
          ['−12.75 dB', { weight: 400, tabular: true }],
          ['1 024 px', { weight: 700, tabular: true }],
        ].map(([text, style]) => {
          const line = shaper.shape(text, { family: 'Measured, system-ui', size, ...style });
          const cuts = Array.from({ length: 40 }, (_, i) => shaper.truncate(line, 10 + 3.1 * i).text);
          return {
            isKerned: !style.tabular,
            pending: line.run.pending,
            width: line.width,
            baseline: shaper.baselineIn(33, line),
            cuts,
          };
        }),
      );
    const before = layout();
    release();
    await untilAtRest();
    layout().forEach((after, i) => {
      expect([before[i].pending, after.pending]).to.eql([true, false]);
      expect(before[i].baseline).to.equal(after.baseline);
      // Kerning is the fallback font's until the file arrives.
      expect(before[i].width).to.be.closeTo(after.width, after.isKerned ? after.width / 100 : 0.05);
      if (!after.isKerned) expect(before[i].cuts).to.eql(after.cuts);
    });
  });

  it('gets the atlas of a script that is not listed in the code, as a label and as DOM text', async () => {
    await mount('<ui-slider label="Жук"></ui-slider><ui-button>Ωμέγα</ui-button>');
    for (const text of ['Жук', 'Ωμέγα'])
      expect(shaper.shape(text, { family: 'Enamel Inter', size: 13, weight: 400 }).run?.pending).to.equal(
        false,
      );
  });

  for (const failing of ['atlas', 'font']) {
    it(`asks again for the ${failing} after a failed download`, async () => {
      const family = `Failing-${failing}`;
      let failures = 0;
      defineInterAs(family, async (kind) => {
        if (kind === failing && failures++ === 0) throw new Error('offline');
      });
      const { slider } = await mount(
        `<ui-slider id="slider" label="Gain" style="--ui-font-family:${family}"></ui-slider>`,
      );
      expect(warnings.join()).to.contain(`the font "${family}" did not load`);
      const standIn = await pictureOf(slider);
      const { loaded } = await mount('<ui-slider id="loaded" label="Gain"></ui-slider>');
      const expected = await pictureOf(loaded);
      expect(dark(standIn).count).to.be.closeTo(dark(expected).count, 60);
      loaded.replaceWith(slider);
      await eventually(async () => {
        slider.requestDraw();
        expect((await pictureOf(slider)).differences(expected).count).to.equal(0);
      });
      expect(failures).to.equal(2);
    });
  }

  it('stays readable if the font file is no font, which is tried once and then leaves no face', async () => {
    const load = async () => ({ default: 'data:font/woff2;base64,AAAAAAAA' });
    defineFont({ family: 'Broken', faces: interFaces.map((face) => ({ ...face, load })) });
    const attempts = () => performance.getEntriesByName('Enamel: the font "Broken"', 'mark').length;
    const { slider } = await mount(
      '<ui-slider id="slider" label="Gain" style="--ui-font-family:Broken"></ui-slider>',
    );
    expect([...document.fonts].filter(({ family }) => family.includes('Broken')).length).to.equal(0);
    expect(warnings.join()).to.contain('the font "Broken" has a broken file');
    const before = attempts();
    slider.label = 'Level';
    await untilAtRest();
    expect(before).to.be.above(0);
    expect(attempts()).to.equal(before);
    expect(dark(await pictureOf(slider)).count).to.be.above(20);
  });
});

describe('a page whose font files never come', () => {
  const WIDGETS = `<style>body { margin: 0; display: grid; grid: auto-flow / 320px 320px; align-items: start; --ui-accent: #fff; --ui-control: #fff; --ui-border: #fff }</style>
    <div><ui-button>Save Two Versions</ui-button><ui-button>1,024 files</ui-button></div>
    <div><ui-checkbox>Wrap (every) line</ui-checkbox><ui-switch>Away</ui-switch></div>
    <ui-radio-group value="a"><ui-radio value="a">Left</ui-radio><ui-radio value="b">Right</ui-radio></ui-radio-group>
    <ui-text style="width:190px">Text that is long enough to wrap onto several lines, each of which must keep its words.</ui-text>
    <ui-text lines="1" style="width:150px">One line that ends in an ellipsis</ui-text>
    <ui-number value="1234.5" style="width:fit-content"></ui-number>
    <div><ui-text-input label="Name" value="Typed text"></ui-text-input></div>
    <div><ui-select label="Wave"><ui-option>Triangle</ui-option></ui-select></div>
    <div><ui-color label="Tint" value="#ffffff"></ui-color></div>
    <div><ui-number-input label="Count" value="12"></ui-number-input><ui-slider label="Gain"></ui-slider></div>
    <ui-folder label="Folder" open></ui-folder>
    <ui-table id="table" style="height:70px"></ui-table><ui-plot id="plot" style="height:120px"></ui-plot>`;

  /** The box of every element and of every line of text, and the boxes in which text should show. */
  function readLayout() {
    const round = ({ x, y, width, height }) =>
      [x, y, width, height].map((edge) => Math.round(edge * 8) / 8).join(' ');
    const range = new Range();
    const boxes = [...document.querySelectorAll('body *')].flatMap((element) => {
      range.selectNodeContents(element);
      return [element.getBoundingClientRect(), ...range.getClientRects()].map(
        (box) => `${element.localName} ${round(box)}`,
      );
    });
    const labelled = [...document.querySelectorAll('body :not(div, style, ui-option)')];
    return {
      boxes,
      labelled: labelled.map((element) => ({
        name: element.localName,
        ...element.getBoundingClientRect().toJSON(),
      })),
    };
  }

  async function look(missing) {
    const page = await openPage('', { kit: false, head: withoutModules(missing) });
    await page.evaluate(`await import('/dist/enamel.js');
      document.body.innerHTML = ${JSON.stringify(WIDGETS)};
      Object.assign(table, { columns: [{ key: 'name', label: 'Name' }], rows: [{ id: 1, name: 'First row' }] });
      plot.data = [[0, 1, 2], [5, 7, 6]];`);
    await page.settle();
    const faces = await page.evaluate(`return document.fonts.size`);
    const files = await downloadsOf(page, /-[47]00-/);
    const seen = { files, ...(await page.evaluate(readLayout)), picture: await page.screenshot(), faces };
    await page.close(/did not load/);
    return seen;
  }

  it('shows the text of every widget, in the layout that it has with them', async () => {
    const loaded = await look([]);
    const without = await look(loaded.files);
    expect(without.faces).to.equal(1);
    expect(loaded.faces).to.be.above(1);
    const moved = without.boxes.flatMap((box, i) =>
      box === loaded.boxes[i] ? [] : `${box} to ${loaded.boxes[i]}`,
    );
    expect(moved, moved.join('; ')).to.eql([]);
    expect(without.boxes).to.have.length(loaded.boxes.length);
    for (const { name, left, right, top, bottom } of loaded.labelled) {
      const ink = ({ picture }) =>
        picture.where(([, green], x, y) => green < 200 && x >= left && x < right && y >= top && y < bottom)
          .count;
      expect(ink(loaded), name).to.be.above(20);
      expect(ink(without) / ink(loaded), name).to.be.within(0.6, 1.6);
    }
  });
});
