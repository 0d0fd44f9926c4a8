import { setStyle } from '../base/dom.js';
import type { Rect } from '../base/rect.js';
import { windowOf } from '../base/windows.js';

/** The box that `position: fixed` counts from: the window without its scroll bars. */
export function layoutViewport({ compatMode, body, documentElement }: Document): Rect {
  const root = compatMode === 'BackCompat' ? body : documentElement;
  return { x: 0, y: 0, width: root.clientWidth, height: root.clientHeight };
}

/** The part of that box which the user sees. Pinch zoom and a phone's keyboard make it smaller. */
export function visualViewport(page: Document): Rect {
  const viewport = windowOf(page).visualViewport;
  if (!viewport) return layoutViewport(page);
  return { x: viewport.offsetLeft, y: viewport.offsetTop, width: viewport.width, height: viewport.height };
}

export function followVisualViewport(page: Document, listener: () => void, signal: AbortSignal): void {
  for (const type of ['resize', 'scroll'])
    windowOf(page).visualViewport?.addEventListener(type, listener, { signal });
}

/** WebKit measures boxes and pointers from the visual viewport, and the others from the layout viewport. */
export function toLayoutViewport(page: Document, { x, y, width, height }: Rect): Rect {
  const origin = CSS.supports('-webkit-backdrop-filter', 'none') ? visualViewport(page) : { x: 0, y: 0 };
  return { x: x + origin.x, y: y + origin.y, width, height };
}

/** Tells an element's CSS how much of the window is out of sight on each side, as `--_ui-unseen-top` and so on. */
export function markUnseenEdges(element: HTMLElement): void {
  const area = visualViewport(element.ownerDocument);
  const whole = layoutViewport(element.ownerDocument);
  const edges = {
    top: area.y,
    right: whole.width - area.x - area.width,
    bottom: whole.height - area.y - area.height,
    left: area.x,
  };
  for (const [side, length] of Object.entries(edges)) {
    const pixels = Math.max(0, Math.round(length / (element.currentCSSZoom ?? 1)));
    setStyle(element, `--_ui-unseen-${side}`, `${pixels}px`);
  }
}
