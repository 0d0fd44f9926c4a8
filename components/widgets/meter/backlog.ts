import { singleton } from '../../../core/base/singleton.js';
import { later } from '../../../core/base/timing.js';

const PERIOD_MS = 250;
const FREE_WRITES = 64;

/**
 * Rations the attribute writes of all meters. Attributes are most of what a change of value costs, and nobody can follow
 * them at the rate of frames.
 */
class WriteBacklog {
  readonly #waiting = new Set<() => void>();
  #writesInPeriod = 0;

  add(write: () => void): void {
    if (this.#writesInPeriod++ === 0) later(this.#endPeriod, PERIOD_MS);
    if (this.#writesInPeriod <= FREE_WRITES) write();
    else this.#waiting.add(write);
  }

  readonly #endPeriod = (): void => {
    this.#writesInPeriod = 0;
    for (const write of this.#waiting) if (this.#waiting.delete(write)) write();
  };
}

/** Runs `write` now, unless many have run lately. Then it runs within a quarter of a second, once however often it was asked for. */
export function writeSoon(write: () => void): void {
  singleton(WriteBacklog).add(write);
}
