import { create } from '../../../base/dom.js';
import { resizeObservers } from '../../../base/window-observers.js';
import { SENSOR_CLASS } from '../../../page/engine-parts.js';
import type { SceneNode } from '../../../scene/node.js';

/** How far from the page's corner a move can be sensed, in CSS pixels. */
const RANGE = 500_000;
const ANCHOR_STYLE = `all:initial;position:absolute;top:-${RANGE}px;left:-${RANGE}px;width:0;height:0;direction:ltr;visibility:hidden`;
/** With no insets, a sensor fills the viewport from where its anchor is. Scaled to nothing, it adds no scroll bar. */
const SENSOR_STYLE = `position:fixed;contain:strict;scale:0;${['width', 'height']
  .flatMap((side) => ['-moz-available', '-webkit-fill-available', 'stretch'].map((fill) => `${side}:${fill}`))
  .join(';')}`;

/** In WebKit and older Firefox a sensor follows moves only along its lines, so a second one has vertical lines. */
function writingModes(): string[] {
  const followsBothWays =
    CSS.supports('height', '-webkit-fill-available') && !CSS.supports('-webkit-nbsp-mode', 'space');
  return followsBothWays ? [''] : ['', 'writing-mode:vertical-lr'];
}

/** No observer reports that an element has moved. A sensor is a hidden child whose size follows its widget's position. */
export class MoveSensors {
  readonly #anchors = new Map<SceneNode, HTMLElement>();
  readonly #observer = resizeObservers((entries) =>
    this.onMove(entries.flatMap(({ target }) => (target.getRootNode() as ShadowRoot).host ?? [])),
  );
  /** Widgets that should gain a sensor or lose theirs. */
  readonly #pending = new Set<SceneNode>();
  #writingModes: string[] | undefined;

  constructor(
    private readonly needsSensor: (widget: SceneNode, hasOne: boolean) => boolean,
    private readonly onMove: (widgets: Element[]) => void,
  ) {}

  get hasPending(): boolean {
    return this.#pending.size > 0;
  }

  /** Call when `needsSensor` may have another answer for a widget. */
  review(widget: SceneNode): void {
    const hasOne = this.#anchors.has(widget);
    if (this.needsSensor(widget, hasOne) !== hasOne) this.#pending.add(widget);
  }

  /** Never call this from inside a resize observer. */
  applyPending(): void {
    for (const widget of this.#pending) {
      const hasOne = this.#anchors.has(widget);
      if (!this.needsSensor(widget, hasOne)) this.#remove(widget);
      else if (!hasOne) this.#add(widget);
    }
    this.#pending.clear();
  }

  #add(widget: SceneNode): void {
    const anchor = create('div', { class: SENSOR_CLASS });
    anchor.style.cssText = ANCHOR_STYLE;
    for (const writingMode of (this.#writingModes ??= writingModes()))
      anchor.appendChild(create('div')).style.cssText = `${SENSOR_STYLE};${writingMode}`;
    widget.host.element.shadowRoot!.append(anchor);
    for (const sensor of anchor.children) this.#observer.observe(sensor);
    this.#anchors.set(widget, anchor);
  }

  #remove(widget: SceneNode): void {
    const anchor = this.#anchors.get(widget);
    this.#anchors.delete(widget);
    for (const sensor of anchor?.children ?? []) this.#observer.unobserve(sensor);
    anchor?.remove();
  }
}
