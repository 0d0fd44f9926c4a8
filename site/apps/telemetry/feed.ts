export const [UNITS, CELLS] = [48, 100_000];
/** In degrees Celsius. */
export const [WARM, TOO_HOT] = [38, 45];
/** Milliseconds between two messages. Each has every unit's power, and a share of the cells. */
export const PERIOD = 50;
/** Each cell reports once in this many messages. */
const ROUND = 20;

export interface Cell {
  id: number;
  unit: number;
  volts: number;
  amps: number;
  degrees: number;
  charge: number;
}

export const unitName = (unit: number): string => `${'ABCDEF'[unit >> 3]}${(unit % 8) + 1}`;

/** From 0 to 1, and always the same for one number. */
const scatter = (n: number): number => Math.abs(Math.sin(n * 12.9898) * 43758.5453) % 1;

/** The grid's demand, which all units follow, with each one's own drift and an occasional trip. */
export function powerOf(unit: number, time: number): number {
  const [seconds, own] = [time / 1000, scatter(unit + 1)];
  const demand = 520 + 170 * Math.sin(seconds / 4 + (unit >> 3)) + 60 * Math.sin(seconds / 1.3);
  const drift = 110 * Math.sin(seconds * (0.2 + own) + 40 * own) + 40 * (Math.random() - 0.5);
  const hasTripped = (seconds + 190 * own) % 190 < 2;
  return Math.round((demand + drift) * (hasTripped ? 0.1 : 1));
}

/** A simulated battery plant: 48 units that share 100,000 cells. */
export class Feed {
  readonly power = Array.from({ length: UNITS }, () => 0);
  readonly cells: Cell[] = Array.from({ length: CELLS }, (_, id) => ({
    id,
    unit: Math.floor((id * UNITS) / CELLS),
    volts: 0.5,
    amps: 0.5,
    degrees: 0.5,
    charge: 0.5,
  }));
  /** For each message of a round: the heat of the cells that it last brought. */
  readonly #shares = Array.from({ length: ROUND }, () => ({ hottest: 0, tooHot: [] as Cell[] }));
  #messages = 0;
  readonly #wear = Float32Array.from(this.cells, ({ id }) => scatter(id + 0.5));

  constructor(time: number) {
    for (let i = 0; i < ROUND; i++) this.receive(time);
  }

  /** The highest temperature among `cells` as they are now. */
  get hottest(): number {
    return Math.max(...this.#shares.map(({ hottest }) => hottest));
  }

  /** Those of `cells` that are too hot now, in their order. */
  get tooHot(): Cell[] {
    return this.#shares.flatMap(({ tooHot }) => tooHot).sort((a, b) => a.id - b.id);
  }

  receive(time: number): void {
    for (let unit = 0; unit < UNITS; unit++) this.power[unit] = powerOf(unit, time);
    const turn = this.#messages++ % ROUND;
    const share = (this.#shares[turn] = { hottest: 0, tooHot: [] as Cell[] });
    const tide = 0.12 * Math.sin(time / 60_000);
    for (let id = turn; id < CELLS; id += ROUND) {
      const [cell, wear] = [this.cells[id], this.#wear[id]];
      const load = this.power[cell.unit] / 800;
      cell.charge = 0.84 - 0.5 * wear + tide;
      cell.volts = 3 + 0.45 * cell.charge - 0.08 * load;
      cell.amps = 115 * load + Math.random();
      // In tenths, as it is shown, so that no cell reads 45.0 °C without being too hot.
      cell.degrees =
        Math.round(10 * (24 + 5 * load + 12 * wear + 8 * wear ** 300 + 0.3 * Math.random())) / 10;
      share.hottest = Math.max(share.hottest, cell.degrees);
      if (cell.degrees >= TOO_HOT) share.tooHot.push(cell);
    }
  }
}
