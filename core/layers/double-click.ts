import { singleton } from '../base/singleton.js';
import { listenEverywhere, windowOf } from '../base/windows.js';
import { focusableInPath } from '../input/press-focus.js';
import { isRenderedIn, targetOf } from './containment.js';

/** The default of Windows and macOS. */
const DOUBLE_CLICK_MS = 500;
/** How far apart the two presses may be, in CSS pixels. */
const SLOP = { mouse: 4, finger: 16 };

interface Click {
  readonly x: number;
  readonly y: number;
  readonly timeStamp: number;
  readonly view: Window;
  readonly target: WeakRef<Element>;
  readonly control: WeakRef<Element>;
  /** When it was received, and then when it changed the screen, by the clock of its window. */
  time: number;
  hasChangedScreen: boolean;
}

/**
 * When the first click of a double click changes what is on screen, the second would land on something that the user has
 * not seen. This drops the second, unless the same control is still there.
 */
class DoubleClickGuard {
  #last: Click | null = null;
  /** What the press that is under way was made with, if it is to be dropped. */
  #dropping: keyof typeof SLOP | null = null;

  constructor() {
    const options = { capture: true };
    listenEverywhere('pointerdown', (press) => this.#onPress(press), options);
    listenEverywhere('keydown', () => (this.#last = this.#dropping = null), options);
    for (const type of ['mousedown', 'mouseup', 'click', 'dblclick'] as const)
      listenEverywhere(type, (event) => this.#onMouseEvent(event), options);
  }

  screenChanged(area?: Element): void {
    const last = this.#last;
    if (!last || (area && !isRenderedIn(last.target.deref() ?? null, area))) return;
    const now = last.view.performance.now();
    if (now - last.time < DOUBLE_CLICK_MS) Object.assign(last, { time: now, hasChangedScreen: true });
  }

  /** A pointer event has no click count, so a second press is recognised by its time and place. */
  #onPress(press: PointerEvent): void {
    const last = this.#last;
    const tool = press.pointerType === 'mouse' ? 'mouse' : 'finger';
    const isSecond =
      last?.hasChangedScreen &&
      press.button === 0 &&
      controlOf(press) !== last.control.deref() &&
      // Each clock is compared only with itself: in WebKitGTK, the stamps of input come from the window system.
      Math.min(press.timeStamp - last.timeStamp, last.view.performance.now() - last.time) < DOUBLE_CLICK_MS &&
      Math.hypot(press.clientX - last.x, press.clientY - last.y) <= SLOP[tool];
    this.#last = null;
    this.#dropping = isSecond ? tool : null;
    if (isSecond) press.stopPropagation();
  }

  #onMouseEvent(event: MouseEvent): void {
    const target = targetOf(event);
    if (!target || !event.isTrusted || event.detail === 0) return;
    // On iOS, `detail` is 1 for a second tap too.
    if (this.#dropping === 'finger' || (this.#dropping && event.detail > 1)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else if (event.type === 'click') {
      const view = windowOf(target);
      this.#last = {
        x: event.clientX,
        y: event.clientY,
        timeStamp: event.timeStamp,
        view,
        target: new WeakRef(target),
        control: new WeakRef(controlOf(event)!),
        time: view.performance.now(),
        hasChangedScreen: false,
      };
    }
  }
}

/** Call before the click that may change the screen. */
export function watchDoubleClicks(): void {
  singleton(DoubleClickGuard);
}

/**
 * Call when something appears or goes. If a click has just done that, a second click in its place is dropped. With
 * `area`, only a click in there counts.
 */
export function dropSecondClick(area?: Element): void {
  singleton(DoubleClickGuard).screenChanged(area);
}

function controlOf(event: Event): Element | null {
  return focusableInPath(event) ?? targetOf(event);
}
