import { engine } from '../../core/engine/engine.js';

/** The immediate-mode interfaces whose functions are to run in the next frame, each once. */
export class RunQueue {
  readonly #runs = new Set<() => void>();

  constructor() {
    engine().loop.addSystem('update', () => {
      for (const run of [...this.#runs]) if (this.#runs.delete(run)) run();
    });
  }

  add(run: () => void): void {
    this.#runs.add(run);
    engine().loop.requestFrame();
  }

  /** Returns whether `run` was waiting. */
  cancel(run: () => void): boolean {
    return this.#runs.delete(run);
  }
}
