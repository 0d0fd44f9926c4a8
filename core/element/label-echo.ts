import { afterDispatch } from '../input/default-action.js';

/**
 * Firefox has a wrapping `<label>` click a custom control again, even when the click was on that control.
 * This prevents it, but only once the page and the control have seen the click as it was.
 */
export function preventLabelEcho(this: HTMLElement, click: Event): void {
  if (this.closest('label')?.control !== this) return;
  const isNative = (target: EventTarget): boolean =>
    (target as Element).matches?.('a[href], button, input, textarea');
  if (click.composedPath().some(isNative)) return;
  // Added now, it comes after the control's own listeners.
  this.addEventListener(
    'click',
    (event) => event === click && afterDispatch(click, () => click.preventDefault()),
    { once: true },
  );
}
