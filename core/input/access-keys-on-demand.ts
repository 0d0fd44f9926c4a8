/* Few pages have access keys, so their code loads when a widget first claims one. */
import { markLoad } from '../base/mark-load.js';
import { warnOnce } from '../base/report.js';
import type { SceneNode } from '../scene/node.js';

let accessKeys: typeof import('./access-keys.js') | undefined;

/** Returns whether `node` should underline the key now. Until the code is here, `node` is asked to draw and claim again. */
export function claimAccessKey(node: SceneNode, key: string): boolean {
  if (accessKeys) return accessKeys.claimAccessKey(node, key);
  markLoad('access keys', import('./access-keys.js')).then(
    (loaded) => {
      accessKeys = loaded;
      node.invalidate();
    },
    (error) => warnOnce(`access keys did not load. ${String(error)}`),
  );
  return false;
}

export function releaseAccessKey(node: SceneNode, key: string): void {
  accessKeys?.releaseAccessKey(node, key);
}
