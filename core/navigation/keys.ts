import { closestInFlatTree } from '../base/closest.js';
import { deepActiveElement } from '../base/flat-tree.js';
import { isTag } from '../base/nodes.js';
import { singleton } from '../base/singleton.js';
import { hasModifier, isComposing, keyOf, positionOf, shortcutKey } from '../input/keys.js';
import { choosesCharacter } from '../input/typed-keys.js';
import { isTextField } from '../input/text-fields.js';
import { isEscapeTaken } from '../layers/dismissal.js';
import { emulatedKeys, HAS_CURSOR, type Intent, keeps, NATIVE_KEYS } from './controls.js';
import { dismissModal, perform } from './intents.js';
import { MENU_TAG } from './items.js';
import { lastFocus } from './last-focus.js';
import { isLocked } from './requests.js';

/** For each intent: values of `key` (in any case) or `code`, or numbers for `keyCode`. */
export type KeyBindings = Partial<Record<Intent, readonly (string | number)[]>>;

// Tizen and webOS remotes give Back only a number.
const BACK = ['Escape', 'GoBack', 'BrowserBack', 'XF86Back', 10009, 461];

/** The keys of each intent, as the app may have changed them through `nav.keys`. */
class KeyMap {
  readonly bindings: KeyBindings = {
    north: ['ArrowUp'],
    south: ['ArrowDown'],
    west: ['ArrowLeft'],
    east: ['ArrowRight'],
    action: ['Enter', ' '],
    cancel: BACK,
    previous: ['q'],
    next: ['e'],
    unlock: BACK,
  };
}

export function keyBindings(): KeyBindings {
  return singleton(KeyMap).bindings;
}

/** Turns a window's keys into requests. It captures, because a slider would otherwise use all four arrows. Calling it again does nothing. */
export function watchKeys(view: Window): void {
  view.addEventListener('keydown', onKey, { capture: true });
}

export function isBound(event: KeyboardEvent, intent: Intent): boolean {
  if (isComposing(event)) return false;
  // On a layout with no Latin letters, the key in the place of Q is 'q'.
  const names = [keyOf(event).toLowerCase(), choosesCharacter(event) ? '' : shortcutKey(event)].filter(
    Boolean,
  );
  // eslint-disable-next-line enamel/one-key-reader -- some remotes give a key only a number
  const { keyCode } = event;
  const matches = (name: string | number): boolean =>
    typeof name === 'number'
      ? name === keyCode
      : name === positionOf(event) || names.includes(name.toLowerCase());
  return keyBindings()[intent]?.some(matches) ?? false;
}

function intentOf(event: KeyboardEvent): Intent | undefined {
  return (Object.keys(keyBindings()) as Intent[]).find(
    (intent) => (intent === 'unlock') === isLocked() && isBound(event, intent),
  );
}

function onKey(event: KeyboardEvent): void {
  const key = keyOf(event);
  const intent = intentOf(event);
  if (!intent || event.defaultPrevented || emulatedKeys.has(event) || hasModifier(event)) return;
  if (key === 'Escape' && isEscapeTaken()) return;
  const control = deepActiveElement();
  if (!isLocked() && !closestInFlatTree(control, MENU_TAG) && !lastFocus().lost()?.menu) return;
  if (control && !isLocked() && getsKey(control, intent, event)) return;

  const repeats = event.repeat && (intent === 'action' || intent === 'cancel');
  if (repeats || perform(intent)) event.preventDefault();
  else if (intent === 'cancel' && key !== 'Escape') dismissModal();
  // Some browsers click a button when Space is released, whatever became of the press.
  if (key === ' ')
    event.currentTarget!.addEventListener('keyup', (release) => release.preventDefault(), {
      capture: true,
      once: true,
    });
}

/** Whether to leave the key to the control, as it is. */
function getsKey(control: HTMLElement, intent: Intent, event: KeyboardEvent): boolean {
  const { shiftKey } = event;
  const key = keyOf(event);
  const types = key.length === 1 || key === 'Backspace' || key === 'Dead';
  const isPicker = 'showPicker' in ((control.getRootNode() as ShadowRoot).host ?? {});
  if (isTextField(control) && (types || shiftKey || (key === 'Enter' && !isPicker))) return true;
  // A list or toolbar gets plain arrows through `perform`, so that focus moves on when it has no use for one.
  if (!isTextField(control) && closestInFlatTree(control, HAS_CURSOR)) return types || shiftKey;
  if (isTag(control, 'select')) return intent === 'action' || control.matches(':is(:open)');
  return (
    keeps(control, intent) &&
    (key === NATIVE_KEYS[intent] || (types && !(NATIVE_KEYS[intent] ?? '').startsWith('Arrow')))
  );
}
