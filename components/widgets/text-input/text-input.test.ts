import { expect } from 'chai';
import { engine, isChromium, user } from '../../../test/support/driver.js';
import { at, mount, pictureOf, recordEvents } from '../../../test/support/fixture.js';
import { BLUE, RED } from '../../../test/support/picture.js';

async function show(attributes = '') {
  const { input } = await mount(
    `<ui-text-input id="input" ${attributes} style="margin:20px;width:200px;--ui-accent:red;--ui-text:blue;--ui-border:white;--ui-focus-ring:white;--ui-surface:white"></ui-text-input>`,
  );
  return { input, field: input.shadowRoot.querySelector('input, textarea') };
}
const inkOf = async (input) => (await pictureOf(input)).where(([r, , b]) => b > r + 60);

// Without `round()` a row is not a whole number of pixels high.
const SLACK = engine === 'chromium-119' ? 2 : 1;

describe('a text input', () => {
  for (const attributes of [
    'value="The quick brown fox"',
    'type="password" value="sésame"',
    'multiline value="Words that wrap onto a second line, and on"',
  ]) {
    it(`draws its text where the native field has it: ${attributes}`, async () => {
      const { input, field } = await show(attributes);
      const drawn = await inkOf(input);
      expect(getComputedStyle(field).webkitTextFillColor).to.equal('rgba(0, 0, 0, 0)');
      field.style.setProperty('-webkit-text-fill-color', 'red');
      const native = (await pictureOf(input)).where(([r, g]) => r > g + 60);
      for (const side of ['left', 'right', 'top', 'bottom'])
        expect(drawn[side], side).to.be.closeTo(native[side], SLACK);
    });
  }

  it('selects by dragging, and cuts, pastes and undoes', async () => {
    const { input } = await show('value="one two"');
    await user.doubleClick(at(input, 0, 0.5, 18));
    expect([input.selectionStart, input.selectionEnd]).to.eql([0, 3]);
    expect((await pictureOf(input)).find(RED).width).to.be.within(20, 26);
    await user.press('Control+x', 'End', 'Control+v');
    // WebKit moves the space with the word.
    expect(input.value).to.equal(engine === 'webkit' ? 'two one' : ' twoone');
    // WebKitGTK leaves the key for undo to the browser around it, and this one has none.
    if (engine === 'webkit') for (let i = 0; i < 2; i++) document.execCommand('undo');
    else await user.press('Control+z', 'Control+z');
    expect(input.value).to.equal('one two');
    await user.click(at(input, 0.7));
    await user.drag(at(input, 0.9), at(input, 0, 0.5, 11));
    expect([input.selectionStart, input.selectionEnd]).to.eql([0, 7]);
  });

  it('draws its caret and selection in place after it has moved or scrolled', async () => {
    const { input } = await show('value="Hello"');
    input.focus();
    const marks = async () => {
      await user.press('End');
      const caret = (await pictureOf(input)).find(BLUE).right;
      await user.press('Shift+Home');
      const { left, top, right, bottom } = (await pictureOf(input)).find(RED);
      return { caret, left, top, right, bottom };
    };
    const before = await marks();
    input.style.margin = '120px 0 2000px 50px';
    expect(await marks()).to.eql(before);
    scrollBy(0, 60);
    expect(await marks()).to.eql(before);
    scrollTo(0, 0);
  });

  it('keeps the caret in view in long text, and the page still', async () => {
    const { input } = await show();
    input.focus();
    // Only Chromium's driver takes text in one piece.
    await user.type(`${'long '.repeat(isChromium ? 400 : 12)}     `);
    const caret = (await pictureOf(input)).find(BLUE);
    expect(caret.right).to.be.within(186, 191);
    expect([scrollX, scrollY]).to.eql([0, 0]);
    await user.press('Home');
    expect((await pictureOf(input)).find(BLUE)).to.include({ left: 10 });
  });

  it('shows what an input method is composing', async () => {
    const { input } = await show();
    const log = recordEvents(input, ['change']);
    input.focus();
    await user.call('send', 'Input.imeSetComposition', { text: 'nihao', selectionStart: 5, selectionEnd: 5 });
    expect((await pictureOf(input)).where(([r, g]) => r < 120 && g < 120).count).to.be.above(60);
    await user.type('你好');
    expect([input.value, log]).to.eql(['你好', []]);
  });

  it('keeps a password out of all but the native field', async () => {
    const { input, field } = await show('type="password" autocomplete="current-password"');
    input.focus();
    await user.type('hunter2');
    expect([field.type, field.autocomplete, input.value]).to.eql(['password', 'current-password', 'hunter2']);
    expect(input.outerHTML + input.shadowRoot.innerHTML).not.to.include('hunter2');
  });

  it('shows a placeholder only while it is empty', async () => {
    const { input } = await show('placeholder="Search here"');
    expect((await inkOf(input)).width).to.be.above(60);
    input.value = 'a';
    expect((await inkOf(input)).width).to.be.below(10);
  });

  it('takes line breaks and scrolls when it is multiline', async () => {
    const { input } = await show('multiline rows="2"');
    const { height } = input.getBoundingClientRect();
    input.focus();
    await user.press('a', 'Enter', 'b', 'Enter', 'c', 'Enter', ...'WWWW');
    expect([input.value, input.getBoundingClientRect().height]).to.eql(['a\nb\nc\nWWWW', height]);
    expect(input.shadowRoot.querySelector('ui-scroll-bar').hidden).to.equal(false);
    expect((await pictureOf(input)).where(([r, , b], x) => b > r + 60 && x > 30 && x < 150).top).to.be.above(
      height / 2,
    );
  });

  it('starts the label of a text area where that of a single line starts', async () => {
    const line = await inkOf((await show('label="Notes"')).input);
    const area = await inkOf((await show('label="Notes" multiline')).input);
    expect([area.left, area.right]).to.eql([line.left, line.right]);
  });

  it('checks its value as the native field does', async () => {
    for (const [attributes, typed, flag] of [
      ['type="email"', 'nobody', 'typeMismatch'],
      ['type="url"', 'nowhere', 'typeMismatch'],
      ['pattern="[0-9]+"', '12a', 'patternMismatch'],
      ['minlength="4"', 'abc', 'tooShort'],
    ]) {
      const { input } = await show(attributes);
      input.focus();
      await user.type(typed);
      expect([input.validity[flag], input.validationMessage !== ''], attributes).to.eql([true, true]);
    }
  });
});
