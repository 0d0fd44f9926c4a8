import { deepActiveElement, isWithin } from '../../../core/base/flat-tree.js';
import { plainKey } from '../../../core/input/keys.js';
import { focusWithin } from '../../../core/layers/focus-return.js';
import type { DockAccess } from './access.js';
import { panesOf } from './model/layout.js';
import type { DockState } from './state.js';

/** The name of the open pane that focus is inside. */
export function focusedPane(dock: Element, state: DockState): string | undefined {
  const focused = deepActiveElement(dock.ownerDocument);
  return panesOf(state.layout).find((name) => {
    const pane = state.paneOf(name);
    return pane && isWithin(focused, pane);
  });
}

/** F6 and Shift+F6 go to the first control of the next or previous pane that shows. With no other, the key is the browser's. */
export function stepByF6({ state, view }: DockAccess, event: KeyboardEvent): void {
  if (plainKey(event) !== 'F6' || event.defaultPrevented) return;
  const [{ groups }, path] = [view.arrangement, event.composedPath()];
  const from = groups.findIndex(
    ({ active }) => path.includes(state.paneOf(active)!) || path.includes(view.barOf(active)!),
  );
  const step = event.shiftKey ? -1 : 1;
  // From a handle, which is in no group, it goes to the first or the last.
  const start = from < 0 && event.shiftKey ? 0 : from;
  for (let count = 1; count <= groups.length - Number(from >= 0); count++) {
    const pane = state.paneOf(groups.at((start + step * count) % groups.length)!.active)!;
    if (!focusWithin(pane)) pane.focus({ preventScroll: true });
    const focused = deepActiveElement(pane.ownerDocument);
    if (!isWithin(focused, pane)) continue;
    focused!.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    return event.preventDefault();
  }
}
