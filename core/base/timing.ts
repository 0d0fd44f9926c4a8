/* eslint-disable no-restricted-globals -- timers on a server */
import { singleton } from './singleton.js';
import { documents, hasPage, home, inEveryWindow, type View, windowOf } from './windows.js';

/** How many frames another window must have had, and the leader none, before it takes over. */
const FRAMES_TO_TAKE_OVER = 2;

/**
 * A hidden tab gets no animation frames, while its widgets may be showing in another window. So one window, the leader,
 * gives the frames, and the others stand by to take over.
 */
class AnimationFrames {
  /** By callback, its request in the leader. */
  readonly #requests = new Map<() => void, number>();
  readonly #standingBy = new WeakSet<Document>();
  #leader = home;
  #callbacksRun = 0;

  constructor() {
    inEveryWindow((view, signal) => {
      this.#standBy(view.document);
      signal.addEventListener('abort', () => this.#leader === view && this.#lead(home));
    });
  }

  request(callback: () => void): void {
    if (this.#requests.has(callback)) return;
    this.#askLeader(callback);
    for (const page of documents()) this.#standBy(page);
  }

  #askLeader(callback: () => void): void {
    const run = (): void => {
      this.#callbacksRun++;
      this.#requests.delete(callback);
      callback();
    };
    this.#requests.set(callback, this.#leader.requestAnimationFrame(run));
  }

  #lead(view: View): void {
    for (const id of this.#requests.values()) this.#leader.cancelAnimationFrame(id);
    this.#leader = view;
    for (const callback of this.#requests.keys()) this.#askLeader(callback);
    for (const page of documents()) this.#standBy(page);
  }

  #standBy(page: Document): void {
    const view = windowOf(page);
    if (view === this.#leader || this.#requests.size === 0 || this.#standingBy.has(page)) return;
    let runBefore = this.#callbacksRun;
    let missed = 0;
    const check = (): void => {
      missed = this.#callbacksRun === runBefore ? missed + 1 : 0;
      runBefore = this.#callbacksRun;
      const isWaiting = this.#requests.size > 0;
      if (isWaiting && missed < FRAMES_TO_TAKE_OVER) return void view.requestAnimationFrame(check);
      this.#standingBy.delete(page);
      if (isWaiting) this.#lead(view);
    };
    this.#standingBy.add(page);
    view.requestAnimationFrame(check);
  }
}

/** Like `requestAnimationFrame`, for whichever window is showing. A callback that is waiting is not added again. */
export function inNextFrame(callback: () => void): void {
  if (hasPage) singleton(AnimationFrames).request(callback);
}

/** Like `setTimeout`, by the first window whose timer fires, since a hidden tab delays its own. Returns a function that cancels it. */
export function later(callback: () => void, delay: number = 0): () => void {
  let pending = true;
  const run = (): void => {
    if (!pending) return;
    pending = false;
    callback();
  };
  const timer = setTimeout(run, delay);
  for (const page of documents()) if (page !== home.document) windowOf(page).setTimeout(run, delay);
  return () => {
    pending = false;
    clearTimeout(timer);
  };
}
