import { create } from '../base/dom.js';
import { EMPTY_RECT, intersection, isEmpty, type Rect } from '../base/rect.js';
import { home } from '../base/windows.js';
import { engine } from '../engine/engine.js';
import { visibleArea } from '../focus/visible-area.js';
import type { Surface } from '../surfaces/present/surface.js';
import { reasonFor, widgetNodes } from './reasons.js';

export interface DebugOptions {
  /** Outlines each widget in blue. */
  readonly widgets?: boolean;
  /** Outlines each surface in orange. */
  readonly surfaces?: boolean;
  /** Flashes what is repainted in green. */
  readonly repaints?: boolean;
  /** Says, in red, why a widget has a surface of its own. */
  readonly reasons?: boolean;
}

const FLASH_MS = 400;
const LABEL_HEIGHT = 15;
const FULL_WINDOW = 'all:initial;position:fixed;inset:0;width:100%;height:100%;pointer-events:none';

/** A 2D canvas over the page. It is no widget, so that it changes nothing of what it shows. */
export class DebugOverlay {
  options: DebugOptions = {};
  readonly #canvas = create('canvas', { popover: 'manual', 'aria-hidden': 'true' });
  #flashes: { box: Rect; at: number }[] = [];
  #inTopLayer = new Set<Element>();
  #waiting = false;

  constructor() {
    this.#canvas.style.cssText = FULL_WINDOW;
    // After the engine's own drawing, and before the damage is cleared.
    engine().loop.addSystem('draw', () => this.#onFrame());
    for (const type of ['scroll', 'resize'])
      home.addEventListener(type, () => this.#request(), { capture: true, passive: true });
  }

  show(options: DebugOptions): void {
    this.options = options;
    if (!this.#canvas.isConnected) home.document.documentElement.appendChild(this.#canvas).showPopover();
    engine().loop.requestFrame();
  }

  hide(): void {
    this.#canvas.remove();
    this.#flashes = [];
  }

  #onFrame(): void {
    if (!this.#canvas.isConnected) return;
    for (const surface of this.options.repaints ? shownSurfaces() : [])
      for (const region of surface.damage.regions)
        this.#flashes.push({ box: onScreen(surface, region), at: performance.now() });
    this.#request();
  }

  #request(): void {
    if (this.#waiting || !this.#canvas.isConnected) return;
    this.#waiting = true;
    home.requestAnimationFrame(() => {
      this.#waiting = false;
      this.#paint();
    });
  }

  #paint(): void {
    const canvas = this.#canvas;
    const { options } = this;
    const ratio = home.devicePixelRatio;
    // The canvas must stay above whatever has entered the top layer since.
    if (canvas.isConnected && this.#isCovered()) this.#raise();
    Object.assign(canvas, { width: canvas.clientWidth * ratio, height: canvas.clientHeight * ratio });
    const context = canvas.getContext('2d')!;
    context.scale(ratio, ratio);
    const outline = ({ x, y, width, height }: Rect, color: string): void => {
      context.strokeStyle = color;
      context.strokeRect(
        Math.round(x) + 0.5,
        Math.round(y) + 0.5,
        Math.round(width) - 1,
        Math.round(height) - 1,
      );
    };

    const now = performance.now();
    this.#flashes = this.#flashes.filter(({ at }) => now - at < FLASH_MS);
    // A region that is repainted in every frame would soon be opaque.
    for (const { box, at } of new Map(
      this.#flashes.map((flash) => [JSON.stringify(flash.box), flash]),
    ).values()) {
      context.fillStyle = `rgb(0 200 60 / ${0.4 * (1 - (now - at) / FLASH_MS)})`;
      context.fillRect(box.x, box.y, box.width, box.height);
    }
    if (this.#flashes.length > 0) this.#request();

    const labels: [string, Rect][] = [];
    for (const node of widgetNodes()) {
      const element = node.sceneNode!.host.element;
      if (
        element.ownerDocument !== home.document ||
        !engine().presenter.showing(node.sceneNode!)?.backing.width
      )
        continue;
      const box = intersection(element.getBoundingClientRect(), visibleArea(element, EMPTY_RECT));
      if (isEmpty(box)) continue;
      const reason = options.reasons ? reasonFor(node) : null;
      if (reason) labels.push([reason, box]);
      if (reason || options.widgets) outline(box, reason ? '#e00020' : '#0070ff');
    }
    for (const surface of options.surfaces ? shownSurfaces() : [])
      outline(onScreen(surface, surface.backing), '#ff8800');
    context.font = '11px system-ui, sans-serif';
    for (const [reason, { x, y }] of labels) {
      const width = context.measureText(reason).width + 8;
      const [left, top] = [
        Math.max(0, Math.min(x, canvas.clientWidth - width)),
        Math.max(0, y - LABEL_HEIGHT),
      ];
      context.fillStyle = '#e00020';
      context.fillRect(left, top, width, LABEL_HEIGHT);
      context.fillStyle = '#fff';
      context.fillText(reason, left + 4, top + 11);
    }
  }

  #isCovered(): boolean {
    const before = this.#inTopLayer;
    const own = widgetNodes().flatMap(({ style, source }) => (style.topLayer ? [source as Element] : []));
    this.#inTopLayer = new Set([...own, ...home.document.querySelectorAll(':modal, :popover-open')]);
    return [...this.#inTopLayer].some((element) => !before.has(element));
  }

  #raise(): void {
    this.#canvas.togglePopover(false);
    this.#canvas.showPopover();
  }
}

function shownSurfaces(): Surface[] {
  return engine().presenter.active.filter(
    ({ element, capture }) => !capture && element.canvasParent.ownerDocument === home.document,
  );
}

/** A part of a surface, in the window's coordinates. */
function onScreen({ element, grid }: Surface, { x, y, width, height }: Rect): Rect {
  const frame = element.canvasParent.getBoundingClientRect();
  const zoom = grid.rotated ? 1 / grid.scale : frame.width / element.canvasParent.offsetWidth / grid.scale;
  return {
    x: frame.x + (x - grid.phase.x) * zoom,
    y: frame.y + (y - grid.phase.y) * zoom,
    width: width * zoom,
    height: height * zoom,
  };
}
