import type { Rect } from '../base/rect.js';
import { activeDocument } from '../base/windows.js';
import { measure } from '../page/measure.js';
import { PLAIN_SPACE } from '../page/space.js';
import type { Direction } from './directions.js';
import { adjoins, cheapest, cost, distance } from './geometry.js';
import { isUsable, itemsAround, itemsIn, openModal, type Skips } from './items.js';
import { navMap } from './map.js';
import { menuOf } from './menus.js';

/** In a container with more elements than this, a move first looks among this many items around its start. */
const NEARBY = 600;

const boxOf = (item: Element): Rect => measure(item, PLAIN_SPACE);

/** The items that one move can choose among. They are listed and measured once, and only if that is needed. */
export class Candidates {
  readonly #container: Element;
  readonly #skips: Skips;
  readonly #wrap: boolean;
  #items: HTMLElement[] | undefined;
  #boxes: Rect[] | undefined;

  /** With no menu, they are the items of the page or of its modal dialog, and of the menus there that are not submenus. */
  constructor(menu: HTMLElement | null) {
    this.#container = menu ?? openModal() ?? activeDocument().body;
    this.#skips = (each) => menu !== null || each.hasAttribute('reachable-from');
    this.#wrap = menu?.hasAttribute('wrap') ?? false;
  }

  get items(): HTMLElement[] {
    return (this.#items ??= itemsIn(this.#container, this.#skips));
  }

  /** Where a move from an item goes: along the map, past what is not usable, else by geometry. */
  neighbour(from: HTMLElement, direction: Direction): HTMLElement | undefined {
    const passed = new Set<Element>([from]);
    let to = navMap().getNeighbor(from, direction);
    while (to && !passed.has(to) && !isUsable(to))
      to = navMap().getNeighbor([...passed.add(to)].at(-1)!, direction);
    if (to === null || to === from) return undefined;
    if (to && isUsable(to)) return to;
    const box = boxOf(from);
    return (
      this.#adjoining(from, box, direction) ??
      this.#best((other) => cost(box, other, direction, this.#wrap), from)
    );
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

  #adjoining(from: HTMLElement, box: Rect, direction: Direction): HTMLElement | undefined {
    if (this.#boxes || !this.#container.getElementsByTagName('*')[NEARBY] || !this.#container.contains(from))
      return;
    let left = NEARBY;
    for (const item of itemsAround(from, this.#container, this.#skips)) {
      if (left-- === 0) return;
      if (adjoins(box, boxOf(item), direction) && isUsable(item)) return item;
    }
  }

  #best(costOf: (box: Rect) => number, except?: HTMLElement): HTMLElement | undefined {
    const { items } = this;
    const costs = (this.#boxes ??= items.map(boxOf)).map((box, i) =>
      items[i] === except || box.width + box.height === 0 ? Infinity : costOf(box),
    );
    return items[cheapest(costs, (index) => isUsable(items[index]))];
  }
}

export function candidatesAround(item: Element): Candidates {
  return new Candidates(menuOf(item));
}
