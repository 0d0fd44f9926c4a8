import { expect } from 'chai';
import { user } from '../../test/support/driver.js';
import { mount } from '../../test/support/fixture.js';
import { untilAtRest } from '../../test/support/rest.js';
import { setPaint } from '../../test/support/sketch.js';

describe('access keys', () => {
  async function show() {
    const sketch = (id) => `<test-sketch id="${id}" tabindex="-1" style="height:9px"></test-sketch>`;
    const elements = await mount(
      `${sketch('first')}<dialog id="dialog" open style="width:50px">${sketch('second')}</dialog>`,
    );
    const [clicks, underlined] = [[], {}];
    for (const widget of [elements.first, elements.second]) {
      setPaint(widget, (cx) => (underlined[widget.id] = cx.accessKey('S')));
      widget.addEventListener('click', () => clicks.push(widget.id));
    }
    await untilAtRest();
    return { ...elements, clicks, underlined };
  }

  it('focus and click the first claimant, with Alt only', async () => {
    const { first, clicks } = await show();
    await user.press('s', 'Control+Alt+s', 'Alt+d', 'Alt+s');
    expect([clicks, document.activeElement]).to.eql([['first'], first]);
  });

  it('underline the winner while Alt is down', async () => {
    const { underlined } = await show();
    await user.holding('Alt', async () => {
      await untilAtRest();
      expect(underlined).to.eql({ first: true, second: false });
    });
    await untilAtRest();
    expect(underlined).to.eql({ first: false, second: false });
  });

  it('go by position when Alt changes the character', async () => {
    const { clicks } = await show();
    for (const type of ['keyDown', 'keyUp']) {
      await user.call('send', 'Input.dispatchKeyEvent', {
        type,
        key: 'ß',
        code: 'KeyS',
        modifiers: type === 'keyDown' ? 1 : 0,
      });
    }
    expect(clicks).to.eql(['first']);
  });

  const withdrawals = {
    'stops claiming': ({ first }) => setPaint(first, () => {}),
    'is disabled': ({ first }) => (first.disabled = true),
    'is hidden': ({ first }) => (first.hidden = true),
    'is removed': ({ first }) => first.remove(),
    'is behind a modal dialog': ({ dialog }) => [dialog.close(), dialog.showModal()],
  };
  for (const [name, withdraw] of Object.entries(withdrawals)) {
    it(`pass to the next when the first ${name}`, async () => {
      const shown = await show();
      withdraw(shown);
      await untilAtRest();
      await user.press('Alt+s');
      expect(shown.clicks).to.eql(['second']);
    });
  }
});
