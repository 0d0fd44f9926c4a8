import { expect } from 'chai';
import {
  commitEdits,
  Control,
  drag,
  FormValue,
  RangeControl,
  store,
  undoHistory,
} from '../../components/index.js';
import { countCalls } from '../support/calls.js';
import { engine, user } from '../support/driver.js';
import { CONTROLS, createControl, scene } from '../support/edit-suite.js';
import { at, mount, pictureOf, recordEvents } from '../support/fixture.js';
import { RED } from '../support/picture.js';
import { catchErrors, eventually, untilAtRest } from '../support/rest.js';
import { hintOf } from '../support/slider.js';

describe('text that is not valid', () => {
  for (const spec of CONTROLS.filter(({ type, isLive }) => type && !isLive)) {
    it(`stays in a ui-${spec.tag} with the reason, reaches no one, and can be abandoned`, async () => {
      const { form, next } = await mount(scene(''));
      const control = form.appendChild(createControl(spec));
      const log = recordEvents(control, ['input', 'change']);
      await untilAtRest();
      await spec.type(control);
      await user.press('?', 'Enter');
      await eventually(() =>
        expect(hintOf(control.shadowRoot.querySelector('ui-vector-part') ?? control)).to.be.a('string'),
      );
      await user.click(at(next));
      expect([commitEdits(), form.checkValidity(), control.validity.badInput]).to.eql([false, false, true]);
      control.focus();
      await user.press('Escape');
      expect([commitEdits(), form.checkValidity(), control.value, log]).to.eql([true, true, spec.first, []]);
    });
  }
});

describe('a text input', () => {
  for (const first of ['', 'Old']) {
    it(`goes back to "${first}" for Escape, and Ctrl+Z brings the typed text back`, async () => {
      const { input } = await mount(`<ui-text-input id="input" multiline value="${first}"></ui-text-input>`);
      const log = recordEvents(input, ['change', 'ui-revert']);
      input.focus();
      await user.press('End', '!', 'Escape');
      expect([input.value, log]).to.eql([first, [`ui-revert ${first}`.trim()]]);
      // WebKitGTK leaves the key for undo to the browser around it, and this one has none.
      if (engine === 'webkit') document.execCommand('undo');
      else await user.press('Control+z');
      expect(input.value).to.equal(`${first}!`);
    });
  }

  it('lets the Escape that takes typing back reach the page and close a dialog, with no select event', async () => {
    const { dialog, input } = await mount(
      '<ui-dialog id="dialog"><ui-text-input id="input" value="Old"></ui-text-input></ui-dialog>',
    );
    dialog.showModal();
    input.focus();
    await user.press('End', '!');
    await untilAtRest();
    const heard = [];
    for (const type of ['keydown', 'select', 'change', 'ui-revert'])
      dialog.addEventListener(type, () => heard.push(type));
    await user.press('Escape');
    await untilAtRest();
    expect([input.value, dialog.open, heard]).to.eql(['Old', false, ['ui-revert', 'keydown']]);
  });
});

describe('a control with a format', () => {
  for (const tag of ['ui-slider', 'ui-number-input', 'ui-range']) {
    it(`${tag} reads back what it shows`, async () => {
      const { control } = await mount(`<${tag} id="control" min="-60" max="6" step="1"></${tag}>`);
      control.format = (value) => (value === -60 ? 'Off' : `${value} dB`.replace('-', '−'));
      for (const [text, value] of Object.entries({ '-6 dB': -6, off: -60 })) {
        control.focus();
        await user.press('F2');
        await user.type(text);
        await user.press('Enter');
        expect([control.value].flat()[0]).to.equal(value);
      }
    });
  }
});

describe('a select with several values', () => {
  const GROUP = '<ui-option-group label="Kind"><ui-option>Other</ui-option></ui-option-group>';

  it('ticks one of two options with the same value, also through the store and undo', async () => {
    store.delete('kinds');
    const { form, select } = await mount(
      scene(`<ui-select id="select" multiple model="kinds">${GROUP}${GROUP}</ui-select>`),
    );
    const edits = undoHistory(form);
    const ticks = () => select.options.map(({ selected }) => selected);
    select.showPicker();
    await user.press('End', 'Space');
    await untilAtRest();
    expect([ticks(), store.get('kinds')]).to.eql([[false, true], ['Other']]);
    await user.press('Home', 'Space');
    edits.undo();
    await untilAtRest();
    expect(ticks()).to.eql([false, true]);
    edits.dispose();
  });

  it('undoes a choice of all 2,000 with as little work as the choice', async () => {
    const options = Array.from({ length: 2000 }, (_, i) => `<ui-option>${i}</ui-option>`).join('');
    const { form, select } = await mount(scene(`<ui-select id="select" multiple>${options}</ui-select>`));
    const edits = undoHistory(form);
    const READS = [[Element.prototype, 'getAttribute']];
    select.showPicker();
    const choice = await countCalls(READS, () => user.press('Control+a'));
    expect(select.values).to.have.length(2000);
    const undo = await countCalls(READS, () => edits.undo());
    expect([select.values, undo.length <= choice.length]).to.eql([[], true]);
    edits.dispose();
  });

  it('binds a list when it is native too', async () => {
    store.set('tags', ['a', 'c']);
    const { select } = await mount(
      '<select id="select" multiple model="tags"><option>a<option>b<option>c</select>',
    );
    expect([...select.selectedOptions].map(({ value }) => value)).to.eql(['a', 'c']);
    select.focus();
    await user.press('Control+a');
    await eventually(() => expect(store.get('tags')).to.eql(['a', 'b', 'c']));
  });
});

describe('a dialog', () => {
  it('has no returnValue after it is closed with no answer', async () => {
    const { dialog } = await mount(
      '<ui-dialog id="dialog" label="Sure?"><ui-button>No</ui-button></ui-dialog>',
    );
    const closer = dialog.shadowRoot.querySelector('.close');
    for (const cancel of [() => dialog.close(), () => user.press('Escape'), () => user.click(at(closer))]) {
      dialog.showModal();
      dialog.close('yes');
      await untilAtRest();
      expect(dialog.returnValue).to.equal('yes');
      dialog.showModal();
      await untilAtRest();
      await cancel();
      await eventually(() => expect([dialog.open, dialog.returnValue]).to.eql([false, '']));
    }
    dialog.addEventListener('cancel', () => dialog.close('no'));
    dialog.showModal();
    await user.press('Escape');
    expect([dialog.open, dialog.returnValue]).to.eql([false, 'no']);
  });
});

describe('a required field that does not show', () => {
  const FIELD = '<ui-text-input id="field" label="Name" required></ui-text-input>';
  const PANES = `<ui-pane label="A"></ui-pane><ui-pane label="B">${FIELD}</ui-pane>`;
  for (const [where, markup] of Object.entries({
    'in closed folders': `<ui-folder label="A"><ui-folder label="B">${FIELD}</ui-folder></ui-folder>`,
    'behind a filter': `<ui-inspector open filter="other">${FIELD}</ui-inspector>`,
    'behind another tab': `<ui-pane-group style="height: 120px">${PANES}</ui-pane-group>`,
    'behind another tab of a dock': `<ui-dock style="height: 120px"><ui-pane-group>${PANES}</ui-pane-group></ui-dock>`,
  })) {
    it(`${where} is shown by a submission, but not by a silent check`, async () => {
      const { form, field, send } = await mount(
        scene(`<ui-button id="send" type="submit">Send</ui-button>${markup}`),
      );
      const before = await pictureOf(form);
      expect(form.checkValidity()).to.equal(false);
      await untilAtRest();
      expect(field.checkVisibility()).to.equal(false);
      expect((await pictureOf(form)).differences(before).count).to.equal(0);
      await user.click(at(send));
      await untilAtRest();
      await eventually(() => expect(field.shadowRoot.querySelector('input').ariaInvalid).to.equal('true'));
      expect([field.checkVisibility(), field.matches(':focus-within')]).to.eql([true, true]);
      expect((await pictureOf(field)).tinted(RED).count).to.be.above(20);
    });
  }

  it('has its tab selected only if it is the first that is invalid', async () => {
    const { form, first, second } = await mount(
      scene(`<ui-pane-group style="height: 120px">
        <ui-pane label="A"></ui-pane>
        <ui-pane id="first" label="B">${FIELD}</ui-pane>
        <ui-pane id="second" label="C"><input required></ui-pane>
      </ui-pane-group>`),
    );
    const selected = [];
    form.addEventListener('ui-pane-select', ({ pane }) => selected.push(pane.label));
    form.reportValidity();
    await eventually(() => expect(selected).to.eql(['B']));
    expect([first.checkVisibility(), second.checkVisibility()]).to.eql([true, false]);
  });
});

describe('a colour picker', () => {
  it('fires neither event for a key that changes nothing after no-alpha', async () => {
    const { picker } = await mount('<ui-color id="picker" value="#ff000080" inline></ui-color>');
    const log = recordEvents(picker);
    picker.noAlpha = true;
    picker.showPicker();
    await user.press('End');
    expect(log).to.eql([]);
  });
});

describe('the store', () => {
  it('gets the initial value from a reset during a drag', async () => {
    store.set('level', 70);
    const { form, slider } = await mount(
      scene('<ui-slider id="slider" value="10" model="level"></ui-slider>'),
    );
    await user.down(at(slider, 0.4));
    await untilAtRest();
    form.reset();
    await user.up();
    await eventually(() => expect([slider.value, store.get('level')]).to.eql([10, 10]));
  });
});

describe('an undo history', () => {
  it("takes the app's steps and groups among the user's, and names each", async () => {
    const { form, slider } = await mount(scene('<ui-slider id="slider" label="Gain"></ui-slider>'));
    const [edits, log] = [undoHistory(form), []];
    const step = (label) => edits.record({ label, undo: () => log.push(`-${label}`), redo() {} });
    edits.addEventListener('change', ({ action, label }) => log.push(`${action} ${label}`));
    step('a');
    slider.focus();
    await user.press('End');
    edits.group('Both', () => ['b', 'c'].forEach(step));
    await user.press('Control+z', 'Control+z');
    expect(log.join()).to.equal('record a,record Gain,record Both,-c,-b,undo Both,undo Gain');
    expect([slider.value, edits.undoLabel, edits.redoLabel]).to.eql([50, 'a', 'Gain']);
    expect(() => edits.record({ undo() {} })).to.throw(TypeError, 'undo and redo');
    edits.dispose();
  });

  it('tells the store when an indeterminate box goes back, and finds options that were made anew', async () => {
    store.set('all', false);
    const { form, box, select } = await mount(
      scene(`<ui-checkbox id="box" indeterminate model="all">All</ui-checkbox>
        <ui-select id="select" multiple><ui-option selected>a</ui-option><ui-option>b</ui-option></ui-select>`),
    );
    const edits = undoHistory(form);
    await user.click(at(box));
    select.showPicker();
    await user.press('End', 'Space', 'Escape');
    select.innerHTML += '';
    while (edits.undo());
    expect([box.indeterminate, store.get('all'), select.values]).to.eql([true, false, ['a']]);
    edits.dispose();
  });

  it('ignores a keydown with no key, as autofill sends', async () => {
    const { form, input } = await mount(scene('<ui-text-input id="input"></ui-text-input>'));
    const [edits, thrown] = [undoHistory(form), []];
    const note = (event) => (thrown.push(event.message), event.stopImmediatePropagation());
    addEventListener('error', note, { capture: true });
    const field = input.shadowRoot.querySelector('input');
    const reported = await catchErrors(() =>
      field.dispatchEvent(new Event('keydown', { bubbles: true, composed: true })),
    );
    removeEventListener('error', note, { capture: true });
    expect([thrown, reported]).to.eql([[], []]);
    edits.dispose();
  });
});

describe('a custom control with a FormValue', () => {
  class Rating extends Control {
    score = new FormValue(this, { read: Number, accept: (score) => Math.min(5, Math.ceil(score) || 0) });

    listen() {
      super.listen();
      const move = ({ x }) => this.score.edit.input((5 * x) / this.clientWidth);
      drag(this, (press) => (move(press), { move }));
    }
  }
  customElements.define('test-rating', Rating);

  it('has forms, mixed, interruptions and undo with no code for them', async () => {
    const { form, rating } = await mount(
      scene(
        '<test-rating id="rating" name="a" value="2" mixed style="width:100px;height:20px"></test-rating>',
      ),
    );
    const [edits, log] = [undoHistory(form), recordEvents(rating, ['input', 'change', 'ui-revert'])];
    const state = () => [new FormData(form).get('a'), rating.mixed];
    await user.down(at(rating, 0.9));
    await user.press('Escape');
    await user.up();
    expect(state()).to.eql(['2', true]);
    await user.click(at(rating, 0.7));
    expect([state(), log]).to.eql([
      ['4', false],
      ['input 5', 'input 2', 'ui-revert 2', 'input 4', 'change 4'],
    ]);
    expect([edits.undo(), state()]).to.eql([true, ['2', true]]);
    Object.assign(rating, { value: 5, mixed: false });
    expect(state()).to.eql(['5', false]);
    form.reset();
    expect(rating.value).to.equal(2);
    edits.dispose();
  });
});

describe("an app's RangeControl", () => {
  class Dial extends RangeControl {
    heard = [];

    input(value) {
      this.heard.push(value);
      super.input(value);
    }

    listen() {
      super.listen();
      drag(this, () => ({
        move: () => this.input(90),
        end: () => this.commit(),
        cancel: () => this.revert(),
      }));
      this.addEventListener('keydown', ({ key }) => {
        if (key !== '7') return;
        this.value = 7;
        this.fireInput();
        this.fireChange();
      });
    }
  }
  customElements.define('test-dial', Dial);
  const show = () => mount(scene('<test-dial id="dial" style="width:100px;height:100px"></test-dial>'));

  it('hears the old value in its input method when a drag is taken back', async () => {
    const { dial } = await show();
    await user.down(at(dial));
    await user.move(at(dial, 0.9));
    await user.press('Escape');
    await user.up();
    expect([dial.heard.at(0), dial.heard.at(-1), dial.value]).to.eql([90, 50, 50]);
  });

  it('is undone also where it fires its events itself', async () => {
    const { form, dial } = await show();
    const edits = undoHistory(form);
    dial.focus();
    await user.press('7');
    expect([dial.value, edits.undo(), dial.value]).to.eql([7, true, 50]);
    edits.dispose();
  });

  it('keeps typed text through a press on itself', async () => {
    const { dial } = await show();
    dial.focus();
    await user.press('F2', '4', '2');
    dial.shadowRoot.querySelector('input').style.height = '20px';
    await user.click(at(dial, 0.5, 0.1));
    await user.click(at(dial, 0.5, 0.8));
    expect(dial.value).to.equal(42);
  });
});

describe('the classes of the kit', () => {
  it('put at most three above any control', () => {
    const above = (kind) =>
      Object.hasOwn(kind, '_$litElement$') ? -1 : 1 + above(Object.getPrototypeOf(kind));
    const depthOf = (tag) => above(customElements.get(`ui-${tag}`));
    expect(Math.max(...[...CONTROLS.map(({ tag }) => tag), 'table', 'tree', 'button'].map(depthOf))).to.equal(
      3,
    );
  });
});
