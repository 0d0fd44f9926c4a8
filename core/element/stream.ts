import { documents, listenEverywhere } from '../base/windows.js';
import { engine } from '../engine/engine.js';
import { RestWatch } from '../frame/rest-watch.js';
import { shortcutKey } from '../input/keys.js';

/** Displays are streaming once more than `MANY` have changed in each of `BUSY_FRAMES` frames, with no rest between. */
const MANY = 32;
const BUSY_FRAMES = 2;
/** A display that has not changed for this many frames is not part of the stream. */
const RECENT_FRAMES = 30;
/** Milliseconds by which the DOM may be behind. */
const MAX_LAG = 1000;
/** After any of these events, the browser or the user may read the page. */
const READS = [
  'selectstart',
  'selectionchange',
  'copy',
  'contextmenu',
  'visibilitychange',
  'beforeprint',
  'focus',
  'blur',
];
const FIND_KEY = /^([fg]|F3)$/i;

/** Something that has been drawn, and that the DOM has yet to get. */
export interface Unwritten {
  write(): void;
}

/**
 * Notices when many displays change in frame after frame, and keeps the texts and values that are drawn but not yet written
 * to the DOM. They are written when the stream pauses, when something may read them, and once a second.
 */
export class Stream {
  readonly unwritten = new Set<Unwritten>();
  /** Counts the frames that have run. */
  frame = 0;
  readonly #loop = engine().loop;
  readonly #rest = new RestWatch(this.#loop, () => this.#interrupt());
  #changesThisFrame = 0;
  #busyFrames = 0;
  #writtenAt = 0;

  constructor() {
    this.#loop.addSystem('update', () => this.#endFrame());
    const interrupt = (): void => this.#interrupt();
    for (const type of READS) listenEverywhere(type as keyof WindowEventMap, interrupt, { capture: true });
    listenEverywhere('keydown', (event) => FIND_KEY.test(shortcutKey(event)) && interrupt(), {
      capture: true,
    });
  }

  countChange(): void {
    this.#changesThisFrame++;
  }

  /** Whether displays are streaming, and one that last changed in the frame `changedIn` is part of it. */
  includes(changedIn: number): boolean {
    return this.#busyFrames >= BUSY_FRAMES && this.frame - changedIn <= RECENT_FRAMES;
  }

  #endFrame(): void {
    if (this.#changesThisFrame > MANY && !hasSelection()) {
      this.#busyFrames++;
      this.#rest.noteChange();
    }
    if (this.#busyFrames <= BUSY_FRAMES || this.#loop.time - this.#writtenAt > MAX_LAG) this.#writeAll();
    this.#changesThisFrame = 0;
    this.frame++;
  }

  #interrupt(): void {
    this.#busyFrames = 0;
    this.#writeAll();
  }

  #writeAll(): void {
    for (const each of this.unwritten) each.write();
    this.#writtenAt = this.#loop.time;
  }
}

function hasSelection(): boolean {
  return [...documents()].some((page) => page.getSelection()?.type === 'Range');
}
