/*
 * Reads keyboard events in a way that holds for every layout, for AltGr and Option, and for input methods. ESLint lets no
 * other file read an event's `key` or `code`. A function that names a key gives '' when the key is not of its kind, and
 * while an input method is composing text with it.
 */
import { home } from '../base/windows.js';

const ASCII_LETTER_OR_DIGIT = /^[a-z\d]$/i;
export const NON_LATIN_LETTER = /^(?!\p{sc=Latin})\p{L}$/u;

export function isApple(): boolean {
  return /^(Mac|iP)/.test(home.navigator.platform);
}

/** Safari ends a composition before the key that ended it, and marks that key with 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** The key's name, as `KeyboardEvent.key` has it, whatever modifiers are held. */
export function keyOf(event: KeyboardEvent): string {
  if (isComposing(event)) return '';
  // WebKitGTK has no name for Shift+Tab, and the keys that autofill sends have none at all.
  return event.code === 'Tab' ? 'Tab' : (event.key ?? '');
}

export function hasModifier({ altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return altKey || ctrlKey || metaKey;
}

/** The key's name, if no modifier but Shift is held. */
export function plainKey(event: KeyboardEvent): string {
  return hasModifier(event) ? '' : keyOf(event);
}

/** Whether the held modifiers choose a character, as AltGr and a Mac's Option key do, and so make no shortcut. */
export function choosesCharacter(event: KeyboardEvent): boolean {
  const { altKey, ctrlKey, metaKey } = event;
  const key = keyOf(event);
  if (metaKey || !/^(.|Dead)$/u.test(key)) return false;
  if (isApple()) return altKey && !ctrlKey;
  // Windows also takes Ctrl+Alt for AltGr. That shows in a character which no layout gives without AltGr.
  const isPlain = ASCII_LETTER_OR_DIGIT.test(key) || NON_LATIN_LETTER.test(key);
  return event.getModifierState('AltGraph') || (ctrlKey && altKey && !isPlain);
}

/** The character that the key would type into a field. */
export function typedCharacter(event: KeyboardEvent): string {
  const key = keyOf(event);
  return /^.$/u.test(key) && (!hasModifier(event) || choosesCharacter(event)) ? key : '';
}

/**
 * The key's name in a shortcut: a letter is Latin and lower case. Where the layout gives another letter, as Russian does
 * and a Mac does with Option, the key's position stands in. So it does for digits, which need Shift on a French layout.
 */
export function shortcutKey(event: KeyboardEvent): string {
  const key = keyOf(event);
  const [, letter, digit] = /^(?:Key(.)|Digit(.))$/.exec(event.code) ?? [];
  // Dvorak has ASCII signs on the keys of some letters, and they stay signs.
  const position = ASCII_LETTER_OR_DIGIT.test(key)
    ? ''
    : /^([^ -~]|Dead)$/u.test(key)
      ? (letter ?? digit)
      : digit;
  const name = key && (position || key);
  return name.length === 1 ? name.toLowerCase() : name;
}

/** The key's name in a shortcut, if Ctrl or Cmd is held without Alt. Ctrl+A gives 'a' on any layout. */
export function commandKey(event: KeyboardEvent): string {
  const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey && !choosesCharacter(event);
  return isCommand ? shortcutKey(event) : '';
}

/** Where the key lies on the keyboard. Its press and release have the same position, whatever modifiers change between them. */
export function positionOf(event: KeyboardEvent): string {
  return event.code;
}
