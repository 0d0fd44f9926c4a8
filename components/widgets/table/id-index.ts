import type { RowId } from '../../lists/rows.js';
import type { TableRow } from './columns.js';

/* eslint-disable enamel/no-module-state -- two views for reading a number's bits, which keep nothing between calls */
const bits = new Float64Array(1);
const halves = new Int32Array(bits.buffer);
/* eslint-enable enamel/no-module-state */

function hashOf(id: RowId): number {
  let hash = 0;
  if (typeof id === 'string') {
    for (let i = 0; i < id.length; i++) hash = Math.imul(hash ^ id.charCodeAt(i), 0x01000193);
  } else {
    // Adding zero makes -0 the same as 0.
    bits[0] = id + 0;
    hash = Math.imul(halves[0], 0x01000193) ^ halves[1];
  }
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

/** Finds rows by id. A `Map` of a million ids takes several times as long to fill, and as much room. */
export class IdIndex {
  /** How many rows it can take. */
  readonly capacity: number;
  /** A row's index plus one, with the spare high bits taken from its hash, so that few rows need looking at. */
  readonly #slots: Int32Array;
  readonly #mask: number;

  /** It starts with the first `count` rows. */
  constructor(
    private readonly rows: readonly TableRow[],
    count: number,
  ) {
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(rows.length * 1.5 + 8)));
    this.#mask = this.#slots.length - 1;
    this.capacity = Math.floor(this.#slots.length * 0.75);
    for (let index = 0; index < count; index++) this.add(rows[index]?.id, index);
  }

  /** Returns the index of the row that has this id first. */
  add(id: RowId, index: number): number {
    const hash = hashOf(id);
    const slot = this.#slotOf(id, hash);
    this.#slots[slot] ||= (hash & ~this.#mask) | (index + 1);
    return (this.#slots[slot] & this.#mask) - 1;
  }

  /** -1 if no row has it. */
  find(id: RowId): number {
    return (this.#slots[this.#slotOf(id, hashOf(id))] & this.#mask) - 1;
  }

  #slotOf(id: RowId, hash: number): number {
    const slots = this.#slots;
    const mask = this.#mask;
    let slot = hash & mask;
    for (let held; (held = slots[slot]) !== 0; slot = (slot + 1) & mask)
      if (((held ^ hash) & ~mask) === 0 && this.rows[(held & mask) - 1]?.id === id) break;
    return slot;
  }
}
