import { listenEverywhere } from '../base/windows.js';
import { engine } from '../engine/engine.js';
import { keyOf } from './keys.js';

/** `null` until the kit has seen some input. */
let byKeys: boolean | null = null;

/** Whether the user got to this focused element by keyboard or gamepad, so that it should show a ring. */
export function focusShows(element: Element): boolean {
  // The browser's own guess also rings a text field after a click, and knows nothing of gamepads.
  return byKeys ?? element.matches(':focus-visible');
}

export function setUsesKeys(usesKeys: boolean): void {
  if (byKeys !== usesKeys) engine().loop.requestFrame();
  byKeys = usesKeys;
}

export function watchModality(): void {
  listenEverywhere('pointerdown', onPress, { capture: true });
  listenEverywhere('keydown', onKey, { capture: true });
}

function onPress(): void {
  setUsesKeys(false);
}

function onKey(event: KeyboardEvent): void {
  const { altKey, ctrlKey, metaKey } = event;
  const key = keyOf(event);
  const leaves = /^(Tab|Escape|Enter)$/.test(key);
  const typing = (event.composedPath()[0] as Element).matches?.(':read-write') && !leaves;
  if (!typing && !ctrlKey && !metaKey && key !== 'Shift' && !(altKey && key === 'Alt')) setUsesKeys(true);
}
