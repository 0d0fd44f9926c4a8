import { expect } from 'chai';
import '../components/index.js';
import { user } from './support/driver.js';
import { at, mount, pictureOf, recordEvents } from './support/fixture.js';
import { eventually, untilAtRest } from './support/rest.js';

/** Each with the direction in which it is dragged. */
const CONTROLS = {
  slider: ['<ui-slider id="control"></ui-slider>', 'x'],
  'precision slider': ['<ui-slider id="control" precision="0.1"></ui-slider>', 'x'],
  fader: ['<ui-slider id="control" orientation="vertical"></ui-slider>', 'y'],
  range: ['<ui-range id="control" value="30 70"></ui-range>', 'x'],
  'number input': ['<ui-number-input id="control" value="5"></ui-number-input>', 'x'],
  vector: ['<ui-vector id="control" value="1 2 3"></ui-vector>', 'x'],
  knob: ['<ui-knob id="control"></ui-knob>', 'y'],
  pad: ['<ui-pad id="control"></ui-pad>', 'y'],
  curve: ['<ui-curve id="control" value="0 0, 1 0"></ui-curve>', 'y'],
  'inline colour': ['<ui-color id="control" inline value="teal"></ui-color>', 'y'],
};
const REST = { pause: 450 };

/** A pane that scrolls along `axes`, with a control in view. */
async function inPane(markup, axes, style = '') {
  const [width, height] = ['x', 'y'].map((axis) => (axes.includes(axis) ? '2000px' : 'auto'));
  const found = await mount(`<div id="pane" style="width: 600px; height: 560px; overflow: auto; ${style}">
    <div style="width: ${width}; height: ${height}; padding: 130px; box-sizing: border-box">${markup}</div></div>`);
  const heard = [];
  for (const type of ['input', 'change', 'ui-revert'])
    found.pane.addEventListener(type, () => heard.push(type));
  return { ...found, heard };
}

/** The steps of a finger that goes left or up. It slows down before it lifts, so that nothing flies on. */
function stroke(from, axis) {
  const steps = [10, 20, 40, 60, 61].map((distance) => ({ ...from, [axis]: from[axis] - distance }));
  return [...steps.slice(0, -1), { pause: 60 }, steps.at(-1)];
}

const swipe = (from, axis, ...before) => user.call('touch', [[from, ...before, ...stroke(from, axis)]]);
const scrolled = (pane, axis) => (axis === 'x' ? pane.scrollLeft : pane.scrollTop);

describe('a swipe', () => {
  for (const [name, [markup, own]] of Object.entries(CONTROLS)) {
    it(`scrolls past the ${name} either way, and drags it after a rest`, async () => {
      const { pane, control, heard } = await inPane(markup, 'xy');
      const before = String(control.value);
      for (const axis of ['y', 'x']) {
        await swipe(at(control), axis);
        await eventually(() => expect(scrolled(pane, axis), axis).to.be.above(20));
        await untilAtRest();
      }
      expect([heard, String(control.value), control.matches(':focus-within')]).to.eql([[], before, false]);

      const place = [pane.scrollLeft, pane.scrollTop];
      await swipe(at(control), own, REST);
      await eventually(() => expect(heard.at(-1)).to.equal('change'));
      expect(String(control.value)).not.to.equal(before);
      expect([pane.scrollLeft, pane.scrollTop, control.matches(':focus-within')]).to.eql([...place, true]);
    });

    it(`drags the ${name} at once where nothing scrolls its way`, async () => {
      const { pane, control, heard } = await inPane(markup, own === 'x' ? 'y' : 'x');
      await swipe(at(control), own);
      await eventually(() => expect(heard.at(-1)).to.equal('change'));
      expect([pane.scrollLeft, pane.scrollTop]).to.eql([0, 0]);
    });
  }

  it('across a slider changes nothing, also where nothing scrolls', async () => {
    const { control, heard } = await inPane(CONTROLS.slider[0], '');
    const before = await pictureOf(control);
    await swipe(at(control, 0.2), 'y');
    expect(heard).to.eql([]);
    expect((await pictureOf(control)).differences(before).count).to.equal(0);
  });

  it('goes to the control at once under touch-action: none', async () => {
    const { pane, control } = await inPane(CONTROLS.fader[0], 'xy', 'touch-action: none');
    await swipe(at(control), 'y');
    expect([control.value > 50, pane.scrollTop]).to.eql([true, 0]);
  });

  it('drags a knob in a dialog, over a page that scrolls', async () => {
    const { control, dialog } = await mount(
      `<div style="height: 3000px"></div><ui-dialog id="dialog" label="Gain">${CONTROLS.knob[0]}</ui-dialog>`,
    );
    dialog.showModal();
    await untilAtRest();
    await swipe(at(control), 'y');
    expect([control.value > 50, scrollY]).to.eql([true, 0]);
  });

  it('does nothing to a control that is disabled while the finger rests', async () => {
    const { control, heard } = await inPane(CONTROLS.fader[0], 'y');
    control.addEventListener('pointerdown', () => setTimeout(() => (control.disabled = true)));
    await swipe(at(control, 0.5, 0.8), 'y', REST);
    expect([heard, control.value]).to.eql([[], 50]);
  });

  it('with two fingers is a pinch, and no drag', async () => {
    const { control, heard } = await inPane(CONTROLS.slider[0], 'y', 'touch-action: pan-x pan-y');
    const fingers = (apart) => [-1, 1].map((side, id) => ({ ...at(control, 0.5, 0.5, side * apart), id }));
    await user.call('touch', [[20, 30, 40, 50].map(fingers)]);
    expect(heard).to.eql([]);
  });
});

describe('a tap', () => {
  it('sets a fader and adds a point to a curve, in a pane that scrolls', async () => {
    const { control, curve } = await inPane(`${CONTROLS.fader[0]}<ui-curve id="curve"></ui-curve>`, 'xy');
    await user.swipe(at(control, 0.5, 0.25));
    await user.swipe(at(curve, 0.2, 0.4));
    await eventually(() => expect([control.value, curve.value.length]).to.eql([75, 3]));
  });

  it('that stops a fling changes nothing', async () => {
    const { pane, heard } = await inPane(
      '<ui-slider style="display: block; height: 20000px"></ui-slider>',
      'y',
    );
    const place = (y) => ({ x: 200, y });
    await user.call('flingAndTap', [460, 420, 380, 330, 280, 230].map(place), place(300));
    await untilAtRest();
    expect(pane.scrollTop).to.be.above(260);
    expect(heard).to.eql([]);
  });
});

describe('a rest on a control inside a context menu', () => {
  it('drags it, and opens no menu after a small move', async () => {
    const { control, menu } = await inPane(
      `<div id="area">${CONTROLS.fader[0]}</div><ui-menu id="menu" for="area" trigger="contextmenu"><ui-menu-item>Reset</ui-menu-item></ui-menu>`,
      'y',
    );
    const from = at(control);
    await user.call('touch', [
      [from, { pause: 600 }, { ...from, y: from.y - 30 }, { ...from, y: from.y - 8 }],
    ]);
    await untilAtRest();
    expect([control.value > 50, menu.open]).to.eql([true, false]);
    await user.call('touch', [[at(control), { pause: 600 }]]);
    await eventually(() => expect(menu.open).to.equal(true));
  });
});

describe("a wide table's header", () => {
  it('scrolls with a swipe, and resizes a column after a rest on its edge', async () => {
    const { table } = await mount('<ui-table id="table" style="width: 300px; height: 150px"></ui-table>');
    table.columns = [...'abcd'].map((key) => ({ key, label: key, width: 200 }));
    table.rows = [{ id: 1 }];
    await untilAtRest();
    const resizes = recordEvents(table, ['ui-column-resize']);
    const scroller = table.shadowRoot.querySelector('[role=grid]');
    await swipe(at(table, 0, 0, 200, 12), 'x', REST);
    expect([resizes.length, scroller.scrollLeft]).to.eql([1, 0]);
    await untilAtRest();
    await swipe(at(table, 0, 0, 139, 12), 'x');
    await eventually(() => expect(scroller.scrollLeft).to.be.above(20));
    expect(resizes.length).to.equal(1);
  });
});

describe('a plot', () => {
  it('keeps the cursor of a tap, and its view, through a swipe that scrolls', async () => {
    const { pane, plot } = await inPane(
      '<ui-plot id="plot" style="width: 300px; height: 200px"></ui-plot>',
      'y',
    );
    plot.data = [
      [0, 1, 2, 3, 4],
      [5, 6, 7, 8, 9],
    ];
    plot.view = { from: 1, to: 3 };
    await untilAtRest();
    await user.swipe(at(plot, 0.55));
    const { cursor } = plot;
    expect(cursor).to.be.within(1.5, 2.5);
    const from = at(plot, 0.9);
    await user.call('touch', [[from, { x: from.x - 3, y: from.y - 2 }, ...stroke(from, 'y')]]);
    await eventually(() => expect(pane.scrollTop).to.be.above(20));
    expect([plot.cursor, plot.view]).to.eql([cursor, { from: 1, to: 3 }]);
  });
});

describe('what has nothing to scroll', () => {
  const FITTING = {
    inspector: '<ui-inspector id="control" label="Light"><ui-slider label="Gain"></ui-slider></ui-inspector>',
    'scroll area': '<ui-scroll id="control" style="height: 99px">Text</ui-scroll>',
    'text area': '<ui-text-input id="control" multiline value="Text"></ui-text-input>',
    menu: '<ui-menu id="control"><ui-menu-item>One</ui-menu-item><ui-menu-item>Two</ui-menu-item></ui-menu>',
    table: '<ui-table id="control" style="height: 99px"></ui-table>',
    tree: '<ui-tree id="control" style="height: 99px"></ui-tree>',
    'pane group':
      '<ui-pane-group id="control" style="height: 99px"><ui-pane label="One">Text</ui-pane></ui-pane-group>',
  };
  for (const [name, markup] of Object.entries(FITTING))
    it(`passes on a swipe and the wheel: ${name}`, async () => {
      const { pane, control, heard } = await inPane(markup, 'y');
      await swipe(at(control, 0.5, 0.7), 'y');
      await eventually(() => expect(pane.scrollTop).to.be.above(20));
      await untilAtRest();
      const afterSwipe = pane.scrollTop;
      await user.move(at(control, 0.5, 0.7));
      await user.wheelDown(100);
      await eventually(() => expect(pane.scrollTop).to.be.above(afterSwipe + 50));
      expect(heard).to.eql([]);
    });
});
