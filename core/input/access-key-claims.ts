import { OnDemand } from '../base/on-demand.js';
import { singleton } from '../base/singleton.js';
import { listenEverywhere } from '../base/windows.js';
import type { SceneNode } from '../scene/node.js';
import type { AccessKeyListener } from './access-keys.js';

/**
 * Which widgets want which access key. Few pages have any, so the code that acts on them loads at the first claim. The
 * claims are kept here meanwhile, because their order decides who wins.
 */
class AccessKeyClaims {
  /** For each key, its claimants in the order in which they first asked. */
  readonly byKey = new Map<string, Set<SceneNode>>();
  #listener: AccessKeyListener | undefined;
  readonly #code = new OnDemand('the code for access keys', () => import('./access-keys.js'), {
    export: 'AccessKeyListener',
    onLoad: ({ AccessKeyListener }) => (this.#listener = new AccessKeyListener(this.byKey)),
  });

  constructor() {
    // If the download fails, no claimant may draw again for long, so a key counts as a need too.
    listenEverywhere('keydown', () => this.#code.get());
  }

  /** Returns whether `node` should underline the key now. */
  claim(node: SceneNode, key: string): boolean {
    this.byKey.set(key, (this.byKey.get(key) ?? new Set<SceneNode>()).add(node));
    this.#code.get();
    return this.#listener?.claimed(node, key) ?? false;
  }

  release(node: SceneNode, key: string): void {
    const claimants = this.byKey.get(key);
    if (claimants?.delete(node) && claimants.size === 0) this.byKey.delete(key);
    this.#listener?.released();
  }
}

export function accessKeyClaims(): AccessKeyClaims {
  return singleton(AccessKeyClaims);
}
