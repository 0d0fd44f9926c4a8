/* Keys as other layouts, a Mac and input methods send them. Only Chromium's driver can send these. */
import { expect } from 'chai';
import { undoHistory } from '../components/index.js';
import { takeClipboard, user } from './support/driver.js';
import { mount, recordEvents } from './support/fixture.js';
import { eventually } from './support/rest.js';

const [ALT, CTRL] = [1, 2];

/** `commands` are what the system would make of the key, such as `paste`. */
async function send(key, code, modifiers, { text, commands, keyCode = code.at(-1).charCodeAt(0) } = {}) {
  const event = { key, code, modifiers, windowsVirtualKeyCode: keyCode };
  await user.call('send', 'Input.dispatchKeyEvent', {
    ...event,
    type: text ? 'keyDown' : 'rawKeyDown',
    text,
    commands,
  });
  await user.call('send', 'Input.dispatchKeyEvent', { ...event, type: 'keyUp' });
}

const compose = (text) =>
  user.call('send', 'Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });

describe('a Russian layout', () => {
  it('pastes into a number input', async () => {
    const { source, input } = await mount(
      '<input id="source" value="42"><ui-number-input id="input"></ui-number-input>',
    );
    await takeClipboard();
    source.focus();
    await user.press('Control+a', 'Control+c');
    input.focus();
    await send('м', 'KeyV', CTRL, { commands: ['paste'] });
    await user.press('Enter');
    expect(input.value).to.equal(42);
  });

  it('undoes, and presses an access key', async () => {
    const { panel, slider, save } = await mount(
      '<div id="panel"><ui-slider id="slider"></ui-slider></div><ui-button id="save" accesskey="s">Save</ui-button>',
    );
    undoHistory(panel);
    const clicks = recordEvents(save, ['click']);
    slider.focus();
    await user.press('End');
    await send('я', 'KeyZ', CTRL);
    await send('ы', 'KeyS', ALT);
    expect([slider.value, clicks.length]).to.eql([50, 1]);
  });
});

describe("a Mac's Option key", () => {
  beforeEach(() => Object.defineProperty(navigator, 'platform', { value: 'MacIntel', configurable: true }));
  afterEach(() => delete navigator.platform);

  it('types in a field, and is an access key anywhere else', async () => {
    const { field, other, edit } =
      await mount(`<ui-text-input id="field"></ui-text-input><button id="other">Other</button>
      <ui-button id="edit" accesskey="e">Edit</ui-button>`);
    const clicks = recordEvents(edit, ['click']);
    const prevented = [];
    const listen = ({ defaultPrevented }) => prevented.push(defaultPrevented);
    addEventListener('keydown', listen);
    field.focus();
    await send('Dead', 'KeyE', ALT);
    await send('€', 'KeyE', ALT);
    expect([clicks, document.activeElement.id]).to.eql([[], 'field']);
    other.focus();
    await send('Dead', 'KeyE', ALT);
    removeEventListener('keydown', listen);
    expect([clicks.length, prevented]).to.eql([1, [false, false, true]]);
  });
});

describe('an input method', () => {
  const FIELDS = {
    'text input': '<ui-text-input id="control" value="1"></ui-text-input>',
    'number input': '<ui-number-input id="control" value="1"></ui-number-input>',
    slider: '<ui-slider id="control"></ui-slider>',
    colour: '<ui-color id="control" value="teal"></ui-color>',
  };
  for (const [name, markup] of Object.entries(FIELDS))
    it(`keeps Enter, Escape and the arrows in a ${name}`, async () => {
      const { form, control } = await mount(`<form id="form" onsubmit="return false">${markup}</form>`);
      const heard = recordEvents(form, ['submit', 'change', 'ui-revert']);
      control.focus();
      await user.press('F2', 'End');
      const field = control.shadowRoot.activeElement;
      const before = field.value;
      await compose('に');
      for (const key of ['ArrowUp', 'Escape', 'Enter']) await send(key, key, 0, { keyCode: 229 });
      expect([heard, field.value, field.matches(':focus')]).to.eql([[], `${before}に`, true]);
    });

  it("opens a number input's field with its first key", async () => {
    const { control } = await mount(FIELDS['number input']);
    control.focus();
    await send('Process', 'Digit7', 0, { keyCode: 229 });
    await compose('７');
    await user.type('７');
    await user.press('Enter');
    await eventually(() => expect(control.value).to.equal(7));
  });
});
