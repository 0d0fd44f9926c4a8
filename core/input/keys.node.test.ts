import { expect } from 'chai';
import { keyOf, plainKey, shortcutKey } from './keys.js';
import { choosesCharacter, commandKey, typedCharacter } from './typed-keys.js';

/** `held` names modifiers, and `composing` or `229` for an input method's key. */
function press(key, code, held = '') {
  const has = (name) => held.split(' ').includes(name);
  const [ctrlKey, altKey, metaKey, isComposing] = ['Ctrl', 'Alt', 'Meta', 'composing'].map(has);
  const keyCode = has('229') ? 229 : 0;
  return { key, code, ctrlKey, altKey, metaKey, isComposing, keyCode, getModifierState: has };
}

function on(platform, check) {
  const own = Object.getOwnPropertyDescriptor(globalThis, 'navigator');
  Object.defineProperty(globalThis, 'navigator', { value: { platform }, configurable: true });
  try {
    check();
  } finally {
    if (own) Object.defineProperty(globalThis, 'navigator', own);
    else delete globalThis.navigator;
  }
}

describe('the reader of keys', () => {
  it('names a shortcut by its letter, or by its position where the layout has no Latin one', () => {
    const names = [
      press('a', 'KeyQ'),
      press('A', 'KeyA'),
      press('ф', 'KeyA'),
      press('Ω', 'KeyV'),
      press('Dead', 'KeyE'),
      press('&', 'Digit1'),
      press(',', 'KeyW'),
      press('х', 'BracketLeft'),
      press('Home', 'Numpad7'),
    ].map(shortcutKey);
    expect(names).to.eql(['a', 'a', 'a', 'v', 'e', '1', ',', 'х', 'Home']);
  });

  it('takes Ctrl and Cmd for commands, but not AltGr', () =>
    on('Win32', () => {
      const commands = ['Ctrl', 'Meta', '', 'Ctrl Alt', 'Ctrl AltGraph'].map((held) =>
        commandKey(press('ф', 'KeyA', held)),
      );
      expect(commands).to.eql(['a', 'a', '', '', '']);
    }));

  it('types with AltGr, and with Ctrl+Alt on a key that has a third character', () =>
    on('Win32', () => {
      const typed = [
        press('ł', 'KeyL', 'AltGraph'),
        press('@', 'KeyQ', 'Ctrl Alt'),
        press('ą', 'KeyA', 'Ctrl Alt'),
        press('😀', ''),
        press('a', 'KeyA', 'Ctrl Alt'),
        press('ф', 'KeyA', 'Ctrl Alt'),
        press('e', 'KeyE', 'Alt'),
        press('Enter', 'Enter'),
      ].map(typedCharacter);
      expect(typed).to.eql(['ł', '@', 'ą', '😀', '', '', '', '']);
    }));

  it("types with a Mac's Option key, unless Cmd or Ctrl is down", () =>
    on('MacIntel', () => {
      const keys = [
        press('Dead', 'KeyE', 'Alt'),
        press('@', 'KeyL', 'Alt'),
        press('ß', 'KeyS', 'Alt Meta'),
        press('ß', 'KeyS', 'Alt Ctrl'),
        press('ArrowLeft', 'ArrowLeft', 'Alt'),
      ];
      expect(keys.map(choosesCharacter)).to.eql([true, true, false, false, false]);
    }));

  it("gives nothing for an input method's key, or for one with no name", () =>
    on('Win32', () => {
      const keys = ['composing', '229', 'Ctrl composing'].map((held) => press('a', 'KeyA', held));
      for (const event of [...keys, press(undefined, undefined)])
        for (const read of [keyOf, plainKey, shortcutKey, commandKey, typedCharacter])
          expect(read(event), read.name).to.equal('');
    }));

  it('knows Tab by its position', () => expect(keyOf(press('Unidentified', 'Tab'))).to.equal('Tab'));
});
