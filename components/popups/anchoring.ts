import { computePosition, flip, offset, type Placement, type Platform, shift, size } from '@floating-ui/core';
import { hidePopover, isRtl } from '../../core/base/dom.js';
import { clamp } from '../../core/base/math.js';
import { isElement } from '../../core/base/nodes.js';
import { overlaps, type Point, type Rect } from '../../core/base/rect.js';
import { engine } from '../../core/engine/engine.js';
import {
  followVisualViewport,
  layoutViewport,
  toLayoutViewport,
  visualViewport,
} from '../../core/page/viewport.js';

export type Anchor = Element | Point;

export interface AnchorOptions {
  readonly placement: Placement;
  /** From the anchor, and along its side, in CSS pixels. */
  readonly gap?: number;
  readonly skid?: number;
  /** Makes the pop-up at least as wide as its anchor. */
  readonly matchWidth?: boolean;
  /** Closes it once its anchor has been scrolled out of the window, as a native list does. */
  readonly closesOutOfView?: boolean;
}

/** From a pop-up to the edge of what the user sees. */
const padding = 6;
/** With less room than this above and below its anchor, a pop-up covers the anchor. */
const LEAST_HEIGHT = 64;

/** Keeps a popover beside its anchor, flipped, shifted and shortened to stay in the visual viewport. */
export class Anchoring {
  #following: AbortController | null = null;

  constructor(
    private readonly popup: HTMLElement,
    private readonly onPlaced?: () => void,
  ) {}

  /** Call once the popover shows. It is closed when its anchor is removed or hidden. */
  start(anchor: Anchor, options: AnchorOptions): Promise<void> {
    this.stop();
    const { popup } = this;
    const page = popup.ownerDocument;
    const point = isElement(anchor)
      ? null
      : toLayoutViewport(page, { x: anchor.x, y: anchor.y, width: 0, height: 0 });
    let placedFor = '';
    let wasInView = false;
    const place = async (): Promise<void> => {
      if (isElement(anchor) && !anchor.checkVisibility()) return hidePopover(popup);
      const box = point ?? toLayoutViewport(page, (anchor as Element).getBoundingClientRect());
      const isInView = overlaps(box, layoutViewport(page));
      if (options.closesOutOfView && wasInView && !isInView) return hidePopover(popup);
      wasInView = isInView;
      const area = visualViewport(page);
      const conditions = JSON.stringify([box, area, popup.offsetWidth, popup.offsetHeight]);
      // A morph takes its inline style away.
      if (conditions === placedFor && popup.style.maxWidth) return;
      placedFor = conditions;
      await placeBeside(popup, partInSight(box, area, layoutViewport(page)), area, options);
      this.onPlaced?.();
    };
    popup.style.maxHeight = '';
    this.#following = new AbortController();
    engine().followPage(place, this.#following.signal);
    followVisualViewport(page, place, this.#following.signal);
    return place();
  }

  stop(): void {
    this.#following?.abort();
  }
}

/** What a pop-up is placed by, where zoom or a keyboard hides some of its anchor. It follows one that scrolls out of the window. */
function partInSight(anchor: Rect, area: Rect, whole: Rect): Rect {
  const cut = (at: 'x' | 'y', span: 'width' | 'height'): [number, number] => {
    const ends = [anchor[at], anchor[at] + anchor[span]];
    if (ends[1] < 0 || ends[0] > whole[span]) return [anchor[at], anchor[span]];
    const [start, end] = ends.map((each) => clamp(each, area[at], area[at] + area[span]));
    return [start, end - start];
  };
  const [[x, width], [y, height]] = [cut('x', 'width'), cut('y', 'height')];
  const room = Math.max(y - area.y, area.y + area.height - y - height);
  return { x, y, width, height: room < LEAST_HEIGHT ? 0 : height };
}

/** In the top layer, all boxes are in the viewport's coordinates. That leaves nothing for a DOM platform to do. */
function topLayer(popup: HTMLElement, { x, y, width, height }: Rect, area: Rect): Platform {
  const dimensions = (): Pick<Rect, 'width' | 'height'> => {
    const box = popup.getBoundingClientRect();
    return { width: box.width, height: box.height };
  };
  return {
    getElementRects: () => ({
      reference: { x, y, width, height },
      floating: { x: 0, y: 0, ...dimensions() },
    }),
    getDimensions: dimensions,
    getClippingRect: () => area,
    isRTL: () => isRtl(popup),
  };
}

async function placeBeside(
  popup: HTMLElement,
  anchor: Rect,
  area: Rect,
  options: AnchorOptions,
): Promise<void> {
  const { placement, gap = 4, skid = 0, matchWidth } = options;
  const { style } = popup;
  const length = (pixels: number): string => `${Math.round(pixels / (popup.currentCSSZoom ?? 1))}px`;
  const widest = area.width - 2 * padding;
  if (matchWidth) style.minWidth = length(Math.min(anchor.width, widest));
  style.maxWidth = length(widest);
  const { x, y } = await computePosition(anchor, popup, {
    platform: topLayer(popup, anchor, area),
    strategy: 'fixed',
    placement,
    middleware: [
      offset({ mainAxis: gap, alignmentAxis: skid }),
      flip({ padding, crossAxis: 'alignment' }),
      // At the side of its anchor, covering it is better than leaving the window.
      shift({ padding, crossAxis: /^(left|right)/.test(placement) }),
      size({ padding, apply: ({ availableHeight }) => void (style.maxHeight = length(availableHeight)) }),
    ],
  });
  style.left = length(x);
  style.top = length(y);
}
