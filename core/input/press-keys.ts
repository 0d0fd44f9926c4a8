import { afterDispatch } from './default-action.js';
import { keyOf } from './keys.js';

export interface PressOptions {
  /** Told while Space is held down. */
  showPressed(pressed: boolean): void;
  /** What Enter does. */
  enter(): void;
}

/** Makes Space click an element when it is released, as it does a native button or check box. */
export function pressByKeys(element: HTMLElement, { showPressed, enter }: PressOptions): void {
  let held = false;
  const hold = (down: boolean): void => showPressed((held = down));
  element.addEventListener('keydown', (event) => {
    // A link in its label has keys of its own.
    if (event.target !== element) return;
    if (keyOf(event) === 'Enter') afterDispatch(event, enter);
    if (keyOf(event) !== ' ') return;
    if (!event.defaultPrevented) hold(true);
    // Space would scroll the page.
    event.preventDefault();
  });
  element.addEventListener('keyup', (event) => {
    if (keyOf(event) !== ' ' || !held) return;
    hold(false);
    element.click();
  });
  element.addEventListener('blur', () => held && hold(false));
}
