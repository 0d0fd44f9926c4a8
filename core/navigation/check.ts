import { DIRECTIONS, opposite } from './directions.js';
import { isUsable } from './items.js';
import { type Edge, navMap } from './map.js';
import { entryOf, menuOf, navMenus, submenuOf } from './menus.js';
import { Candidates } from './resolve.js';

export interface NavReport {
  /** Usable items that no run of moves and actions gets to. */
  readonly unreachable: HTMLElement[];
  /** Edges of the map whose opposite move does not come back. */
  readonly oneWay: Edge[];
  readonly selfEdges: Edge[];
}

const STRAIGHT = DIRECTIONS.filter((direction) => !direction.includes('-'));

/** Tries every move from every item, so it is for development. It leaves out diagonals, which a remote lacks. */
export function check(): NavReport {
  const byMenu = new Map([null, ...navMenus()].map((menu) => [menu, new Candidates(menu)]));
  const candidatesOf = (item: Element): Candidates => byMenu.get(menuOf(item))!;
  const roots = [...navMenus()].filter((menu) => !menu.hasAttribute('reachable-from'));
  const firstLoose = byMenu.get(null)!.items.find((item) => !menuOf(item) && isUsable(item));
  const reached = new Set([firstLoose, ...roots.map(entryOf)]);
  for (const item of reached) {
    if (!item) continue;
    const submenu = submenuOf(item);
    if (submenu) reached.add(entryOf(submenu));
    const directions = new Set([
      ...STRAIGHT,
      ...(Object.keys(navMap().getNeighbors(item)) as typeof DIRECTIONS),
    ]);
    for (const direction of directions) reached.add(candidatesOf(item).neighbour(item, direction));
  }
  const all = new Set([...byMenu.values()].flatMap(({ items }) => items));
  const edges = [...navMap()].filter(({ from, to }) => from.isConnected && to.isConnected);
  return {
    unreachable: [...all].filter((item) => !reached.has(item) && isUsable(item)),
    oneWay: edges.filter(
      ({ from, to, direction }) => from !== to && navMap().getNeighbor(to, opposite(direction)) !== from,
    ),
    selfEdges: edges.filter(({ from, to }) => from === to),
  };
}
