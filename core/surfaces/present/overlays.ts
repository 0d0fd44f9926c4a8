import type { SceneNode } from '../../scene/node.js';
import type { Scene } from '../../scene/scene.js';
import { Overlay } from './overlay.js';

/** What mounts the scene nodes of overlays, as it does those of widgets. */
export interface OverlayHost {
  mount(node: SceneNode): void;
  unmount(node: SceneNode): void;
}

const hasOverlay = (node: SceneNode): boolean => node.hasOverlay && node.tokens !== null;

/** Keeps an overlay open for each widget that draws in `withOverlay`. */
export class Overlays {
  readonly #open = new Map<SceneNode, Overlay>();

  constructor(
    private readonly scene: Pick<Scene, 'createNode' | 'overlaidNodes'>,
    private readonly host: OverlayHost,
    private readonly presenter: { refresh(node: SceneNode): void },
  ) {}

  /** Call after the widgets have been drawn. Reads layout. */
  update(): void {
    const { overlaidNodes } = this.scene;
    if (this.#open.size + overlaidNodes.size === 0) return;
    for (const owner of this.#open.keys()) if (!hasOverlay(owner)) this.close(owner);
    for (const owner of overlaidNodes) {
      if (!hasOverlay(owner)) continue;
      const overlay = this.#open.get(owner);
      if (overlay) {
        overlay.node.stale = true;
        this.presenter.refresh(overlay.node);
      } else {
        this.#openFor(owner);
      }
    }
    overlaidNodes.clear();
    for (const overlay of this.#open.values()) overlay.follow();
  }

  close(owner: SceneNode): void {
    const overlay = this.#open.get(owner);
    if (!overlay) return;
    this.#open.delete(owner);
    overlay.remove();
    this.host.unmount(overlay.node);
  }

  #openFor(owner: SceneNode): void {
    const overlay = new Overlay(owner, this.scene);
    this.#open.set(owner, overlay);
    this.host.mount(overlay.node);
  }
}

declare module '../../draw/optional-code.js' {
  interface OptionalParts {
    Overlays: typeof Overlays;
  }
}
