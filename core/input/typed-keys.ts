/* Tells the keys that type a character from those that give a command. */
import { ASCII_LETTER_OR_DIGIT, hasModifier, isApple, keyOf, shortcutKey } from './keys.js';

export const NON_LATIN_LETTER = /^(?!\p{sc=Latin})\p{L}$/u;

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

/** The key's name in a shortcut, if Ctrl or Cmd is held without Alt. Ctrl+A gives 'a' on any layout. */
export function commandKey(event: KeyboardEvent): string {
  const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey && !choosesCharacter(event);
  return isCommand ? shortcutKey(event) : '';
}
