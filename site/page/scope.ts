import * as kit from 'enamel-ui';

/** `object`, with some of its methods replaced. Its getters and setters go on working. */
const override = <Base extends object>(object: Base, methods: Partial<Base>): Base =>
  Object.assign(Object.create(object) as Base, methods);

/**
 * One run of an example. Its scripts get the kit, the timers and the page's listeners from here, so that all they have
 * started can be stopped before the example runs again.
 */
export class Scope {
  readonly #running = new AbortController();
  readonly #keys = new Set<string>();

  readonly globals = {
    setTimeout: (callback: () => void, ...rest: [number?]): number =>
      window.setTimeout(this.#whileRunning(callback), ...rest),
    requestAnimationFrame: (callback: FrameRequestCallback): number =>
      requestAnimationFrame(this.#whileRunning(callback)),
    setInterval: (callback: () => void, ...rest: [number?]): number => {
      const timer = window.setInterval(callback, ...rest);
      this.onStop(() => clearInterval(timer));
      return timer;
    },
  };

  readonly kit = {
    ...kit,
    store: override(kit.store, {
      set: (key, value) => kit.store.set(this.#own(key), value),
      update: (key, change) => kit.store.update(this.#own(key), change),
      restore: (preset) => {
        kit.store.restore(preset);
        for (const key in preset) this.#own(key);
      },
      subscribe: (...args) => this.onStop(kit.store.subscribe(...args)),
      persist: (...args) => this.onStop(kit.store.persist(...args)),
    }),
    frame: override(kit.frame, { addSystem: (...args) => this.onStop(kit.frame.addSystem(...args)) }),
    i18n: override(kit.i18n, { subscribe: (...args) => this.onStop(kit.i18n.subscribe(...args)) }),
    immediate: (...args: Parameters<typeof kit.immediate>) => this.#disposing(kit.immediate(...args)),
    StageCapture: new Proxy(kit.StageCapture, {
      construct: (...args) => this.#disposing(Reflect.construct(...args)),
    }),
    loadDebug: async () => {
      const debug = await kit.loadDebug();
      this.onStop(debug.hideOverlay);
      return debug;
    },
  };

  /** `keys` are those of the store that the example's markup binds. */
  constructor(keys: readonly string[]) {
    for (const key of keys) this.#own(key);
  }

  listen(target: EventTarget, ...args: Parameters<EventTarget['addEventListener']>): void {
    target.addEventListener(...args);
    this.onStop(() => target.removeEventListener(...args));
  }

  onStop(stop: () => void): () => void {
    this.#running.signal.addEventListener('abort', () => stop());
    return stop;
  }

  /** Also deletes the example's keys, because a stored value would win over that of the next run's markup. */
  stop(): void {
    this.#running.abort();
    for (const key of this.#keys) kit.store.delete(key);
  }

  #own(key: string): string {
    this.#keys.add(key);
    return key;
  }

  #disposing<Thing extends { dispose(): void }>(thing: Thing): Thing {
    this.onStop(() => thing.dispose());
    return thing;
  }

  #whileRunning<Args extends unknown[]>(callback: (...args: Args) => void): (...args: Args) => void {
    return (...args) => void (this.#running.signal.aborted || callback(...args));
  }
}
