import { create } from '../../base/dom.js';
import { resizeObservers, type WindowObservers } from '../../base/window-observers.js';
import { hasPage } from '../../base/windows.js';
import { SENSOR_CLASS } from '../../page/engine-parts.js';
import type { SceneNode } from '../../scene/node.js';

/** How far from the page's corner a move can be heard, in CSS pixels. */
const RANGE = 500_000;
const HOLDER_STYLE = `all:initial;position:absolute;top:-${RANGE}px;left:-${RANGE}px;width:0;height:0;direction:ltr;visibility:hidden`;
/** With no insets, it fills the viewport from where its holder is. Scaled to nothing, it adds no scroll bar. */
const SENSOR_STYLE = `position:fixed;contain:strict;scale:0;${['width', 'height']
  .flatMap((side) => ['-moz-available', '-webkit-fill-available', 'stretch'].map((fill) => `${side}:${fill}`))
  .join(';')}`;

/** WebKit and older Firefox let a sensor follow only along its lines, so there a second one stands on end. */
const FOLLOWS_BOTH_WAYS =
  hasPage && CSS.supports('height', '-webkit-fill-available') && !CSS.supports('-webkit-nbsp-mode', 'space');

/** Turns the moves of some widgets, whatever their cause, into resizes of a hidden child. */
export class MoveSensors {
  readonly #holders = new Map<SceneNode, HTMLElement>();
  readonly #observer: WindowObservers;

  constructor(onMove: (widgets: Element[]) => void) {
    this.#observer = resizeObservers((entries) =>
      onMove(entries.flatMap(({ target }) => (target.getRootNode() as ShadowRoot).host ?? [])),
    );
  }

  has(node: SceneNode): boolean {
    return this.#holders.has(node);
  }

  /** Not from inside a resize observer, where observing more makes the browser report a loop. */
  add(node: SceneNode): void {
    if (this.has(node)) return;
    const holder = create('div', { class: SENSOR_CLASS });
    holder.style.cssText = HOLDER_STYLE;
    for (const turn of FOLLOWS_BOTH_WAYS ? [''] : ['', 'writing-mode:vertical-lr']) {
      const sensor = holder.appendChild(create('div'));
      sensor.style.cssText = `${SENSOR_STYLE};${turn}`;
    }
    node.host.element.shadowRoot!.append(holder);
    for (const sensor of holder.children) this.#observer.observe(sensor);
    this.#holders.set(node, holder);
  }

  delete(node: SceneNode): void {
    const holder = this.#holders.get(node);
    this.#holders.delete(node);
    for (const sensor of holder?.children ?? []) this.#observer.unobserve(sensor);
    holder?.remove();
  }
}
