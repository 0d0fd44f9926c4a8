import type { Rect } from '../base/rect.js';
import type { Direction } from './directions.js';
import { cheapest, cost, distance } from './geometry.js';
import { isUsable, itemsIn, openModal } from './items.js';
import { navMap } from './map.js';
import { menuOf } from './menus.js';

/** The items that one move can choose among, measured once. */
export class Field {
  readonly items: HTMLElement[];
  readonly #boxes: Rect[];
  readonly #wrap: boolean;

  /** With no menu, it is the page or its modal dialog, and the menus there that are not submenus. Reads layout. */
  constructor(menu: HTMLElement | null) {
    this.items = menu
      ? itemsIn(menu)
      : itemsIn(openModal() ?? document.body, (each) => each.hasAttribute('reachable-from'));
    this.#boxes = this.items.map((item) => {
      // Copied, because each read of a DOMRect is a call into the browser.
      const { x, y, width, height } = item.getBoundingClientRect();
      return { x, y, width, height };
    });
    this.#wrap = menu?.hasAttribute('wrap') ?? false;
  }

  /** Where a move from an item goes: along the map, past what is not usable, else by geometry. */
  neighbour(from: HTMLElement, direction: Direction): HTMLElement | undefined {
    const passed = new Set<Element>([from]);
    let to = navMap.getNeighbor(from, direction);
    while (to && !passed.has(to) && !isUsable(to))
      to = navMap.getNeighbor([...passed.add(to)].at(-1)!, direction);
    if (to === null || to === from) return undefined;
    if (to && isUsable(to)) return to;
    const box = from.getBoundingClientRect().toJSON() as Rect;
    return this.#best((other) => cost(box, other, direction, this.#wrap), from);
  }

  /** For an item that has gone: what has taken its place, else what a move from there reaches, else the nearest. */
  successor(box: Rect, direction: Direction | undefined): HTMLElement | undefined {
    const inPlace = (other: Rect): number =>
      Math.abs(other.x - box.x) < box.width / 2 && Math.abs(other.y - box.y) < box.height / 2
        ? distance(box, other)
        : Infinity;
    const backwards =
      direction && /north|west/.test(direction) && this.#best((other) => cost(box, other, direction, false));
    return (
      backwards ||
      (this.#best(inPlace) ??
        (direction && this.#best((other) => cost(box, other, direction, false))) ??
        this.#best((other) => distance(box, other)))
    );
  }

  #best(costOf: (box: Rect) => number, except?: HTMLElement): HTMLElement | undefined {
    const { items } = this;
    const costs = this.#boxes.map((box, i) =>
      items[i] === except || box.width + box.height === 0 ? Infinity : costOf(box),
    );
    return items[cheapest(costs, (index) => isUsable(items[index]))];
  }
}

export function fieldAround(item: Element): Field {
  return new Field(menuOf(item));
}
