import { create } from '../../base/dom.js';
import { isEmpty } from '../../base/rect.js';
import { setStyles } from '../../base/sheets.js';
import { windowOf } from '../../base/windows.js';
import type { SceneNode } from '../../scene/node.js';
import type { Scene } from '../../scene/scene.js';
import { surfaceStyles } from './surface-styles.js';

const PLAIN_POPOVER = 'all:unset;position:fixed;display:block;pointer-events:none';

/** Shows what a widget draws in `withOverlay`. It is a popover with a scene node, and so a surface, of its own. */
export class Overlay {
  readonly node: SceneNode;
  readonly #element = create('div');
  #placement = '';

  constructor(
    private readonly owner: SceneNode,
    scene: Pick<Scene, 'createNode'>,
  ) {
    const element = this.#element;
    Object.assign(element, { popover: 'manual', ariaHidden: 'true' });
    this.node = scene.createNode({
      element,
      paints: true,
      draw: () => this.#draw(),
      readTokens: () => owner.tokens!,
    });
    owner.host.element.shadowRoot!.append(element);
    setStyles(element.attachShadow({ mode: 'open' }), [surfaceStyles]);
    this.follow();
    element.showPopover();
  }

  /** Keeps the popover over the place where its owner drew. Reads layout. */
  follow(): void {
    const { host, overlayQuads } = this.owner;
    const ink = overlayQuads.bounds();
    const { x, y } = host.element.getBoundingClientRect();
    const zoom = host.element.currentCSSZoom ?? 1;
    const scale = windowOf(host.element).devicePixelRatio * zoom;
    const corner = (position: number, border: number): number =>
      Math.round((position / zoom + border) * scale);
    const box = [
      corner(x, host.element.clientLeft) + ink.x,
      corner(y, host.element.clientTop) + ink.y,
      ink.width,
      ink.height,
    ];
    const [left, top, width, height] = box.map((pixels) => pixels / scale);
    const placement = `${PLAIN_POPOVER};left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
    if (placement !== this.#placement) this.#element.style.cssText = this.#placement = placement;
  }

  remove(): void {
    this.#element.remove();
  }

  #draw(): void {
    const { overlayQuads } = this.owner;
    const ink = overlayQuads.bounds();
    if (!isEmpty(ink)) this.node.quads.append(overlayQuads, -ink.x, -ink.y, { ...ink, x: 0, y: 0 });
  }
}
