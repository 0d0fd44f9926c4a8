import { expect } from 'chai';
import { countCalls, LAYOUT_READS } from '../../test/support/calls.js';
import { engine } from '../../test/support/driver.js';
import { canvases, mount } from '../../test/support/fixture.js';
import { untilAtRest } from '../../test/support/rest.js';
import { SceneNode } from '../scene/node.js';

const CELLS = [
  '<ui-text>Row</ui-text>',
  '<ui-slider label="Level"></ui-slider>',
  '<ui-checkbox>On</ui-checkbox>',
  '<ui-button>Go</ui-button>',
  '<ui-number value="5"></ui-number>',
];
const STYLE = `<style>
  #grid { display: grid; grid: auto-flow 28px / repeat(5, 120px); padding-bottom: 100px }
  .lit { --ui-accent: red; border-radius: 3px }
</style>`;

/** Each takes the page's elements, and a function that finds the widget so many from the end. */
const CHANGES = {
  'setting a value': (_, widget) => (widget(49).value = 7),
  'changing a label': (_, widget) => (widget(50).firstChild.data = 'Other'),
  'toggling a class': (_, widget) => widget(49).classList.add('lit'),
  'toggling a class on a cell': ({ grid }) => grid.children[grid.children.length - 44].classList.add('lit'),
  'disabling one': (_, widget) => (widget(47).disabled = true),
  'hiding the last': ({ grid }) => (grid.lastChild.hidden = true),
  'adding one': ({ grid }) => grid.insertAdjacentHTML('beforeend', CELLS[1]),
  'removing one': ({ grid }) => grid.lastChild.remove(),
  'swapping two': ({ grid }) =>
    grid.children[grid.children.length - 30].after(grid.children[grid.children.length - 31]),
  'changing text elsewhere': ({ outside }) => (outside.firstChild.data = 'Changed'),
  'changing a class elsewhere': ({ outside }) => outside.classList.add('lit'),
  'adding an element elsewhere': ({ outside }) => outside.append(document.createElement('b')),
};

async function costsAmong(count, wrap) {
  const cells = Array.from({ length: count }, (_, i) => wrap(CELLS[i % CELLS.length]));
  const page = await mount(
    `${STYLE}<p id="outside">Text</p><ui-stage id="grid">${cells.join('')}</ui-stage>`,
  );
  const widgets = page.grid.querySelectorAll(':not(div)');
  scrollTo(0, 1e6);
  await untilAtRest();
  expect(canvases()).to.have.length(1);
  const costs = {};
  for (const [name, change] of Object.entries(CHANGES)) {
    const calls = await countCalls([...LAYOUT_READS, [SceneNode.prototype, 'redraw']], () => {
      change(page, (fromEnd) => widgets[count - fromEnd]);
      return untilAtRest();
    });
    const tally = (method) => calls.filter((each) => each === method).length;
    costs[name] = {
      styles: tally('getComputedStyle'),
      boxes: tally('getBoundingClientRect'),
      draws: tally('redraw'),
    };
  }
  return costs;
}

describe('one change', () => {
  const wrappings = { 'a stage': (cell) => cell, 'rows of plain wrappers': (cell) => `<div>${cell}</div>` };
  for (const [name, wrap] of Object.entries(wrappings)) {
    it(`costs the same among 100 widgets and among 5,000, in ${name}`, async () => {
      // New tokens cost a reading the first time.
      await costsAmong(100, wrap);
      const [few, many] = [await costsAmong(100, wrap), await costsAmong(5000, wrap)];
      for (const change of Object.keys(CHANGES)) {
        const { styles, draws, boxes } = few[change];
        expect(many[change], change).to.include({ styles, draws });
        // A surface that is taller than the window is also asked where it is.
        expect(many[change].boxes, change).to.be.at.most(boxes + 4);
        expect(many[change].draws, change).to.be.at.most(2);
      }
      expect(many['setting a value']).to.eql({ styles: 0, boxes: 0, draws: 1 });
      // WebKitGTK rounds its advances, so there text is always measured.
      if (engine !== 'webkit') expect(many['changing a label']).to.eql({ styles: 0, boxes: 0, draws: 1 });
    });
  }
});

describe('a change to many', () => {
  const grid = (count) =>
    `${STYLE}<ui-stage id="grid">${CELLS.join('').repeat(count / CELLS.length)}</ui-stage>`;

  it('reads the tokens once for all that have the same', async function () {
    const readsAmong = async (count) => {
      const { grid: stage } = await mount(grid(count));
      const calls = await countCalls([[window, 'getComputedStyle']], () => {
        stage.style.setProperty('--ui-accent', `rgb(${count} 0 0)`);
        return untilAtRest();
      });
      return calls.length;
    };
    // Without style queries, each widget's own probe reports the change.
    const { query } = await mount(
      '<style>@container style(--a: 1) { b { order: 1 } }</style><p style="--a:1"><b id="query">',
    );
    if (getComputedStyle(query).order !== '1') this.skip();
    expect(await readsAmong(200)).to.equal(await readsAmong(50));
  });

  it('measures no text for a new width', async () => {
    const { grid: stage } = await mount(grid(50));
    const calls = await countCalls(
      [
        [Range.prototype, 'getClientRects'],
        [SceneNode.prototype, 'redraw'],
      ],
      () => {
        stage.style.gridTemplateColumns = 'repeat(5, 130px)';
        return untilAtRest();
      },
    );
    expect(calls.filter((name) => name === 'redraw')).to.have.length(50);
    if (engine !== 'webkit') expect(calls).not.to.include('getClientRects');
  });
});
