import { documents, listenEverywhere } from '../base/windows.js';
import { engine } from '../engine/engine.js';
import { shortcutKey } from '../input/keys.js';
import type { Unwritten } from './content-mirror.js';

/** Text is streaming once more than `MANY` texts have changed in each of `BUSY_FRAMES` frames in a row. */
const MANY = 32;
const BUSY_FRAMES = 2;
/** A text that has not changed for this many frames is not part of the stream. */
const RECENT_FRAMES = 30;
/** Milliseconds by which the DOM may be behind. */
const MAX_LAG = 1000;
/** After any of these events, the browser or the user may read the page's text. */
const READS = [
  'selectstart',
  'selectionchange',
  'copy',
  'contextmenu',
  'visibilitychange',
  'beforeprint',
  'blur',
];
const FIND_KEY = /^([fg]|F3)$/i;

/**
 * Notices when many texts change in every frame, and keeps those that are drawn but not yet written to the DOM. They are
 * written when the stream pauses, when something may read them, and once a second.
 */
export class TextStream {
  readonly unwritten = new Set<Unwritten>();
  /** Counts the frames that have run. */
  frame = 0;
  readonly #loop = engine().loop;
  #changesThisFrame = 0;
  #busyFrames = 0;
  #writtenAt = 0;

  constructor() {
    this.#loop.addSystem('update', () => this.#endFrame());
    const interrupt = (): void => {
      this.#busyFrames = 0;
      this.#writeAll();
    };
    for (const type of READS) listenEverywhere(type as keyof WindowEventMap, interrupt, { capture: true });
    listenEverywhere('keydown', (event) => FIND_KEY.test(shortcutKey(event)) && interrupt(), {
      capture: true,
    });
  }

  countChange(): void {
    this.#changesThisFrame++;
  }

  /** Whether text is streaming, and a text that last changed in the frame `changedIn` is part of it. */
  includes(changedIn: number): boolean {
    return this.#busyFrames >= BUSY_FRAMES && this.frame - changedIn <= RECENT_FRAMES;
  }

  #endFrame(): void {
    const isBusy = this.#changesThisFrame > MANY && !hasSelection();
    this.#busyFrames = isBusy ? this.#busyFrames + 1 : 0;
    if (this.#busyFrames <= BUSY_FRAMES || this.#loop.time - this.#writtenAt > MAX_LAG) this.#writeAll();
    // One more frame finds out whether the stream has paused.
    if (isBusy) this.#loop.requestFrame();
    this.#changesThisFrame = 0;
    this.frame++;
  }

  #writeAll(): void {
    for (const text of this.unwritten) text.write();
    this.#writtenAt = this.#loop.time;
  }
}

function hasSelection(): boolean {
  return [...documents()].some((page) => page.getSelection()?.type === 'Range');
}
