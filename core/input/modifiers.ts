import { home } from '../base/windows.js';

export function hasModifier({ altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return altKey || ctrlKey || metaKey;
}

export function isApple(): boolean {
  return /^(Mac|iP)/.test(home.navigator.platform);
}

/** Whether Cmd is down on an Apple device, or Ctrl on any other. */
export function hasMod({ ctrlKey, metaKey }: KeyboardEvent): boolean {
  return isApple() ? metaKey : ctrlKey;
}

/** Whether an input method has the key. Safari ends a composition before the key that ended it, and marks that key with 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
