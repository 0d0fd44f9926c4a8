import { afterMeasuring } from '../base/after-measuring.js';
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
  readonly #scene = engine().scene;
  /** The widgets that have inherited a new colour since the last rest. */
  readonly #changed = new Set<SceneNode>();
  /** The widgets whose probes have reported a colour since the last rest. */
  readonly #reported = new Set<SceneNode>();
  readonly #muted = new Set<SceneNode>();
  readonly #rest = new RestWatch(engine().loop, () => this.#unmuteAll());

  /** The node's colour has been read because that of its parent has changed. */
  noteChange(node: SceneNode): void {
    this.#rest.noteChange();
    if (this.#changed.has(node)) this.#mute(node);
    this.#changed.add(node);
  }

  /** The node's probe has reported a colour. A second report can show a stream one frame before `noteChange` would. */
  noteReport(node: SceneNode): void {
    this.#rest.noteChange();
    if (this.#changed.has(node) && this.#reported.has(node)) this.#mute(node);
    this.#reported.add(node);
  }

  #mute(node: SceneNode): void {
    if (this.#muted.has(node)) return;
    this.#muted.add(node);
    afterMeasuring(() => setMuted(node, true));
  }

  #unmuteAll(): void {
    for (const node of this.#muted) setMuted(node, false);
    for (const node of this.#muted) this.#scene.refreshTokens(node, true);
    this.#muted.clear();
    this.#changed.clear();
    this.#reported.clear();
  }
}

function setMuted({ host }: SceneNode, muted: boolean): void {
  host.element.shadowRoot!.querySelector(`.${PROBE_CLASS}`)?.toggleAttribute(MUTED_ATTRIBUTE, muted);
}
