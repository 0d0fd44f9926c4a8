import { home } from '../../core/base/windows.js';
import type { Catalog, Feature } from './catalog.js';
import { Files } from './files.js';
import type { releaseTags } from './held-tags.js';
import { TagFinder, type TagListener } from './tag-finder.js';

/** Milliseconds until a failed download is tried again. The pause doubles with each failure. */
const FIRST_PAUSE = 1000;
const LONGEST_PAUSE = 30_000;
/** The attributes that do nothing without the store. `bind-shortcut` is a menu's own. */
const BINDING = /^(model$|bind-(?!shortcuts?$))/;

/** Downloads the features that a page turns out to use, and defines their tags. */
export class TagLoader implements TagListener {
  readonly #files: Files;
  readonly #featureOf = new Map<string, Feature>();
  readonly #failures = new Map<Feature, number>();
  /** On its way, or here. */
  readonly #requested = new Set<Feature>();
  /** The elements that were found before their tag was defined. */
  readonly #waiting = new Set<Element>();
  /** What has been asked for by the script that is running, and the promise that it has been dealt with. */
  #batch: { features: Feature[]; done: Promise<void> } | undefined;

  constructor(
    private readonly catalog: Catalog,
    baseUrl: string,
  ) {
    this.#files = new Files(catalog, baseUrl);
    for (const feature of catalog.widgets) for (const tag of feature.tags) this.#featureOf.set(tag, feature);
  }

  /** Resolves when what is in the page now has been defined, or has failed to load. */
  async start(): Promise<void> {
    new TagFinder(this).start();
    await this.#batch?.done;
  }

  isKitTag(tag: string): boolean {
    return this.#featureOf.has(tag);
  }

  found(element: Element): void {
    const { store } = this.catalog;
    if (!this.#requested.has(store) && element.getAttributeNames().some((name) => BINDING.test(name)))
      this.#request(store);
    if (home.customElements.get(element.localName)) return;
    this.#waiting.add(element);
    this.awaited(element.localName);
  }

  awaited(tag: string): void {
    if (!home.customElements.get(tag)) this.#request(this.#featureOf.get(tag)!);
  }

  #request(feature: Feature): void {
    if (this.#requested.has(feature)) return;
    this.#requested.add(feature);
    const features = this.#batch?.features ?? [];
    features.push(feature);
    this.#batch ??= { features, done: Promise.resolve().then(() => this.#load(features)) };
  }

  /** Tags are defined only when the whole batch is here, so that a container comes before the widgets in it. */
  async #load(features: readonly Feature[]): Promise<void> {
    this.#batch = undefined;
    // As `OnDemand` does, so that a profile or a test sees that painting is unfinished.
    const { name, startTime } = performance.mark('Enamel: tags');
    // A browser opens few connections to a server, and the largest file must not be the one that waits for one.
    const files = [...new Set(features.flatMap((feature) => feature.files))].sort((a, b) => a - b);
    for (const file of files) this.#files.import(file).catch(() => {});
    const arrived = await Promise.all(features.map((feature) => this.#download(feature)));
    performance.measure(name, { start: startTime });
    const wanted = new Set(features.flatMap(({ tags, uses }, i) => (arrived[i] ? [...tags, ...uses] : [])));
    if (wanted.size === 0) return;

    const engine = (await this.#files.import(this.catalog.engine)) as { releaseTags: typeof releaseTags };
    const everyTag = this.catalog.widgets.flatMap(({ tags }) => tags);
    engine.releaseTags(
      everyTag.filter((tag) => wanted.has(tag)),
      this.#waiting,
    );
  }

  /** Whether all of a feature's files arrived. */
  async #download(feature: Feature): Promise<boolean> {
    try {
      await Promise.all(feature.files.map((file) => this.#files.import(file)));
      return true;
    } catch (error) {
      const failures = this.#failures.get(feature) ?? 0;
      const name = feature.tags.length > 0 ? `<${feature.tags[0]}>` : 'The store';
      if (failures === 0) console.warn(`Enamel: ${name} did not load, and will be asked for again. ${error}`);
      this.#failures.set(feature, failures + 1);
      home.setTimeout(() => this.#retry(feature), Math.min(FIRST_PAUSE * 2 ** failures, LONGEST_PAUSE));
      return false;
    }
  }

  /** Nothing will ask again by itself: the elements that need the feature are in the page already. */
  #retry(feature: Feature): void {
    this.#requested.delete(feature);
    this.#request(feature);
  }
}
