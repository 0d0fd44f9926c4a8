import { expect } from 'chai';
import { user } from '../../../test/support/driver.js';
import { at, mount, recordEvents } from '../../../test/support/fixture.js';
import { store, undoHistory } from '../../index.js';

describe('an undo history', () => {
  let edits;
  afterEach(() => edits.dispose());
  async function show(rows, options) {
    const elements = await mount(`<ui-inspector id="panel" open style="width:300px">${rows}</ui-inspector>`);
    edits = undoHistory(elements.panel, options);
    return elements;
  }

  it('takes a whole drag back in one step, with events that the store hears', async () => {
    store.delete('level');
    const { slider } = await show('<ui-slider id="slider" model="level" value="10"></ui-slider>');
    await user.drag(at(slider, 0.3), at(slider, 0.5), at(slider, 1.1));
    expect([edits.undo(), slider.value, store.get('level'), edits.canUndo, edits.undo()]).to.eql([
      true,
      10,
      10,
      false,
      false,
    ]);
    expect([edits.redo(), slider.value, store.get('level'), edits.canRedo]).to.eql([true, 100, 100, false]);
  });

  it("labels the user's steps as the app says", async () => {
    const { panel, slider } = await show('<ui-slider id="slider" label="Gain"></ui-slider>', {
      label: (own) => `Set ${own}`,
    });
    slider.focus();
    await user.press('End');
    expect(edits.undoLabel).to.equal('Set Gain');
    expect(() => undoHistory(panel, { label: 'Set' })).to.throw(TypeError, 'must be a function');
  });

  it('undoes and redoes every kind of control, native ones too, by keys', async () => {
    const rows = {
      '<ui-number-input value="1"></ui-number-input>': ['5', 'Enter'],
      '<ui-vector></ui-vector>': ['ArrowUp'],
      '<ui-curve></ui-curve>': ['Insert'],
      '<ui-checkbox>A</ui-checkbox>': ['Space'],
      '<ui-text-input value="a"></ui-text-input>': ['b', 'c', 'Enter'],
      '<ui-select><ui-option>a</ui-option><ui-option>b</ui-option></ui-select>': ['b'],
      '<ui-radio-group value="a"><ui-radio>a</ui-radio><ui-radio>b</ui-radio></ui-radio-group>': [
        'ArrowDown',
      ],
      '<input type="range">': ['End'],
    };
    const { panel } = await show(Object.keys(rows).join(''));
    const state = () => JSON.stringify([...panel.children].map((row) => [row.value, row.checked]));
    const states = [state()];
    for (const [i, keys] of Object.values(rows).entries()) {
      panel.children[i].focus();
      await user.press(...keys);
      states.push(state());
    }
    expect(new Set(states).size).to.equal(9);
    for (const [key, expected] of [
      ['Control+z', states.toReversed()],
      ['Control+Shift+z', states],
    ]) {
      for (const each of expected.slice(1)) {
        await user.press(key);
        expect(state()).to.equal(each);
      }
    }
  });

  it('goes back to what script had set, and records neither that nor a cancelled drag', async () => {
    const { slider } = await show('<ui-slider id="slider"></ui-slider>');
    await user.down(at(slider, 0.9));
    await user.press('Escape');
    await user.up();
    slider.value = 20;
    expect(edits.canUndo).to.equal(false);
    await user.press('End');
    edits.undo();
    expect(slider.value).to.equal(20);
    await user.press('Home');
    expect(edits.canRedo).to.equal(false);
  });

  it('keeps to its limit, tells of changes, and passes over a control that is gone', async () => {
    const { a, b } = await show('<ui-slider id="a"></ui-slider><ui-slider id="b"></ui-slider>', { limit: 3 });
    const log = recordEvents(edits, ['change']);
    a.focus();
    await user.press('ArrowUp', 'ArrowUp', 'ArrowUp', 'Tab', 'End');
    b.remove();
    while (edits.undo());
    expect([a.value, log.length]).to.eql([51, 6]);
  });

  it('leaves Ctrl+Z to text that is being typed', async () => {
    const { slider, field } = await show(
      '<ui-slider id="slider"></ui-slider><ui-text-input id="field"></ui-text-input>',
    );
    slider.focus();
    await user.press('End', 'Tab', 'a', 'Control+z');
    expect([slider.value, field.matches(':focus-within')]).to.eql([100, true]);
    expect(() => undoHistory('#panel')).to.throw(TypeError, 'needs the element');
  });
});
