import { later } from '../../../core/base/timing.js';
import { windowOf } from '../../../core/base/windows.js';
import { writeAttribute } from '../../../core/element/attribute.js';
import { guardAttribute } from '../../../core/element/morphs.js';
import { afterDispatch } from '../../../core/input/default-action.js';
import { watchLongPress } from '../../../core/input/long-press.js';
import { plainKey } from '../../../core/input/keys.js';
import { contextDetails } from '../../popups/context.js';
import type { ItemList } from './item-list.js';

/** Marks an element as one that has a menu, until `signal` aborts. */
export function markOpener(opener: HTMLElement, menu: ItemList, signal: AbortSignal): void {
  const mark = (open: boolean | null): void => {
    writeAttribute(opener, 'aria-haspopup', open === null ? null : 'menu');
    writeAttribute(opener, 'aria-expanded', open);
  };
  mark(false);
  menu.addEventListener('beforetoggle', ({ newState }) => mark(newState === 'open'), { signal });
  const stops = ['aria-haspopup', 'aria-expanded'].map((name) =>
    guardAttribute(opener, name, () => opener.hasAttribute(name) || mark(menu.open)),
  );
  signal.addEventListener('abort', () => {
    for (const stop of stops) stop();
    mark(null);
  });
}

function pointAtOpenMenu(button: HTMLElement, menu: ItemList, signal: AbortSignal): void {
  const point = (open: boolean): void => {
    // The page's own `aria-controls` has an id in it.
    if (!button.getAttribute('aria-controls')) button.ariaControlsElements = open ? [menu] : null;
  };
  let isOpen = false;
  menu.addEventListener('beforetoggle', ({ newState }) => point((isOpen = newState === 'open')), { signal });
  const stop = guardAttribute(
    button,
    'aria-controls',
    () => isOpen && !button.hasAttribute('aria-controls') && point(true),
  );
  signal.addEventListener('abort', () => {
    stop();
    point(false);
  });
}

/** Makes an element the menu's button. */
export function bindButton(button: HTMLElement, menu: ItemList, signal: AbortSignal): void {
  let wasOpen = false;
  markOpener(button, menu, signal);
  pointAtOpenMenu(button, menu, signal);
  // The browser closes the menu on the release, before the click that would open it again.
  button.addEventListener('pointerdown', () => (wasOpen = menu.open), { signal });
  const onClick = (event: MouseEvent): void => {
    const closes = menu.open || (wasOpen && event.detail > 0);
    afterDispatch(event, () => (closes ? menu.close() : menu.show()));
  };
  const onKey = (event: KeyboardEvent): void => {
    const key = plainKey(event);
    if (!/^Arrow(Down|Up)$/.test(key) || event.defaultPrevented) return;
    event.preventDefault();
    menu.show();
    if (key === 'ArrowUp') menu.reachableItems.at(-1)?.focus();
  };
  button.addEventListener('click', onClick, { signal });
  button.addEventListener('keydown', onKey, { signal });
}

/** Makes the menu an element's context menu. */
export function bindContext(area: HTMLElement, menu: ItemList, signal: AbortSignal): void {
  const onContextMenu = (event: MouseEvent): void => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    if (menu.contains(event.target as Node)) return;
    menu.takeContext(event);
    const point = contextDetails.get(event)?.().point ?? { x: event.clientX, y: event.clientY };
    const show = (): void => menu.showBeside(point, true);
    const held = event.buttons !== 0 || (event as PointerEvent).pointerType === 'touch';
    if (!held) return show();
    // Where this event comes with the press, the release would dismiss the menu at once.
    const waiting = new AbortController();
    const onRelease = (): void => {
      waiting.abort();
      later(show);
    };
    for (const type of ['pointerup', 'touchend'])
      windowOf(area).addEventListener(type, onRelease, {
        capture: true,
        signal: AbortSignal.any([signal, waiting.signal]),
      });
  };
  area.addEventListener('contextmenu', onContextMenu, { signal });
  watchLongPress(area, { signal });
}
