import { isFarFromScreen, MANY_WIDGETS } from '../../page/measure.js';
import type { SceneNode } from '../../scene/node.js';
import type { BoxObservers } from './box-observers.js';
import type { TrackedScene } from './tracking.js';

/** On a long page, keeps widgets that stand alone and are far from the screen from being tracked until they come near. */
export class FarRoots {
  readonly #new = new Set<SceneNode>();
  /** These are watched for their nearness. */
  readonly waiting = new Set<SceneNode>();

  constructor(
    private readonly scene: TrackedScene,
    private readonly boxes: Pick<BoxObservers, 'near' | 'watchNearness'>,
    private readonly track: (widget: SceneNode) => void,
  ) {}

  add(widget: SceneNode): void {
    if (!widget.parent && !widget.children) return void this.#new.add(widget);
    if (widget.parent && this.delete(widget.parent)) this.track(widget.parent);
    this.track(widget);
  }

  /** Returns whether the widget had yet to be tracked. */
  delete(widget: SceneNode): boolean {
    if (!this.waiting.delete(widget)) return this.#new.delete(widget);
    this.boxes.watchNearness(widget.host.element, false);
    return true;
  }

  /** Call once a frame. Reads style and layout. */
  update(): void {
    const { nodes } = this.scene;
    for (const element of this.waiting.size > 0 ? this.boxes.near : []) {
      const widget = nodes.get(element)!;
      if (this.delete(widget)) this.track(widget);
    }
    for (const widget of this.#new) {
      const { element } = widget.host;
      // One that the page has made static needs a repair, which may change the layout.
      const waits =
        nodes.size > MANY_WIDGETS &&
        !widget.children &&
        isFarFromScreen(element) &&
        getComputedStyle(element).position === 'relative';
      if (!waits) {
        this.track(widget);
        continue;
      }
      this.waiting.add(widget);
      this.boxes.watchNearness(element, true);
    }
    this.#new.clear();
  }
}
