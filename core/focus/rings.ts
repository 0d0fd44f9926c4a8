import { engine } from '../engine/engine.js';
import type { SceneNode } from '../scene/node.js';
import { AttachedRing } from './attached-ring.js';
import { FloatingRing } from './floating-ring.js';

/** The ring of a `<ui-focus-ring>`, which serves its whole document, and the shadow root that it lives in. */
export interface PageRing {
  readonly ring: FloatingRing;
  readonly home: ShadowRoot;
}

/** Chooses which ring goes round the focused element, and hides the others. */
export class FocusRings {
  readonly #attached = new AttachedRing();
  /** For widgets with no surface that the attached ring would show on, such as scroll areas. */
  #floating: FloatingRing | undefined;
  #pageRings: readonly PageRing[] = [];

  constructor() {
    engine().themes.onDefined(() => this.#all().forEach((ring) => ring?.invalidate()));
  }

  /** Until `signal` aborts. Of several in one document, the first is used. */
  addPageRing(added: PageRing, signal: AbortSignal): void {
    this.#pageRings = [...this.#pageRings, added];
    signal.addEventListener('abort', () => {
      this.#pageRings = this.#pageRings.filter((each) => each !== added);
      added.ring.hide();
    });
  }

  /** Call in every frame, after the widgets have been drawn. `widget` is the node that stands for `focused`, if any. */
  show(focused: HTMLElement | null, widget: SceneNode | null): void {
    const page = this.#pageRings.find(({ home }) => home.ownerDocument === focused?.ownerDocument);
    const surface = widget && engine().presenter.showing(widget);
    let shown: AttachedRing | FloatingRing | undefined;
    // A floating ring is an upright rectangle, which would not fit a widget that is rotated, or in a 3D scene.
    if (focused && page && !widget?.rotated && !surface?.capture) {
      shown = page.ring;
      shown.show(widget?.host.element ?? focused, widget, page.home);
    } else if (widget && surface && !surface.element.pinned) {
      shown = this.#attached;
      shown.show(widget);
    } else if (widget?.tokens) {
      shown = this.#floating ??= new FloatingRing(false);
      shown.show(widget.host.element, widget, widget.host.element.shadowRoot!);
    }
    for (const ring of this.#all()) if (ring !== shown) ring?.hide();
  }

  #all(): (AttachedRing | FloatingRing | undefined)[] {
    return [this.#attached, this.#floating, ...this.#pageRings.map(({ ring }) => ring)];
  }
}
