import { expect } from 'chai';
import { commitEdits, immediate, undoHistory } from '../../components/index.js';
import { user } from '../support/driver.js';
import { CONTROLS, createControl, scene } from '../support/edit-suite.js';
import { at, mount, pictureOf, recordEvents } from '../support/fixture.js';
import { catchErrors, eventually, sleep, untilAtRest } from '../support/rest.js';
import { hintOf } from '../support/slider.js';

let panel, edits;
afterEach(() => [panel, edits].forEach((each) => each?.dispose()));

/** An inspector of `objects`, with an undo history. `choose` shows others. */
async function show(objects, options) {
  const elements = await mount(scene('<ui-inspector id="host" open></ui-inspector>'));
  panel = immediate(elements.host, (ui) => ui.inspectAll(objects, options));
  edits = undoHistory(elements.form);
  const choose = (others) => {
    objects = others;
    panel.refresh();
    return untilAtRest();
  };
  await untilAtRest();
  return { ...elements, rows: elements.host.children, choose };
}

async function type(control, text, ...keys) {
  control.focus();
  await user.press('F2', 'Control+a', 'Backspace');
  if (text) await user.type(text);
  await user.press(...keys);
  await untilAtRest();
}

describe('a mixed control', () => {
  for (const spec of CONTROLS) {
    const values = [spec.first, spec.other ?? spec.picked];
    const objectsOf = () => structuredClone(values).map((field) => ({ field }));

    it(`ui-${spec.tag} looks mixed, and says so`, async () => {
      const { form } = await mount(scene(''));
      const control = form.appendChild(createControl(spec));
      const plain = await pictureOf(control);
      control.mixed = true;
      expect((await pictureOf(control)).differences(plain).count).to.be.above(15);
      expect(control.outerHTML.replace(' mixed=""', '') + control.shadowRoot.innerHTML).to.match(/mixed/i);
    });

    for (const way of ['drag', 'type'].filter((each) => spec[each])) {
      it(`ui-${spec.tag} gives each object its own value back for Escape after a ${way}`, async () => {
        const objects = objectsOf();
        const [control] = (await show(objects, { field: spec.options })).rows;
        const seen = [];
        control.addEventListener('ui-revert', () => seen.push(control.mixed));
        await spec[way](control);
        if (way === 'drag' || spec.isLive) expect(objects).to.not.eql(objectsOf());
        await user.press('Escape');
        if (way === 'drag') await user.up();
        await untilAtRest();
        expect([objects, control.mixed, edits.canUndo]).to.eql([objectsOf(), true, false]);
        expect(seen).to.eql(way === 'drag' || spec.isLive ? [true] : []);
      });
    }

    it(`ui-${spec.tag} gives all objects one value, and undo each its own`, async () => {
      const objects = objectsOf();
      const [control] = (await show(objects, { field: spec.options })).rows;
      await (spec.type ?? spec.pick)(control);
      commitEdits();
      await untilAtRest();
      expect([objects[0].field, control.mixed]).to.eql([objects[1].field, false]);
      await user.press('Control+z');
      expect([objects, control.mixed]).to.eql([objectsOf(), true]);
    });
  }

  for (const tag of ['ui-slider', 'ui-range']) {
    it(`${tag} has changed nothing after a double click and Escape, and commits a single click`, async () => {
      const { control } = await mount(`<${tag} id="control" mixed></${tag}>`);
      const [first, log] = [control.value, recordEvents(control, ['change'])];
      await user.doubleClick(at(control, 0.8));
      await user.press('Escape');
      await sleep(600);
      expect([control.mixed, control.value, log]).to.eql([true, first, []]);
      await user.click(at(control, 0.6));
      await user.press('Escape');
      expect([control.mixed, control.value, log]).to.eql([true, first, []]);
      await user.click(at(control, 0.3));
      await eventually(() => expect([control.mixed, log.length]).to.eql([false, 1]));
    });
  }

  it("in the app's own panel is mixed again after undo, which fires no value", async () => {
    const { form, vector } = await mount(scene('<ui-vector id="vector" value="1 2"></ui-vector>'));
    edits = undoHistory(form);
    vector.mixedParts = [true, false];
    await type(vector, '4', 'Enter');
    const log = recordEvents(vector, ['input', 'change', 'ui-revert']);
    await user.press('Control+z');
    expect([vector.mixedParts, log]).to.eql([[true, false], ['ui-revert 1,2']]);
  });
});

describe('ui.inspectAll', () => {
  it('applies += to each own value, in a number input, a slider and a part', async () => {
    const objects = [
      { mass: 1, gain: 0.2, at: { x: 1, y: 5 } },
      { mass: 10, gain: 0.9, at: { x: 3, y: 6 } },
    ];
    const { rows } = await show(objects, { gain: { min: 0, max: 1 } });
    for (const [i, text] of ['+=1', '*=2', '-=1'].entries()) await type(rows[i], text, 'Enter');
    expect(objects).to.eql([
      { mass: 2, gain: 0.4, at: { x: 0, y: 5 } },
      { mass: 11, gain: 1, at: { x: 2, y: 6 } },
    ]);
    expect([...rows].map(({ mixed }) => mixed)).to.eql([true, true, true]);
  });

  it('keeps the own ratio of each object while it is locked', async () => {
    const objects = [{ size: [1, 1] }, { size: [2, 4] }];
    const { rows } = await show(objects, { size: { linked: true } });
    await type(rows[0], '3', 'Enter');
    expect(objects).to.eql([{ size: [3, 3] }, { size: [3, 6] }]);
  });

  it("leaves each object's other end or axis alone", async () => {
    const objects = [
      { span: [10, 20], spot: [0.1, 0.2] },
      { span: [40, 90], spot: [-0.5, 0.7] },
    ];
    const { rows } = await show(objects, { span: { control: 'range' }, spot: { control: 'pad' } });
    await user.drag(at(rows[0], 0.9), at(rows[0], 1.2));
    rows[1].focus();
    await user.press('ArrowUp');
    expect(objects).to.eql([
      { span: [10, 100], spot: [0.1, 0.22] },
      { span: [40, 100], spot: [-0.5, 0.22] },
    ]);
  });

  it('is mixed again when typed text is deleted', async () => {
    const objects = [{ name: 'a' }, { name: 'b' }];
    const [input] = (await show(objects)).rows;
    input.focus();
    await user.press('x', 'Backspace', 'Tab');
    expect([objects, input.mixed, edits.canUndo]).to.eql([[{ name: 'a' }, { name: 'b' }], true, false]);
  });

  it('catches up with a refresh before a key that comes in the same frame', async () => {
    const [a, b] = [{ x: 1 }, { x: 5 }];
    const { rows, choose } = await show([a]);
    choose([b]);
    rows[0].dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowUp', bubbles: true }));
    expect([a.x, b.x]).to.eql([1, 6]);
  });

  it('shows what the objects share, changes a shared object once, and calls each function', async () => {
    const material = { rough: 1 };
    const calls = [];
    const ping = function () {
      calls.push(this.id);
    };
    const { rows } = await show(
      [
        { id: 1, material, ping, own: 1, odd: 1 },
        { id: 2, material, ping, odd: 'a' },
      ],
      { id: false },
    );
    expect([...rows].map((row) => row.label ?? row.textContent)).to.eql(['material', 'ping']);
    await type(rows[0].firstElementChild, '+=1', 'Enter');
    await user.click(at(rows[1]));
    await untilAtRest();
    expect([material.rough, calls]).to.eql([2, [1, 2]]);
  });

  it("adds an option to each object's own list", async () => {
    const objects = [{ tags: ['a', 'unlisted'] }, { tags: ['b'] }];
    const { rows } = await show(objects, { tags: { choices: ['a', 'b', 'c'], multiple: true } });
    rows[0].showPicker();
    await user.press('End', 'Space');
    expect(objects).to.eql([{ tags: ['a', 'c', 'unlisted'] }, { tags: ['b', 'c'] }]);
  });

  it('names what is no list of objects', async () => {
    const errors = await catchErrors(async () => (await show({ a: 1 })).choose([{}, null]));
    expect(errors).to.eql([
      'inspectAll() needs a list of objects, not one object',
      'inspectAll() needs objects, but at index 1 is null',
    ]);
  });
});

describe('a bound row', () => {
  for (const [text, stored] of [
    ['50', 50],
    ['1+', 1],
  ]) {
    it(`keeps "${text}" from the object that a press on a canvas chooses`, async () => {
      const [a, b] = [{ x: 1 }, { x: 2 }];
      const { rows, canvas, choose } = await show([a]);
      canvas.addEventListener('pointerdown', () => choose([b]));
      await type(rows[0], text);
      await user.click(at(canvas));
      await untilAtRest();
      expect([a.x, b.x, rows[0].value, rows[0].shadowRoot.querySelector('input')]).to.eql([
        stored,
        2,
        2,
        null,
      ]);
    });
  }

  it('commits when the next object has no such row, and undo mends the first object', async () => {
    const [a, b] = [{ x: 1 }, { y: 2 }];
    const { rows, choose } = await show([a]);
    await type(rows[0], '50');
    await choose([b]);
    expect([a.x, edits.undoLabel, edits.undo(), a, b]).to.eql([50, 'x', true, { x: 1 }, { y: 2 }]);
  });

  it('gets its exact value back from a double click and from a drag that returns', async () => {
    const object = { gain: 0.123456 };
    const [slider] = (await show([object], { gain: { min: 0, max: 1, step: 0.1 } })).rows;
    await user.doubleClick(at(slider, 0.9));
    await user.press('Escape');
    await user.drag(at(slider, 0.9), at(slider, 0.405));
    expect([object.gain, edits.canUndo]).to.eql([0.123456, false]);
  });

  it('shows Infinity and NaN, and changes only the part that is stepped', async () => {
    const object = { v: { x: Infinity, y: NaN, z: 7 }, far: -Infinity, pad: [Infinity, 0] };
    const { rows } = await show([object], { pad: { control: 'pad', step: 0.5 } });
    const parts = [...rows[0].shadowRoot.querySelectorAll('[role=spinbutton]')];
    expect([...parts, rows[1]].map((each) => each.ariaValueText)).to.eql([
      'Infinity',
      'NaN',
      null,
      '-Infinity',
    ]);
    for (const each of [parts[2], rows[2]]) {
      each.focus();
      await user.press('ArrowUp');
    }
    expect(object).to.eql({ v: { x: Infinity, y: NaN, z: 8 }, far: -Infinity, pad: [Infinity, 0.5] });
  });

  it('writes nothing for an emptied number, and shows the old one', async () => {
    const object = { x: 3, v: [4, 5] };
    const { rows } = await show([object]);
    for (const row of rows) await type(row, '', 'Enter');
    expect([object, rows[0].value, rows[1].value, edits.canUndo]).to.eql([
      { x: 3, v: [4, 5] },
      3,
      [4, 5],
      false,
    ]);
  });

  it('keeps its control while the text passes through a colour', async () => {
    const object = { note: '' };
    const { rows } = await show([object]);
    rows[0].focus();
    for (const letter of '#123 ok') {
      await user.type(letter);
      await untilAtRest();
    }
    expect([object.note, rows[0].localName]).to.eql(['#123 ok', 'ui-text-input']);
  });

  it('keeps line breaks, of either kind', async () => {
    const object = { unix: 'a\nb', windows: 'a\r\nb' };
    for (const row of (await show([object])).rows) {
      row.focus();
      await user.press('Control+End', 'c');
    }
    expect(object).to.eql({ unix: 'a\nbc', windows: 'a\r\nbc' });
  });

  it('shows the error of a nested getter in its own row alone', async () => {
    const broken = Object.defineProperty({ y: 1 }, 'x', { enumerable: true, get: () => null.missing });
    const { host } = await show([
      { list: [Object.defineProperty({}, 'name', { get: () => null.missing })], broken, after: 2 },
    ]);
    const shown = [...host.querySelectorAll(':not(ui-folder)')].map(
      ({ label, value }) => `${label} ${value}`,
    );
    expect(shown.join()).to.match(/^y 1,x TypeError.*,after 2$/);
  });

  it('keeps text that fails its pattern from the object, says why, and drops it for Escape', async () => {
    const object = { code: 'ab' };
    const [input] = (await show([object], { code: { pattern: '[a-z]+' } })).rows;
    input.focus();
    await user.press('End', 'c', '1', 'Enter');
    await eventually(() => expect(hintOf(input)).to.equal(input.validationMessage));
    expect([object.code, input.value, commitEdits()]).to.eql(['ab', 'abc1', false]);
    await user.press('Escape');
    expect([object.code, input.value, commitEdits(), edits.canUndo]).to.eql(['ab', 'ab', true, false]);
  });

  it('follows an object that the app replaces with a copy at each change', async () => {
    const { form, host } = await mount(scene('<div id="host"></div>'));
    let state = { gain: 10, name: 'a' };
    panel = immediate(host, (ui) => {
      if (ui.slider(state, 'gain').changed) state = { ...state };
      if (ui.textInput(state, 'name').attr('multiline', true).changed) state = { ...state };
    });
    edits = undoHistory(form);
    const [slider, input] = host.children;
    await untilAtRest();
    await user.down(at(slider, 0.5));
    await untilAtRest();
    await user.move(at(slider, 1.2), 2);
    await user.up();
    input.focus();
    for (const key of ['End', 'b', 'c']) {
      await user.press(key);
      await untilAtRest();
    }
    expect(state).to.eql({ gain: 100, name: 'abc' });
    while (edits.undo()) await untilAtRest();
    expect(state).to.eql({ gain: 10, name: 'a' });
  });

  it('takes a drag back through a setter that acts later', async () => {
    let held = 10;
    const object = Object.defineProperty({}, 'gain', {
      enumerable: true,
      get: () => held,
      set: (to) => queueMicrotask(() => (held = to)),
    });
    const [slider] = (await show([object], { gain: { min: 0, max: 100 } })).rows;
    await user.down(at(slider, 0.9));
    await user.press('Escape');
    await user.up();
    expect(held).to.equal(10);
  });

  it('undoes a held key whole, though its repeats change different channels', async () => {
    const object = { color: { r: 1, g: 0, b: 0 } };
    const [picker] = (await show([object], { color: { inline: true } })).rows;
    const hue = picker.shadowRoot.querySelector('.pad-hue');
    for (const repeat of [false, true, true, true, true])
      hue.dispatchEvent(
        new KeyboardEvent('keydown', { key: 'PageUp', repeat, bubbles: true, composed: true }),
      );
    const last = { ...object.color };
    expect([last.r, edits.undo(), object.color, edits.canUndo]).to.eql([
      0,
      true,
      { r: 1, g: 0, b: 0 },
      false,
    ]);
    expect([edits.redo(), object.color]).to.eql([true, last]);
  });

  it('goes on typing while its object corrects the text', async () => {
    let name = 'A';
    const object = Object.defineProperty({}, 'name', {
      enumerable: true,
      get: () => name,
      set: (to) => (name = to.toUpperCase()),
    });
    const [input] = (await show([object])).rows;
    input.focus();
    for (const key of ['End', 'b', 'c', 'Enter']) {
      await user.press(key);
      await untilAtRest();
    }
    expect([name, edits.undo(), name, edits.canUndo]).to.eql(['ABC', true, 'A', false]);
  });
});
