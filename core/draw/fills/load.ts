import { markLoad } from '../../base/mark-load.js';
import { warnOnce } from '../../base/report.js';
import type * as Fills from './fills.js';

let loaded: typeof Fills | undefined;
let loading: Promise<unknown> | undefined;

/** The code for polygons and meshes, which most pages never need. Until it is there, `user` waits to be drawn again. */
export function fillsFor(user: { invalidate(): void }): typeof Fills | undefined {
  if (loaded) return loaded;
  (loading ??= markLoad('fills', import('./fills.js')).then((fills) => (loaded = fills))).then(
    () => user.invalidate(),
    (error) => warnOnce(`polygons and meshes did not load. ${String(error)}`),
  );
}
