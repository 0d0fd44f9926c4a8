import { warnOnce } from './report.js';
import { later } from './timing.js';

/** Milliseconds for which `get` holds back after a failure. The pause doubles with each further failure. */
const FIRST_PAUSE = 500;
const LONGEST_PAUSE = 30_000;

export interface OnDemandOptions<T> {
  /** Called once, when the value has arrived. Redraw here whatever had to do without it. */
  readonly onLoad?: (value: T) => void;
  /**
   * For a download that is a plain `import()`: the name of one export of that module. It lets a failed module be fetched
   * again in browsers that remember the failure.
   */
  readonly export?: keyof T;
}

/** Something that is downloaded when it is first needed, and again at the next need if that failed. */
export class OnDemand<T> {
  #value: T | undefined;
  #request: Promise<T> | undefined;
  #failures = 0;
  #paused = false;
  #neededDuringPause = false;

  /** `name` stands in the warning, "`name` did not load", and in the browser's performance timeline. */
  constructor(
    private readonly name: string,
    private readonly download: () => Promise<T>,
    private readonly options: OnDemandOptions<T> = {},
  ) {}

  /** `undefined` until it has arrived. Reading this starts no download. */
  get value(): T | undefined {
    return this.#value;
  }

  /** The value if it is here. Otherwise it is requested, and a failure is a warning. Safe to call in every frame. */
  get(): T | undefined {
    if (this.#paused) this.#neededDuringPause = true;
    else if (!this.#request) this.load().catch((error) => this.#pause(error));
    return this.#value;
  }

  /** For code that has imported the value anyway. It spares the download. */
  provide(value: T): void {
    this.#value = value;
    this.#request = Promise.resolve(value);
    this.options.onLoad?.(value);
  }

  /** Requests the value at once, unless it is here or on its way. The caller reports a failure. */
  load(): Promise<T> {
    return (this.#request ??= this.#attempt().then(
      (value) => {
        this.provide(value);
        return value;
      },
      (error) => {
        this.#request = undefined;
        this.#failures++;
        throw error;
      },
    ));
  }

  async #attempt(): Promise<T> {
    // No frame is pending during a download, so only these marks tell a profile or a test that painting is unfinished.
    const { name, startTime } = performance.mark(`Enamel: ${this.name}`);
    try {
      return await this.download();
    } catch (error) {
      return await this.#importUnderNewUrl(error);
    } finally {
      performance.measure(name, { start: startTime });
    }
  }

  /**
   * Firefox 153 and older Chromiums never fetch a module's URL again once it has failed, but their error names it, so it
   * can be imported with a query added. That cannot mend a failed dependency, which the module imports by its old URL.
   * The error may name that dependency, so the result counts only if it has the expected export.
   */
  async #importUnderNewUrl(error: unknown): Promise<T> {
    const url = /imported module: (\S+)$/.exec(String(error))?.[1];
    const expected = this.options.export;
    if (url && expected && this.#failures > 0) {
      const newUrl = `${url}${url.includes('?') ? '&' : '?'}retry=${this.#failures}`;
      const module = await import(/* @vite-ignore */ /* webpackIgnore: true */ newUrl).catch(() => ({}));
      // A bundler exports the whole module as one object when other code imports its chunk too.
      const found = [module, ...Object.values(module)].find((each) => expected in Object(each));
      if (found) return found as T;
    }
    throw error;
  }

  #pause(error: unknown): void {
    warnOnce(`${this.name} did not load, and will be asked for again when next needed. ${String(error)}`);
    this.#paused = true;
    this.#neededDuringPause = false;
    later(
      () => {
        this.#paused = false;
        if (this.#neededDuringPause) this.get();
      },
      Math.min(FIRST_PAUSE * 2 ** (this.#failures - 1), LONGEST_PAUSE),
    );
  }
}
