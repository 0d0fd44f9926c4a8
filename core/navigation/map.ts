import { isElement } from '../base/nodes.js';
import { singleton } from '../base/singleton.js';
import { checkDirection, type Direction, opposite } from './directions.js';

type Edges = Map<Direction, WeakRef<Element> | null>;

/** Moves that override geometry. It keeps no element alive. */
export class NavMap {
  #edges = new WeakMap<Element, Edges>();
  readonly #sources = new Set<WeakRef<Element>>();
  readonly #cleanUp = new FinalizationRegistry<WeakRef<Element>>((source) => this.#sources.delete(source));

  /** A move from `from` in `direction` goes to `to`. */
  addEdge(from: Element, to: Element, direction: Direction): void {
    checkElements([from, to]);
    this.#edgesOf(from).set(checkDirection(direction), new WeakRef(to));
  }

  /** The same, and the opposite move comes back. */
  addSymmetricalEdge(from: Element, to: Element, direction: Direction): void {
    this.addEdge(from, to, direction);
    this.addEdge(to, from, opposite(direction));
  }

  /** Links each element to the next, both ways. */
  addEdges(elements: Iterable<Element>, direction: Direction): void {
    const all = checkElements([...elements]);
    checkDirection(direction);
    for (let i = 1; i < all.length; i++) this.addSymmetricalEdge(all[i - 1], all[i], direction);
  }

  /** The same, and the last to the first. */
  addLoopingEdges(elements: Iterable<Element>, direction: Direction): void {
    const all = [...elements];
    this.addEdges(all.length > 1 ? [...all, all[0]] : all, direction);
  }

  /** A move from `from` in `direction` goes nowhere. */
  blockEdge(from: Element, direction: Direction): void {
    checkElements([from]);
    this.#edgesOf(from).set(checkDirection(direction), null);
  }

  /** Drops the edges from and to an element. */
  remove(element: Element): void {
    this.removeMultiple([element]);
  }

  removeMultiple(elements: Iterable<Element>): void {
    const removed = new Set<Element | undefined>(elements);
    for (const source of this.#sources) {
      const from = source.deref();
      const edges = from && this.#edges.get(from);
      for (const [direction, to] of edges ?? [])
        if (removed.has(from) || (to && removed.has(to.deref()))) edges!.delete(direction);
    }
  }

  clear(): void {
    this.#edges = new WeakMap();
    this.#sources.clear();
  }

  /** `null` if the move is blocked, and `undefined` if it is left to geometry. */
  getNeighbor(from: Element, direction: Direction): Element | null | undefined {
    const to = this.#edges.get(from)?.get(checkDirection(direction));
    return to && to.deref();
  }

  getNeighbors(from: Element): Partial<Record<Direction, Element | null>> {
    const edges = [...(this.#edges.get(from) ?? [])].map(
      ([direction, to]) => [direction, to && to.deref()] as const,
    );
    return Object.fromEntries(edges.filter(([, to]) => to !== undefined));
  }

  /** Every edge between elements that still exist. @internal */
  *[Symbol.iterator](): Generator<Edge> {
    for (const source of this.#sources) {
      const from = source.deref();
      for (const [direction, to] of Object.entries(from ? this.getNeighbors(from) : {}))
        if (to) yield { from: from!, to, direction: direction as Direction };
    }
  }

  #edgesOf(from: Element): Edges {
    if (!this.#edges.has(from)) {
      const source = new WeakRef(from);
      this.#edges.set(from, new Map());
      this.#sources.add(source);
      this.#cleanUp.register(from, source);
    }
    return this.#edges.get(from)!;
  }
}

export interface Edge {
  readonly from: Element;
  readonly to: Element;
  readonly direction: Direction;
}

function checkElements(elements: Element[]): Element[] {
  for (const element of elements)
    if (!isElement(element)) throw new TypeError(`An edge joins elements, not ${String(element)}`);
  return elements;
}

/** The page's one map. */
export function navMap(): NavMap {
  return singleton(NavMap);
}
