import { deepActiveElement } from '../base/flat-tree.js';
import { modality } from '../input/modality.js';
import { dismissPopup } from '../layers/dismissal.js';
import { emulate, type Intent, keeps, keptAxis } from './controls.js';
import { type Direction, directionOf, VECTORS } from './directions.js';
import { focusedItem, openModal } from './items.js';
import { action, cancel, isLocked, move, scopeMove, setLocked } from './requests.js';
import { candidatesAround } from './resolve.js';

/** Acts on a button, or on a key that the focused control has not had. Returns whether anything came of it. */
export function perform(intent: Intent): boolean {
  if (isLocked() || intent === 'unlock')
    return intent === 'unlock' && isLocked() && Boolean(setLocked(false));
  modality().setUsesKeys(true);
  const control = deepActiveElement();
  if (control && keeps(control, intent) && (emulate(control, intent) || !(intent in VECTORS))) return true;
  if (intent === 'action') return Boolean(action());
  if (intent === 'next' || intent === 'previous') return scopeMove(intent).outcome === 'changed';
  if (intent !== 'cancel') return Boolean(move(intent, control !== null && keptAxis(control) !== null));
  if (dismissPopup()) return true;
  const { outcome, defaultPrevented } = cancel();
  return outcome === 'changed' || defaultPrevented;
}

/** Does for a dialog what the browser does on a real Escape. */
export function dismissModal(): void {
  const dialog = openModal() as HTMLDialogElement | null;
  if (
    dialog?.getAttribute('closedby') !== 'none' &&
    dialog?.dispatchEvent(new Event('cancel', { cancelable: true }))
  )
    dialog.close();
}

/** A stick is seldom held straight. A diagonal that leads nowhere is taken as its stronger half. */
export function straighten(direction: Direction, x: number, y: number): Direction {
  const [item, control] = [focusedItem(), deepActiveElement()];
  const stronger = Math.abs(x) > Math.abs(y) ? directionOf(Math.sign(x), 0) : directionOf(0, Math.sign(y));
  if (!direction.includes('-')) return direction;
  return item && !keeps(control!, direction) && candidatesAround(item).neighbour(item, direction)
    ? direction
    : stronger!;
}
