import { OnDemand } from '../base/on-demand.js';

/** The parts by name. The module of each adds it here, so that this layer imports none of those above. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface OptionalParts {}

/** The module that imports every part. */
interface Provider {
  provideOptionalCode(): void;
}

/**
 * Holds the drawing code that some widgets never call. A widget of the kit imports and provides the parts that it uses,
 * and `enamel-ui/core` provides all. That leaves an app's subclass on a page without `core`, for which all are downloaded.
 */
export class OptionalCode {
  readonly #parts: Partial<OptionalParts> = {};
  #download: OnDemand<Provider> | undefined;
  #isComplete = false;
  #wasMissed = false;

  constructor(private readonly redrawAll: () => void) {}

  /** Says where missing parts are downloaded from. */
  defineOnDemand(download: () => Promise<Provider>): void {
    this.#download = new OnDemand('the code for custom widgets', download, {
      export: 'provideOptionalCode',
      onLoad: (module) => module.provideOptionalCode(),
    });
  }

  provide(parts: Partial<OptionalParts>): void {
    Object.assign(this.#parts, parts);
    if (this.#wasMissed) this.redrawAll();
    this.#wasMissed = false;
  }

  provideAll(parts: OptionalParts): void {
    this.#isComplete = true;
    this.provide(parts);
  }

  /** The part, if it is here. Otherwise it is requested, and every widget is drawn again when it arrives. */
  get<Name extends keyof OptionalParts>(name: Name): OptionalParts[Name] | undefined {
    const part = this.#parts[name];
    if (!part) {
      this.#wasMissed = true;
      this.request();
    }
    return part;
  }

  /** Starts the download, unless every part is here or on its way. */
  request(): void {
    if (!this.#isComplete) this.#download?.get();
  }
}
