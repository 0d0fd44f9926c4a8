import { expect } from 'chai';
import { commitEdits, immediate, undoHistory } from '../../components/index.js';
import { user } from '../support/driver.js';
import { scene } from '../support/edit-suite.js';
import { at, mount } from '../support/fixture.js';
import { fc, forAllInTurn } from '../support/property.js';
import { untilAtRest } from '../support/rest.js';

const firstObjects = () => [
  { mass: 1.5, gain: 0.123456, name: 'Key', tint: '#ff0000', size: [1, 1], on: true },
  { mass: 4, gain: 0.8, name: 'Fill', tint: '#0000ff', size: [2, 4], on: true },
  { mass: 4, gain: 0.5, name: 'Rim', tint: '#0000ff', size: [2, 3], on: false },
];
const OPTIONS = { gain: { min: 0, max: 1, step: 0.01 }, size: { linkable: true } };
const KEYS = Object.keys(firstObjects()[0]);

const row = fc.constantFrom(...KEYS.slice(0, -1));
const selection = fc.subarray([0, 1, 2], { minLength: 1 });
const beginning = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.tuple(
      fc.constant('type'),
      row,
      fc.constantFrom('0.25', '+=1', '*=2', '1+', 'lime', '#123', ''),
    ),
  },
  {
    weight: 2,
    arbitrary: fc.tuple(
      fc.constant('drag'),
      fc.constantFrom('mass', 'gain', 'size'),
      fc.constantFrom(0.45, 0.8),
    ),
  },
  fc.tuple(
    fc.constant('press'),
    fc.constantFrom('mass', 'gain', 'size', 'on'),
    fc.constantFrom('ArrowUp', 'Space'),
  ),
);
const interruption = fc.oneof(
  fc.tuple(fc.constant('key'), fc.constantFrom('Escape', 'Enter', 'Tab', 'F8')),
  fc.tuple(fc.constantFrom('choose', 'click'), selection),
  fc.tuple(fc.constantFrom('disable', 'hide', 'reset', 'undo', 'lock')),
);
const rounds = fc.array(fc.tuple(selection, beginning, interruption), { minLength: 6, maxLength: 6 });

describe('random edits of several objects', () => {
  it('store what they show, touch no other object, and can all be undone', async function () {
    this.timeout(240_000);
    await forAllInTurn(rounds, play, 12);
  });
});

async function play(steps) {
  const { form, host, canvas } = await mount(scene('<ui-inspector id="host" open></ui-inspector>'));
  const objects = firstObjects();
  let chosen = objects;
  const panel = immediate(host, (ui) => ui.inspectAll(chosen, OPTIONS));
  const edits = undoHistory(form);
  const controlOf = (key) => host.children[KEYS.indexOf(key)];
  const choose = (indexes) => {
    chosen = indexes.map((i) => objects[i]);
    panel.refresh();
  };
  const briefly = async (set) => {
    set(true);
    await untilAtRest();
    set(false);
  };
  const act = {
    async type(key, text) {
      controlOf(key).focus();
      await user.press('F2', 'Control+a', 'Backspace');
      if (text) await user.type(text);
    },
    async drag(key, to) {
      await user.down(at(controlOf(key), 0.55));
      await user.move(at(controlOf(key), to), 2);
    },
    press: (key, pressed) => (controlOf(key).focus(), user.press(pressed)),
    key: (key) => user.press(key),
    choose,
    click(indexes) {
      canvas.addEventListener('pointerdown', () => choose(indexes), { once: true });
      return user.click(at(canvas));
    },
    disable: () => briefly((on) => (host.disabled = on)),
    hide: () => briefly((on) => (host.open = !on)),
    reset: () => form.reset(),
    undo: () => edits.undo(),
    lock: () => (controlOf('size').linked = !controlOf('size').linked),
  };

  try {
    for (const [indexes, [begin, key, argument], [interrupt, detail]] of steps) {
      choose(indexes);
      await untilAtRest();
      const expected = structuredClone(objects);
      await act[begin](key, argument);
      if (begin === 'drag' && interrupt === 'click') await user.up();
      await act[interrupt](detail);
      await untilAtRest();
      if (begin === 'drag' && interrupt !== 'click') await user.up();
      if (!commitEdits()) {
        controlOf(key).focus();
        await user.press('Escape');
      }
      await untilAtRest();

      for (const each of KEYS)
        expectShown(
          controlOf(each),
          chosen.map((object) => object[each]),
          each,
        );
      if (interrupt === 'undo') continue;
      const isTakenBack = begin !== 'press' && (detail === 'Escape' || interrupt === 'reset');
      if (!isTakenBack) for (const i of indexes) expected[i][key] = objects[i][key];
      expect(objects).to.eql(expected);
      expect(JSON.stringify(objects)).to.not.include('null');
    }
    const last = structuredClone(objects);
    let count = 0;
    while (edits.undo()) count++;
    expect(objects, 'after undoing everything').to.eql(firstObjects());
    while (count-- > 0) edits.redo();
    expect(objects, 'after redoing it').to.eql(last);
  } finally {
    panel.dispose();
    edits.dispose();
  }
}

function expectShown(control, values, key) {
  const differ = (list) => new Set(list).size > 1;
  const [first] = values;
  if (key === 'size') {
    const mixed = first.map((_, i) => differ(values.map((each) => each[i])));
    return expect([control.value, control.mixedParts], key).to.eql([first, mixed]);
  }
  expect([control.mixed, control.validity.valid], key).to.eql([differ(values), true]);
  if (differ(values)) return;
  if (key === 'gain') expect(control.value, key).to.be.closeTo(first, 0.005);
  else expect(key === 'on' ? control.checked : control.value, key).to.equal(first);
  if (key === 'name' || key === 'tint')
    expect(control.shadowRoot.querySelector('input').value, key).to.equal(first);
}
