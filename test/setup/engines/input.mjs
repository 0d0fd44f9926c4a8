const BUTTONS = { left: 0, middle: 1, right: 2 };
/** WebDriver's codes for the keys that have names. */
const KEYS = {
  Backspace: 3,
  Tab: 4,
  Enter: 6,
  Shift: 8,
  Control: 9,
  Alt: 10,
  Escape: 12,
  Space: 13,
  PageUp: 14,
  PageDown: 15,
  End: 16,
  Home: 17,
  ArrowLeft: 18,
  ArrowUp: 19,
  ArrowRight: 20,
  ArrowDown: 21,
  Insert: 22,
  Delete: 23,
  F2: 0x32,
  F4: 0x34,
  F6: 0x36,
  F8: 0x38,
  F10: 0x3a,
  Meta: 0x3d,
};

/** Playwright's mouse and keyboard, and one finger, as WebDriver actions. */
export function inputOf(perform) {
  let at = { x: 0, y: 0 };
  const pointer = (pointerType, actions) =>
    perform([{ type: 'pointer', id: pointerType, parameters: { pointerType }, actions }]);
  const moveTo = ({ x, y }) => ({
    type: 'pointerMove',
    x: Math.max(0, Math.floor(x)),
    y: Math.max(0, Math.floor(y)),
    duration: 0,
  });
  const button = (type, options) => ({ type, button: BUTTONS[options?.button ?? 'left'] });
  const press = (options) => [button('pointerDown', options), button('pointerUp', options)];
  const keys = (actions) => perform([{ type: 'key', id: 'keyboard', actions }]);
  const key = (type) => (name) => {
    if (!(name in KEYS) && [...name].length > 1)
      throw new Error(`Add the key "${name}" to ${import.meta.url}`);
    return { type, value: name in KEYS ? String.fromCharCode(0xe000 + KEYS[name]) : name };
  };

  const mouse = {
    move(x, y, { steps = 1 } = {}) {
      const from = at;
      at = { x, y };
      const step = (_, i) =>
        moveTo({
          x: from.x + ((x - from.x) * (i + 1)) / steps,
          y: from.y + ((y - from.y) * (i + 1)) / steps,
        });
      return pointer('mouse', Array.from({ length: steps }, step));
    },
    down: (options) => pointer('mouse', [button('pointerDown', options)]),
    up: (options) => pointer('mouse', [button('pointerUp', options)]),
    click: (x, y, options) => pointer('mouse', [moveTo((at = { x, y })), ...press(options)]),
    dblclick: (x, y) => pointer('mouse', [moveTo((at = { x, y })), ...press(), ...press()]),
    wheel: (deltaX, deltaY) =>
      perform([{ type: 'wheel', id: 'wheel', actions: [{ ...moveTo(at), type: 'scroll', deltaX, deltaY }] }]),
  };
  const keyboard = {
    down: (name) => keys([key('keyDown')(name)]),
    up: (name) => keys([key('keyUp')(name)]),
    press(chord) {
      const names = chord.split(/\+(?=.)/);
      return keys([...names.map(key('keyDown')), ...names.toReversed().map(key('keyUp'))]);
    },
    insertText: (text) =>
      keys(
        [...text.replaceAll('\n', '\ue006')].flatMap((each) => [key('keyDown')(each), key('keyUp')(each)]),
      ),
  };
  /** Each stroke is the points that the finger passes while it is down. */
  const touch = (strokes) =>
    pointer(
      'touch',
      strokes.flatMap(([first, ...rest]) => [
        moveTo(first),
        button('pointerDown'),
        ...rest.map(moveTo),
        button('pointerUp'),
      ]),
    );
  return { mouse, keyboard, touch };
}
