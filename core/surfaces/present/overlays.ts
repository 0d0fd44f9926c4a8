import { LazyCode } from '../../draw/lazy-code.js';
import type { SceneNode } from '../../scene/node.js';
import type { OpenOverlays, OverlayHost, OverlayScene } from './open-overlays.js';

/** Loads `OpenOverlays` when a widget first draws in `withOverlay`, which none of the kit's does. */
export class Overlays {
  readonly #code = new LazyCode('the code for overlays', () => import('./open-overlays.js'), 'OpenOverlays');
  #open: OpenOverlays | undefined;

  constructor(
    private readonly scene: OverlayScene,
    private readonly host: OverlayHost,
  ) {}

  /** Call after the widgets have been drawn. Reads layout. */
  update(): void {
    if (!this.#open && this.scene.overlaidNodes.size > 0) this.#load();
    this.#open?.update();
  }

  close(owner: SceneNode): void {
    this.#open?.close(owner);
  }

  /** Until the code is here, each widget that has drawn an overlay waits to be drawn again. */
  #load(): void {
    const { scene } = this;
    for (const owner of scene.overlaidNodes) {
      const code = this.#code.getFor(owner);
      if (code) this.#open ??= new code.OpenOverlays(scene, this.host);
      else scene.overlaidNodes.delete(owner);
    }
  }
}
