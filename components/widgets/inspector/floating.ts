import { clamp } from '../../../core/base/math.js';
import { addStyles, LiveStyles } from '../../../core/base/sheets.js';
import { drag, wasDragged } from '../../../core/input/drag.js';
import { keyOf } from '../../../core/input/keys.js';
import { MARGIN } from './styles.js';

const KEY_STEP = 16;
const ARROWS: Record<string, readonly [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Lets the user move a floating panel by its title bar: by dragging, or with Shift and the arrows. */
export function makeMovable(
  panel: HTMLElement & { floating: boolean },
  bar: HTMLElement,
  moved: () => void,
): void {
  // The panel's own style attribute is the page's.
  const place = new LiveStyles();
  const show = (rules: string): void => {
    addStyles(panel.shadowRoot!, place);
    place.replace(rules);
    moved();
  };

  drag(bar, (_, press) => {
    if (!panel.floating) return;
    const [{ offsetLeft, offsetTop }, before] = [panel, place.content as string];
    const zoom = panel.currentCSSZoom ?? 1;
    return {
      threshold: true,
      move(_point, { clientX, clientY }): void {
        const [x, y] = [clientX - press.clientX, clientY - press.clientY];
        show(rulesFor(panel, offsetLeft + x / zoom, offsetTop + y / zoom));
      },
      cancel: () => show(before),
    };
  });
  bar.addEventListener('click', (click) => wasDragged(bar) && click.detail > 0 && click.preventDefault());
  bar.addEventListener('keydown', (event) => {
    const way = ARROWS[keyOf(event)];
    if (!way || !event.shiftKey || !panel.floating) return;
    event.preventDefault();
    show(rulesFor(panel, panel.offsetLeft + way[0] * KEY_STEP, panel.offsetTop + way[1] * KEY_STEP));
  });
}

/** It keeps its distance from the nearer side, and CSS keeps its title bar in a window that shrinks. */
function rulesFor(panel: HTMLElement, x: number, y: number): string {
  const width = panel.offsetWidth;
  const room = panel.ownerDocument.documentElement.clientWidth / (panel.currentCSSZoom ?? 1) - width;
  const left = Math.round(clamp(x, 0, room));
  const side = `clamp(0px, ${Math.round(Math.min(left, room - left))}px, 100% - ${width}px)`;
  const top = `clamp(0px, ${Math.round(y)}px, 100% - var(--_ui-title))`;
  return `:host([floating]) {
    inset: ${top} ${left > room / 2 ? `${side} auto auto` : `auto auto ${side}`} !important;
    margin: 0 !important;
    max-height: max(var(--_ui-title), 100% - ${top} - ${MARGIN}px);
  }`;
}
