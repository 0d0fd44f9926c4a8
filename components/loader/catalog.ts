// What the build tells the loader about the files that it has written.
import type { Tag } from './held-tags.js';

/** What the loader can load: one widget's folder, or the store. */
export interface Feature {
  /** The tags that ask for it. */
  readonly tags: readonly Tag[];
  /** The tags of other widgets that it uses. */
  readonly uses: readonly Tag[];
  /** Indexes into `Catalog.files`: the one that holds it, and then all that this imports, directly or not. */
  readonly files: readonly number[];
}

export interface Catalog {
  /** Relative to the loader, largest first. */
  readonly files: readonly string[];
  /** The index of the file that exports `releaseTags`. Every widget imports it. */
  readonly engine: number;
  /** In the order in which their tags are defined. */
  readonly widgets: readonly Feature[];
  readonly store: Feature;
}
