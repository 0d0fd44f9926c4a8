import type { Rows } from './rows.js';
import type { Viewport } from './viewport.js';

/** A row as the user saw it: at which index, and between which others. */
export interface Sighting<Id> {
  readonly id: Id;
  readonly index: number;
  readonly above: Id | undefined;
  readonly below: Id | undefined;
}

export function sightingAt<Id>(rows: Rows<Id>, index: number): Sighting<Id> | undefined {
  const id = rows.idAt(index);
  return id === undefined
    ? undefined
    : { id, index, above: rows.idAt(index - 1), below: rows.idAt(index + 1) };
}

/**
 * Where the user takes a row to be, which is now at index `now`. A live sort can carry it far out of sight, and a range to
 * there would hold thousands of rows that nobody meant, so then its old place counts. A row that has only shifted with its
 * neighbours while the user was scrolled elsewhere, as in a log, counts where it is.
 */
export function placeForUser<Id>(seen: Sighting<Id>, now: number, rows: Rows<Id>, view: Viewport): number {
  if (!rows.isLive || now < 0 || view.shows(now)) return now;
  const hasNeighbour = rows.idAt(now - 1) === seen.above || rows.idAt(now + 1) === seen.below;
  return hasNeighbour && !view.shows(seen.index) ? now : Math.min(seen.index, rows.count - 1);
}
