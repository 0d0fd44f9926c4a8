import { create } from '../base/dom.js';
import { flatParent } from '../base/flat-tree.js';
import { inset, type Rect, translate } from '../base/rect.js';
import { setStyles } from '../base/sheets.js';
import { SizeWatch } from '../base/size-watch.js';
import { windowOf } from '../base/windows.js';
import type { Corners } from '../draw/corners.js';
import { engine } from '../engine/engine.js';
import type { Four } from '../gl/quads.js';
import { RING_CLASS } from '../page/engine-parts.js';
import { PLAIN_SPACE } from '../page/space.js';
import type { SceneNode } from '../scene/node.js';
import { surfaceStyles } from '../surfaces/present/surface-styles.js';
import { Surface } from '../surfaces/present/surface.js';
import { probeStyles } from '../tokens/probe-styles.js';
import { TokenProbe } from '../tokens/probe.js';
import type { Tokens } from '../tokens/tokens.js';
import { createRingNode } from './ring-node.js';
import { visibleArea } from './visible-area.js';

const TRANSITION_MS = 160;
const RING_TOKENS = ['theme', 'accent', 'focus-ring', 'focus-ring-width', 'focus-ring-offset'];
const CORNERS = ['TopLeft', 'TopRight', 'BottomRight', 'BottomLeft'] as const;

/** In the viewport's coordinates. */
interface Shape {
  readonly rect: Rect;
  readonly corners: Four;
}

/** A ring in the top layer. It can go round anything, and from one thing to the next. */
export class FloatingRing {
  readonly #element = create('div');
  readonly #probe = new TokenProbe(engine().tokenCache, () => engine().loop.requestFrame());
  readonly #resizes = new SizeWatch(() => engine().loop.requestFrame());
  readonly #node = createRingNode(this.#element, (cx) => {
    const { rect, corners } = this.#shape!;
    cx.withClipRegion(translate(this.#clip ?? inset(rect, -99), -rect.x, -rect.y), () =>
      cx.ring(cx.rect, corners),
    );
  });
  readonly #surface: Surface;
  #target: WeakRef<Element> | null = null;
  #shape: Shape | null = null;
  #clip: Rect | null = null;
  #transition: { from: Shape; start: number } | null = null;
  #drawnFor = '';

  constructor(private readonly animatesMoves: boolean) {
    const element = Object.assign(this.#element, {
      popover: 'manual',
      ariaHidden: 'true',
      className: RING_CLASS,
    });
    element.attachShadow({ mode: 'open' }).append(this.#probe.element);
    element.style.cssText = 'all:unset;position:fixed;inset:0 auto auto 0;display:block;pointer-events:none';
    this.#surface = new Surface(this.#node, false, engine().textures);
  }

  /** Call in every frame. `widget` is the target's node, if it has one. The ring's element goes in `home`. */
  show(target: HTMLElement, widget: SceneNode | null, home: ShadowRoot): void {
    if (target !== this.#target?.deref() || this.#element.parentNode !== home)
      this.#moveTo(target, widget, home);
    const tokens = widget?.tokens ?? this.#probe.read();
    const goal = widget ? shapeOfWidget(target, widget, tokens) : shapeOfElement(target);
    const progress =
      this.#transition && !tokens.reducedMotion
        ? (engine().loop.time - this.#transition.start) / TRANSITION_MS
        : 1;
    const shape = (this.#shape =
      progress < 1 ? blend(this.#transition!.from, goal, 1 - (1 - progress) ** 3) : goal);
    this.#clip = progress < 1 ? null : visibleArea(target, goal.rect);
    if (progress < 1 || isAnimated(target)) engine().loop.requestFrame();

    const [node, surface] = [this.#node, this.#surface];
    const conditions = JSON.stringify([shape, this.#clip, windowOf(target).devicePixelRatio]);
    if (conditions === this.#drawnFor && tokens === node.tokens) return;
    this.#drawnFor = conditions;
    Object.assign(node, { tokens, stale: true });
    surface.updateGrid(PLAIN_SPACE);
    surface.place(node, { boxOnSurface: shape.rect, pieces: null, style: { borders: null } }, null);
    surface.findViewport();
    surface.settle();
    engine().presenter.addFloating(surface);
  }

  hide(): void {
    if (!this.#target) return;
    this.#target = this.#shape = this.#transition = null;
    this.#drawnFor = '';
    this.#resizes.stop();
    engine().presenter.removeFloating(this.#surface);
    this.#element.remove();
  }

  invalidate(): void {
    this.#drawnFor = '';
  }

  #moveTo(target: HTMLElement, widget: SceneNode | null, home: ShadowRoot): void {
    const element = this.#element;
    this.#target = new WeakRef(target);
    this.#transition =
      this.animatesMoves && this.#shape ? { from: this.#shape, start: engine().loop.time } : null;
    this.#resizes.follow(target);
    if (element.parentNode !== home) {
      // Its canvas may be another window's.
      this.#surface.hide();
      this.invalidate();
      home.append(element);
      setStyles(element.shadowRoot!, [probeStyles, surfaceStyles]);
    }
    // The last to be shown is on top, and a dialog may have opened since.
    element.togglePopover(false);
    element.showPopover();
    if (widget) return;
    // The tokens at the target win over those at the ring.
    const style = getComputedStyle(target);
    for (const name of RING_TOKENS)
      element.style.setProperty(`--ui-${name}`, style.getPropertyValue(`--ui-${name}`));
  }
}

function shapeOfWidget(element: HTMLElement, { ringPart }: SceneNode, tokens: Tokens): Shape {
  const box = element.getBoundingClientRect();
  const scale = Math.abs(box.width - element.offsetWidth) > 1 ? box.width / element.offsetWidth : 1;
  const part = ringPart?.rect;
  const rect = part
    ? {
        x: box.x + (element.clientLeft + part.x) * scale,
        y: box.y + (element.clientTop + part.y) * scale,
        width: part.width * scale,
        height: part.height * scale,
      }
    : { x: box.x, y: box.y, width: box.width, height: box.height };
  const { pixels, percent } = engine().themes.lookOf(tokens).sizes.radius;
  const corners: Corners =
    ringPart?.corners ?? pixels + (percent * Math.min(rect.width, rect.height)) / 100 / scale;
  return {
    rect,
    corners: four((index) => (typeof corners === 'number' ? corners : corners[index]) * scale, rect),
  };
}

function shapeOfElement(element: HTMLElement): Shape {
  const { x, y, width, height } = element.getBoundingClientRect();
  const rect = { x, y, width, height };
  const style = getComputedStyle(element);
  const radius = (index: number): number => {
    const written = style[`border${CORNERS[index]}Radius`];
    return (parseFloat(written) || 0) * (written.includes('%') ? Math.min(width, height) / 100 : 1);
  };
  // Browsers draw these round, whatever their style says.
  return { rect, corners: four(element.matches('input[type=radio]') ? () => width : radius, rect) };
}

function four(radius: (index: number) => number, { width, height }: Rect): Four {
  const fit = (index: number): number => Math.min(radius(index), width / 2, height / 2);
  return [fit(0), fit(1), fit(2), fit(3)];
}

function blend(from: Shape, to: Shape, amount: number): Shape {
  const between = (a: number, b: number): number => a + (b - a) * amount;
  const side = (name: keyof Rect): number => between(from.rect[name], to.rect[name]);
  const rect = { x: side('x'), y: side('y'), width: side('width'), height: side('height') };
  return { rect, corners: four((index) => between(from.corners[index], to.corners[index]), rect) };
}

function isAnimated(target: Element): boolean {
  for (let each: Element | null = target; each; each = flatParent(each))
    if (each.getAnimations().some(({ playState }) => playState === 'running')) return true;
  return false;
}
