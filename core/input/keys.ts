/*
 * Reads keyboard events in a way that holds for every layout, for AltGr and Option, and for input methods. ESLint lets no
 * other file read an event's `key` or `code`. A function that names a key gives '' when the key is not of its kind, and
 * while an input method is composing text with it.
 */
import { home } from '../base/windows.js';

export const ASCII_LETTER_OR_DIGIT = /^[a-z\d]$/i;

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

/** Where the key lies on the keyboard. Its press and release have the same position, whatever modifiers change between them. */
export function positionOf(event: KeyboardEvent): string {
  return event.code;
}
