import { singleton } from '../base/singleton.js';
import { engine } from '../engine/engine.js';

class GeneratedIds {
  count = 0;
}

/** The element's id. It is given one if it has none. */
export function ensureId(element: Element): string {
  return (element.id ||= `${element.localName}-${++singleton(GeneratedIds).count}`);
}

export function byId(near: Element, id: string): HTMLElement | null {
  return near.isConnected ? (near.getRootNode() as Document).getElementById(id) : null;
}

/** Ties a widget to the element that it serves, which may come later or be replaced. */
export class TargetLink {
  target: HTMLElement | null = null;
  #bound: AbortController | undefined;
  #following: AbortController | undefined;

  /** `bind` sets up what the signal takes down. */
  constructor(
    private readonly find: () => HTMLElement | null,
    private readonly bind: (target: HTMLElement, signal: AbortSignal) => void,
  ) {}

  /** Call on connection, and when what `find` depends on changes. */
  start(): void {
    this.stop();
    this.#following = new AbortController();
    engine().followLayout(() => this.target?.isConnected || this.#set(this.find()), this.#following.signal);
    this.#set(this.find());
  }

  stop(): void {
    this.#following?.abort();
    this.#set(null);
  }

  #set(target: HTMLElement | null): void {
    if (target === this.target) return;
    this.#bound?.abort();
    this.target = target;
    if (target) this.bind(target, (this.#bound = new AbortController()).signal);
  }
}
