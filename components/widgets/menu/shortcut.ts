import { isApple, keyOf, positionOf, shortcutKey } from '../../../core/input/keys.js';
import { NON_LATIN_LETTER } from '../../../core/input/typed-keys.js';
import { choosesCharacter, typedCharacter } from '../../../core/input/typed-keys.js';
import { isInField } from '../../../core/input/text-fields.js';

/** A key with its modifiers. `key` is a lower-case value of `KeyboardEvent.key`. */
export interface Shortcut {
  readonly key: string;
  readonly ctrl: boolean;
  readonly alt: boolean;
  readonly shift: boolean;
  readonly meta: boolean;
}

const MODIFIERS = new Map(
  Object.entries({
    ctrl: 'ctrl',
    control: 'ctrl',
    alt: 'alt',
    option: 'alt',
    shift: 'shift',
    meta: 'meta',
    cmd: 'meta',
    command: 'meta',
  }),
);
const ALIASES = new Map(
  Object.entries({ space: ' ', plus: '+', esc: 'escape', del: 'delete', ins: 'insert', return: 'enter' }),
);
const NAMED =
  /^(f\d\d?|enter|escape|tab|backspace|delete|insert|home|end|page(up|down)|arrow(up|down|left|right))$/;
/** With Ctrl or Cmd, a text field uses these itself. */
const EDITING = /^([acvxyz]|backspace|delete|insert|home|end|arrow.*)$/;
const SIGNS: Record<string, string> = {
  BracketLeft: '[',
  BracketRight: ']',
  Semicolon: ';',
  Quote: "'",
  Comma: ',',
  Period: '.',
  Slash: '/',
  Backquote: '`',
};
const APPLE_SIGNS = { ctrl: '⌃', alt: '⌥', shift: '⇧', meta: '⌘' } as const;
const MODIFIER_OF_SIGN = new Map<string, string>(
  Object.entries(APPLE_SIGNS).map(([name, sign]) => [sign, name]),
);
const ARIA_MODIFIERS = { ctrl: 'Control', alt: 'Alt', meta: 'Meta', shift: 'Shift' } as const;

function partsOf(text: string): string[] {
  // The last plus of "Ctrl++" is the key.
  return text
    .replace(/[⌃⌥⇧⌘](?=.)\s*(\+(?=.))?/g, (sign) => `${MODIFIER_OF_SIGN.get(sign[0])}+`)
    .trim()
    .split(/\s*\+\s*(?=.)/)
    .map((part) => part || '+');
}

/** Reads "Mod+Shift+S" and the like. `null` if it is no shortcut. */
export function parseShortcut(text: string, apple: boolean): Shortcut | null {
  const parts = partsOf(text.toLowerCase());
  const written = parts.pop()!;
  const key = ALIASES.get(written) ?? written.replace(/^(up|down|left|right)$/, 'arrow$1');
  const held = parts.map((part) => (part === 'mod' ? (apple ? 'meta' : 'ctrl') : MODIFIERS.get(part)));
  if (!text.trim() || held.includes(undefined) || ([...key].length !== 1 && !NAMED.test(key))) return null;
  const has = (name: string): boolean => held.includes(name);
  return { key, ctrl: has('ctrl'), alt: has('alt'), shift: has('shift'), meta: has('meta') };
}

/** Text with `Mod` is shown as this system writes it. Any other stays as it is. */
export function captionOf(text: string, apple: boolean): string {
  const shortcut = /\bmod\s*\+/i.test(text) ? parseShortcut(text, apple) : null;
  if (!shortcut || !apple) return shortcut ? text.replace(/\bmod\b/i, 'Ctrl') : text;
  const signs = Object.entries(APPLE_SIGNS).filter(([name]) => shortcut[name as keyof Shortcut]);
  return signs.map(([, sign]) => sign).join('') + partsOf(text).at(-1);
}

/** For `aria-keyshortcuts`, which takes the names that `KeyboardEvent.key` has. '' if it is no shortcut. */
export function spokenForm(text: string, apple: boolean): string {
  const shortcut = parseShortcut(text, apple);
  if (!shortcut) return '';
  const held = Object.entries(ARIA_MODIFIERS).filter(([name]) => shortcut[name as keyof Shortcut]);
  const key =
    { ' ': 'Space', '+': 'Plus' }[shortcut.key] ??
    shortcut.key.replace(/^[a-z]|(?<=^arrow|^page)./g, (letter) => letter.toUpperCase());
  return [...held.map(([, name]) => name), key].join('+');
}

/** Layouts of other scripts put letters on the keys of these signs. */
function signByPosition(event: KeyboardEvent): string | undefined {
  return NON_LATIN_LETTER.test(keyOf(event)) ? SIGNS[positionOf(event)] : undefined;
}

export function matches(shortcut: Shortcut, event: KeyboardEvent): boolean {
  const { key, ctrl, alt, shift, meta } = shortcut;
  const isSign = /^[^\p{L} ]$/u.test(key);
  // Layouts differ in which signs and digits need Shift, AltGr or Option.
  if (isSign && !ctrl && !alt && !meta && !shift && typedCharacter(event) === key) return true;
  if (ctrl !== event.ctrlKey || alt !== event.altKey || meta !== event.metaKey) return false;
  if (keyOf(event).toLowerCase() === key) return shift === event.shiftKey || (!shift && isSign);
  // Firefox on a Mac reports Option as AltGr too.
  const isAltGr = event.getModifierState('AltGraph') && !isApple();
  return (
    shift === event.shiftKey && (shortcutKey(event) === key || signByPosition(event) === key) && !isAltGr
  );
}

/** Whether this key is the user's typing or editing in a field, and so no shortcut. */
export function isTyping(shortcut: Shortcut, event: KeyboardEvent): boolean {
  const { key, ctrl, meta } = shortcut;
  if (/^f\d/.test(key) || !isInField(event)) return false;
  return !(ctrl || meta) || EDITING.test(key) || choosesCharacter(event);
}
