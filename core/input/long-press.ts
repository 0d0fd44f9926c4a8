import { later } from '../base/timing.js';
import { windowOf } from '../base/windows.js';
import { isHeld } from './swipe.js';
import { DRAG_THRESHOLD, FINGER_SLOP, LONG_PRESS_MS } from './thresholds.js';

/** What a widget makes of a finger that has rested on it. */
export interface HoldClaim {
  /** The hold has done something, so its release is no click and opens no context menu. */
  readonly used?: boolean;
  /** The finger drags if it moves on, so nothing scrolls, and a context menu waits for its release. */
  readonly drags?: boolean;
}

type OnHold = () => HoldClaim | void;

/** One finger, from `touchstart` until it lifts. All the areas around it share this, so they cannot disagree. */
class Press {
  readonly callbacks: OnHold[] = [];
  readonly #running = new AbortController();
  readonly #target: HTMLElement;
  readonly #path: EventTarget[];
  readonly #point: { clientX: number; clientY: number };
  readonly #since: number;
  #claim: HoldClaim | undefined;
  #wantsMenu = true;

  constructor(start: TouchEvent) {
    const { signal } = this.#running;
    const { clientX, clientY } = start.touches[0];
    this.#point = { clientX, clientY };
    this.#path = start.composedPath();
    this.#since = start.timeStamp;
    // A touch keeps its target even when that leaves the page, as a recycled row does.
    const target = (this.#target = start.composedPath()[0] as HTMLElement);
    const view = windowOf(target);
    const stop = (): void => this.#running.abort();
    target.addEventListener('touchmove', (event) => this.#onMove(event), { passive: true, signal });
    target.addEventListener('touchend', (event) => this.#onRelease(event), { signal });
    target.addEventListener('touchcancel', stop, { signal });
    view.addEventListener('touchstart', stop, { capture: true, passive: true, signal });
    view.addEventListener('contextmenu', (event) => this.#onBrowserMenu(event), { capture: true, signal });
    signal.addEventListener(
      'abort',
      later(() => this.#hold(), LONG_PRESS_MS),
    );
  }

  #hold(): HoldClaim {
    if (this.#claim) return this.#claim;
    const claims = this.callbacks.map((onHold) => onHold() ?? {});
    claims.push({ drags: this.#path.some(isHeld) });
    this.#claim = { used: claims.some(({ used }) => used), drags: claims.some(({ drags }) => drags) };
    const { signal } = this.#running;
    if (this.#claim.drags) this.#target.addEventListener('touchmove', cancel, { passive: false, signal });
    return this.#claim;
  }

  #onMove({ touches: [{ clientX, clientY }] }: TouchEvent): void {
    // A control that the finger holds follows even a small move.
    const slop = this.#path.some(isHeld) ? DRAG_THRESHOLD : FINGER_SLOP;
    if (Math.hypot(clientX - this.#point.clientX, clientY - this.#point.clientY) <= slop) return;
    this.#wantsMenu = false;
    if (!this.#claim) this.#running.abort();
  }

  /** Android fires this while the finger is still down, after a delay that the user can set. */
  #onBrowserMenu(event: Event): void {
    const { used, drags } = this.#hold();
    if (!used && !drags) return void (this.#wantsMenu = false);
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  #onRelease(event: TouchEvent): void {
    const claim = event.timeStamp - this.#since >= LONG_PRESS_MS ? this.#hold() : this.#claim;
    this.#running.abort();
    if (claim && (claim.used || (this.#wantsMenu && this.#requestMenu()))) cancel(event);
  }

  /** Returns whether a menu has answered. */
  #requestMenu(): boolean {
    const { MouseEvent } = windowOf(this.#target);
    const options = { ...this.#point, bubbles: true, cancelable: true, composed: true };
    return !this.#target.dispatchEvent(new MouseEvent('contextmenu', options));
  }
}

function cancel(event: Event): void {
  if (event.cancelable) event.preventDefault();
}

function ignore(): void {}

const presses = new WeakMap<TouchEvent, Press>();

/**
 * Calls `onHold` when one finger has rested in an area. A long press that is not used and does not drag ends in exactly one
 * `contextmenu` event, also on iOS, which fires none itself.
 */
export function watchLongPress(
  area: HTMLElement,
  { onHold, signal }: { onHold?: OnHold; signal?: AbortSignal },
): void {
  const onStart = (event: TouchEvent): void => {
    if (event.touches.length !== 1) return;
    if (!presses.has(event)) presses.set(event, new Press(event));
    if (onHold) presses.get(event)!.callbacks.push(onHold);
  };
  area.addEventListener('touchstart', onStart, { capture: true, passive: true, ...(signal && { signal }) });
  // WebKit lets script cancel only the touch events that had a listener before the finger came down.
  area.addEventListener('touchend', () => {}, { ...(signal && { signal }) });
}

/**
 * Call before the first touch on an area whose holds claim `drags`, or WebKit scrolls all the same. It makes each swipe
 * there wait for script, so switch it off while nothing can be dragged.
 */
export function allowDragsAfterHold(area: HTMLElement, allowed: boolean): void {
  if (allowed) area.addEventListener('touchmove', ignore, { passive: false });
  else area.removeEventListener('touchmove', ignore);
}
