import type { Catalog } from './catalog.js';

/** Imports the catalog's files, each once unless it fails. `OnDemand` cannot: it is in one of them. */
export class Files {
  readonly #modules = new Map<number, Promise<unknown>>();
  readonly #failures = new Map<number, number>();

  constructor(
    private readonly catalog: Catalog,
    private readonly baseUrl: string,
  ) {}

  import(file: number): Promise<unknown> {
    if (!this.#modules.has(file)) this.#modules.set(file, this.#attempt(file));
    return this.#modules.get(file)!;
  }

  async #attempt(file: number): Promise<unknown> {
    const { href } = new URL(this.catalog.files[file], this.baseUrl);
    const failures = this.#failures.get(file) ?? 0;
    try {
      return await import(/* @vite-ignore */ href).catch((error) => {
        // Firefox and older Chromiums never fetch a URL again once it has failed. Under a new one it is another
        // module, which is of no use to the files that import it by the old.
        if (failures === 0 || this.#isImportedByOthers(file)) throw error;
        return import(/* @vite-ignore */ `${href}?retry=${failures}`);
      });
    } catch (error) {
      this.#modules.delete(file);
      this.#failures.set(file, failures + 1);
      throw error;
    }
  }

  #isImportedByOthers(file: number): boolean {
    return [...this.catalog.widgets, this.catalog.store].some(({ files }) => files.includes(file, 1));
  }
}
