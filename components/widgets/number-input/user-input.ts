import { isRtl } from '../../../core/base/dom.js';
import type { Point } from '../../../core/base/rect.js';
import { submitImplicitly } from '../../../core/element/forms.js';
import { afterDispatch } from '../../../core/input/default-action.js';
import { drag, type DragHandlers, isDragged, wasDragged } from '../../../core/input/drag.js';
import { isComposing, keyOf, plainKey } from '../../../core/input/keys.js';
import { commandKey, typedCharacter } from '../../../core/input/typed-keys.js';
import { arrowSign } from '../../../core/values/keys.js';
import { powerOf, Scrub, type Stepping } from './stepping.js';

/** What input does to a number input. */
export interface NumberAccess {
  stepping(): Stepping;
  /** It is disabled or read-only, or has its text field open. */
  isBusy(): boolean;
  form(): HTMLFormElement | null;
  /** `places` are the decimals to show until the change ends. */
  input(value: number, places?: number): void;
  commit(): void;
  revert(): void;
  edit(): void;
}

/** A wheel's notch is about this many pixels or more. A trackpad sends them a few at a time. */
const NOTCH = 40;

/** Scrubbing, clicks, keys and the wheel. */
export function listenToUser(element: HTMLElement & { readonly value: number }, access: NumberAccess): void {
  const change = (value: number): void => {
    access.input(value);
    access.commit();
  };
  let wasCancelled = false;

  const startScrub = (press: Point): DragHandlers | undefined => {
    wasCancelled = false;
    if (access.isBusy()) return;
    const scrub = new Scrub(access.stepping(), element.value);
    const forward = isRtl(element) ? -1 : 1;
    let last = press.x;
    return {
      threshold: true,
      move({ x }, event): void {
        if (x === last) return;
        access.input(scrub.move((x - last) * forward, powerOf(event)), scrub.places);
        last = x;
      },
      end: access.commit,
      cancel(): void {
        wasCancelled = true;
        access.revert();
      },
    };
  };
  drag(element, startScrub, { swipe: 'x' });

  element.addEventListener('click', (event) => {
    const endsDrag = (wasCancelled || wasDragged(element)) && event.detail > 0;
    if (!endsDrag && !event.defaultPrevented && !access.isBusy()) access.edit();
  });

  element.addEventListener('keydown', (event) => {
    const key = keyOf(event);
    if (event.defaultPrevented || isDragged(element) || event.composedPath()[0] !== element) return;
    if (key === 'Enter') return afterDispatch(event, () => submitImplicitly(access.form()));
    if (access.isBusy()) return;
    // The key goes on into the field, which has focus by then.
    if (startsTyping(event)) return access.edit();
    // Alt with a sideways arrow is Back or Forward.
    if (event.ctrlKey || event.metaKey || (event.altKey && /Left|Right/.test(key))) return;
    const value = valueForKey(event, element.value, access.stepping(), isRtl(element));
    if (value === null) return;
    event.preventDefault();
    change(value);
  });

  let rolled = 0;
  const onWheel = (event: WheelEvent): void => {
    // Shift turns the wheel sideways.
    const delta = event.deltaY || (event.shiftKey ? event.deltaX : 0);
    // A scroll that is under way cannot be cancelled, and has only brought the control under the pointer.
    if (event.isTrusted && !event.cancelable) return;
    if (!delta || event.ctrlKey || event.defaultPrevented || access.isBusy() || isDragged(element)) return;
    event.preventDefault();
    rolled = (Math.sign(rolled) === Math.sign(delta) ? rolled : 0) + delta * (event.deltaMode ? NOTCH : 1);
    if (Math.abs(rolled) < NOTCH) return;
    change(access.stepping().stepped(element.value, -Math.sign(rolled), powerOf(event)));
    rolled = 0;
  };
  // Only while it has focus, since such a listener makes the browser wait before it scrolls.
  element.addEventListener('focus', () => element.addEventListener('wheel', onWheel, { passive: false }));
  element.addEventListener('blur', () => element.removeEventListener('wheel', onWheel));
}

function startsTyping(event: KeyboardEvent): boolean {
  // A Mac's Option key types nothing that a number needs, so it is left to access keys.
  if (event.altKey && !event.ctrlKey) return false;
  const edits = isComposing(event) || /^(F2|Backspace|Delete|Dead|Process)$/.test(plainKey(event));
  return edits || /\S/.test(typedCharacter(event)) || /^[acvx]$/.test(commandKey(event));
}

/** What a key asks for, or `null` if it is none of a number input's. */
function valueForKey(event: KeyboardEvent, value: number, stepping: Stepping, rtl: boolean): number | null {
  const key = keyOf(event);
  const { lowest, highest } = stepping.range;
  if (key === 'Home' || key === 'End') {
    const end = key === 'Home' ? lowest : highest;
    return Math.abs(end) < Number.MAX_VALUE ? stepping.range.sanitize(end) : null;
  }
  if (key === 'PageUp' || key === 'PageDown') return stepping.stepped(value, key === 'PageUp' ? 1 : -1, 1);
  const sign = arrowSign(key, rtl);
  return sign ? stepping.stepped(value, sign, powerOf(event)) : null;
}
