import { expect } from 'chai';
import { captionOf, matches, parseShortcut, spokenForm } from './shortcut.js';

const press = (key, code, held = '') => ({
  key,
  code,
  ...Object.fromEntries(['ctrl', 'alt', 'shift', 'meta'].map((name) => [`${name}Key`, held.includes(name)])),
  getModifierState: () => held.includes('graph'),
});

describe('a shortcut', () => {
  const native = Object.getOwnPropertyDescriptor(globalThis, 'navigator');
  const setPlatform = (platform) =>
    Object.defineProperty(globalThis, 'navigator', { value: { platform }, configurable: true });
  afterEach(() =>
    native ? Object.defineProperty(globalThis, 'navigator', native) : delete globalThis.navigator,
  );

  const cases = [
    ['Mod+S', false, press('s', 'KeyS', 'ctrl'), true],
    ['Mod+S', true, press('s', 'KeyS', 'meta'), true],
    ['Mod+S', true, press('s', 'KeyS', 'ctrl'), false],
    ['Mod+S', false, press('S', 'KeyS', 'ctrl shift'), false],
    ['Mod+S', false, press('ы', 'KeyS', 'ctrl'), true],
    ['Mod+[', false, press('х', 'BracketLeft', 'ctrl'), true],
    ['Mod+[', false, press('ü', 'BracketLeft', 'ctrl'), false],
    ['Mod+Z', false, press(';', 'KeyZ', 'ctrl'), false],
    ['Alt+S', true, press('ß', 'KeyS', 'alt'), true],
    ['Ctrl+Alt+S', false, press('ś', 'KeyS', 'ctrl alt graph'), false],
    ['Alt+S', true, press('ß', 'KeyS', 'alt graph'), true],
    ['@', false, press('@', 'KeyQ', 'ctrl alt graph'), true],
    ['Q', false, press('@', 'KeyQ', 'graph'), false],
    ['Alt+E', true, press('Dead', 'KeyE', 'alt'), true],
    ['X', false, { ...press('x', 'KeyX'), isComposing: true }, false],
    ['⇧⌘S', true, press('s', 'KeyS', 'meta shift'), true],
    ['Mod++', false, press('+', 'Equal', 'ctrl shift'), true],
    ['Shift+1', false, press('!', 'Digit1', 'shift'), true],
    ['alt + up', false, press('ArrowUp', 'ArrowUp', 'alt'), true],
    ['Space', false, press(' ', 'Space', 'shift'), false],
  ];
  for (const [text, apple, event, expected] of cases) {
    it(`${text}${apple ? ' on a Mac' : ''} is ${expected ? '' : 'not '}${JSON.stringify(event)}`, () => {
      setPlatform(apple ? 'MacIntel' : 'Win32');
      expect(matches(parseShortcut(text, apple), event)).to.equal(expected);
    });
  }

  it('is none without a key, or with an unknown name', () => {
    for (const text of ['', 'Ctrl+', 'Ctrl', 'Hyper+S', 'Ctrl+Sss', 'constructor'])
      expect(parseShortcut(text, false), text).to.equal(null);
  });

  it('is spoken by the names of the keys', () => {
    const texts = [
      'Cmd+Del',
      'ctrl + pagedown',
      'Option+Up',
      'Mod++',
      'Shift+Space',
      'Esc',
      '⌘+K',
      'f5',
      'Drag',
    ];
    expect(texts.map((text) => spokenForm(text, false))).to.eql([
      'Meta+Delete',
      'Control+PageDown',
      'Alt+ArrowUp',
      'Control+Plus',
      'Shift+Space',
      'Escape',
      'Meta+K',
      'F5',
      '',
    ]);
  });

  it('is shown as the system writes it only if it has Mod', () => {
    const captions = [
      captionOf('Mod+Shift+S', true),
      captionOf('Mod+Shift+S', false),
      captionOf('Ctrl+S', true),
    ];
    expect(captions).to.eql(['⇧⌘S', 'Ctrl+Shift+S', 'Ctrl+S']);
  });
});
