import { singleton } from './singleton.js';

/** Writes to the DOM that wait for the end of the script that is running, which is usually a frame. */
class DeferredWrites {
  readonly #writes: (() => void)[] = [];

  add(write: () => void): void {
    if (this.#writes.push(write) === 1)
      queueMicrotask(() => this.#writes.splice(0).forEach((each) => each()));
  }
}

/** Runs `write` once the frame has measured everything. Amid the measuring, each write would restyle the page. */
export function afterMeasuring(write: () => void): void {
  singleton(DeferredWrites).add(write);
}
