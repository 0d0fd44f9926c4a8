import { store } from 'enamel-ui';
import { fitted, statsWith } from './gear.js';

/** Lanes run from `-EDGE` to `EDGE`. */
const EDGE = 2;
/** How far ahead things appear, and how far apart their rows are. */
export const [SIGHT, GAP] = [24, 3];
export const DAMAGE: Record<string, number> = { easy: 15, normal: 30, hard: 60 };

export interface Thing {
  kind: 'rock' | 'crystal';
  lane: number;
  /** Along the track. */
  at: number;
}

/** The rules of one run. */
export class Flight {
  things: Thing[] = [];
  lane = 0;
  /** Where the ship is on its way to `lane`. */
  x = 0;
  travelled = 0;
  speed = 0;
  score = 0;
  hull = 100;
  boost = 100;
  #isBoosting = false;
  #builtTo = SIGHT / 3;

  steer(direction: number): void {
    this.lane = Math.max(-EDGE, Math.min(EDGE, this.lane + direction));
  }

  startBoost(): void {
    if (this.boost > 50) this.#isBoosting = true;
  }

  /** Returns what the ship has run into. */
  advance(seconds: number): Thing | undefined {
    const stats = statsWith(fitted());
    this.boost = Math.max(0, Math.min(100, this.boost + seconds * (this.#isBoosting ? -45 : 12)));
    this.#isBoosting &&= this.boost > 0;
    const cruise = (3 + stats.speed / 20 + this.travelled / 200) * (this.#isBoosting ? 2 : 1);
    this.speed += (cruise - this.speed) * Math.min(1, 3 * seconds);
    this.x += (this.lane - this.x) * Math.min(1, 14 * seconds);
    this.travelled += this.speed * seconds;
    while (this.#builtTo < this.travelled + SIGHT) this.#addRow((this.#builtTo += GAP));

    const hit = this.things.find(({ at, lane }) => at <= this.travelled && Math.abs(lane - this.x) < 0.6);
    this.things = this.things.filter(({ at }) => at > this.travelled);
    if (hit?.kind === 'crystal') this.score += (50 + 2 * stats.yield) * (this.#isBoosting ? 2 : 1);
    if (hit?.kind === 'rock')
      this.hull = Math.max(0, this.hull - DAMAGE[String(store.get('difficulty'))] * (1 - stats.armour / 150));
    return hit;
  }

  #addRow(at: number): void {
    const lanes = 2 * EDGE + 1;
    const first = Math.floor(Math.random() * lanes);
    const other = (first + 1 + Math.floor(Math.random() * (lanes - 1))) % lanes;
    this.things.push({ kind: 'crystal', lane: first - EDGE, at }, { kind: 'rock', lane: other - EDGE, at });
  }
}
