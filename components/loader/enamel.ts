// The entry of `dist/enamel.js`: the whole kit, from the same files that `dist/loader.js` picks among.
import { releaseTags, type Tag } from './held-tags.js';

export * from '../index.js';

/** The build fills this in, in the order in which the root entry defines them. */
declare const EVERY_TAG: readonly Tag[];

releaseTags(EVERY_TAG);
