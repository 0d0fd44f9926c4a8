// The entry of `dist/loader.js`. It is built alone, so that it is one small file.
import { hasPage } from '../../core/base/windows.js';
import type { Catalog } from './catalog.js';
import { TagLoader } from './tag-loader.js';

/** The build fills this in. */
declare const CATALOG: Catalog;

// A script that imports this file goes on once the tags that are in the page are defined.
if (hasPage) await new TagLoader(CATALOG, import.meta.url).start();
