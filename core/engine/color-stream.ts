import { RestWatch } from '../frame/rest-watch.js';
import { PROBE_CLASS } from '../page/engine-parts.js';
import type { SceneNode } from '../scene/node.js';
import { MUTED_ATTRIBUTE } from '../tokens/probe-styles.js';
import { engine } from './engine.js';

/**
 * While an inherited `color` changes again and again, as in a fade, every probe below would start a transition in every
 * frame. The scene reads those widgets' colours anyway, so their probes are muted until the colour rests.
 */
export class ColorStream {
  readonly #loop = engine().loop;
  readonly #scene = engine().scene;
  /** The widgets that have inherited a new colour since the last rest. */
  readonly #changed = new Set<SceneNode>();
  readonly #muted = new Set<SceneNode>();
  readonly #toMute: SceneNode[] = [];
  readonly #rest = new RestWatch(this.#loop, () => this.#unmuteAll());

  /** The node's colour has been read because that of its parent has changed. */
  noteChange(node: SceneNode): void {
    this.#rest.noteChange();
    if (!this.#changed.has(node)) return void this.#changed.add(node);
    if (this.#muted.has(node)) return;
    this.#muted.add(node);
    // Amid the reading, each write would restyle the page.
    if (this.#toMute.push(node) === 1) queueMicrotask(() => this.#toMute.splice(0).forEach(mute(true)));
  }

  #unmuteAll(): void {
    this.#muted.forEach(mute(false));
    for (const node of this.#muted) this.#scene.refreshTokens(node, true);
    this.#muted.clear();
    this.#changed.clear();
  }
}

function mute(muted: boolean): (node: SceneNode) => void {
  return ({ host }) =>
    host.element.shadowRoot!.querySelector(`.${PROBE_CLASS}`)?.toggleAttribute(MUTED_ATTRIBUTE, muted);
}
