import type { FrameLoop } from './loop.js';

/** Changes have come to rest once both have passed without one. Frames count too, since a slow page has few. */
const REST_MS = 100;
const REST_FRAMES = 3;

/** Calls `onRest` when a run of changes, such as the steps of a pan, has stopped. Frames go on until then. */
export class RestWatch {
  #changedAt: number | null = null;
  #quietFrames = 0;

  constructor(
    private readonly loop: Pick<FrameLoop, 'time' | 'addSystem' | 'requestFrame'>,
    private readonly onRest: () => void,
  ) {}

  noteChange(): void {
    // Each of many widgets may tell of one change.
    if (this.#changedAt === this.loop.time && this.#quietFrames === 0) return;
    this.#changedAt = this.loop.time;
    this.#quietFrames = 0;
    this.loop.addSystem('update', this.#countFrame);
    this.loop.requestFrame();
  }

  readonly #countFrame = (): void => {
    if (this.#changedAt === null) return;
    if (++this.#quietFrames <= REST_FRAMES || this.loop.time - this.#changedAt < REST_MS)
      return this.loop.requestFrame();
    this.#changedAt = null;
    this.onRest();
  };
}
