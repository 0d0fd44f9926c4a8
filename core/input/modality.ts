import { singleton } from '../base/singleton.js';
import { listenEverywhere } from '../base/windows.js';
import { engine } from '../engine/engine.js';
import { keyOf } from './keys.js';

/** Follows whether the user moves about with keys or with a pointer, which decides whether focus shows a ring. */
class InputModality {
  /** `undefined` until the kit has seen some input. A gamepad counts as keys. */
  #usesKeys: boolean | undefined;

  constructor() {
    listenEverywhere('pointerdown', () => this.setUsesKeys(false), { capture: true });
    listenEverywhere('keydown', (event) => movesAbout(event) && this.setUsesKeys(true), { capture: true });
  }

  /** Whether this focused element should show a ring. */
  focusShows(element: Element): boolean {
    // The browser's own guess also rings a text field after a click, and knows nothing of gamepads.
    return this.#usesKeys ?? element.matches(':focus-visible');
  }

  setUsesKeys(usesKeys: boolean): void {
    if (this.#usesKeys !== usesKeys) engine().loop.requestFrame();
    this.#usesKeys = usesKeys;
  }
}

/** It listens from the first call on. */
export function modality(): InputModality {
  return singleton(InputModality);
}

/** False for typing in a field, for a shortcut and for a modifier alone, which users of a pointer press too. */
function movesAbout(event: KeyboardEvent): boolean {
  const { altKey, ctrlKey, metaKey } = event;
  const key = keyOf(event);
  const leaves = /^(Tab|Escape|Enter)$/.test(key);
  const typing = (event.composedPath()[0] as Element).matches?.(':read-write') && !leaves;
  return !typing && !ctrlKey && !metaKey && key !== 'Shift' && !(altKey && key === 'Alt');
}
