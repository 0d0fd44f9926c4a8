import { isRtl } from '../../../core/base/dom.js';
import { phrase } from '../../../core/base/phrases.js';
import type { Point, Rect } from '../../../core/base/rect.js';
import { windowOf } from '../../../core/base/windows.js';
import { localSpaceOf } from '../../../core/element/dom-text.js';
import { startDrag } from '../../../core/input/drag.js';
import { createPart } from '../../parts/part.js';
import type { TabBar } from '../pane-group/tab-bar.js';
import type { Tab } from '../pane-group/tab.js';
import type { DockAccess } from './access.js';
import { keepInside, type PlacedGroup } from './model/arrange.js';
import { type Drop, dropAt, floatTarget } from './model/drop.js';
import type { Box } from './model/layout.js';
import { setFloatingBox } from './model/moves.js';
import type { UserMoves } from './user-moves.js';
import { position } from './view.js';

const ABOVE_ALL = 100_000;

/** From the viewport to the layout's coordinates, which start at the right in right-to-left text. */
function toLayout(dock: HTMLElement, rect: Rect): Box {
  const box = localSpaceOf(dock).map(rect);
  return isRtl(dock) ? { ...box, x: dock.clientWidth - box.x - box.width } : box;
}

function pointOf(dock: HTMLElement, { clientX, clientY }: MouseEvent): Point {
  return toLayout(dock, { x: clientX, y: clientY, width: 0, height: 0 });
}

export function dragTab(access: DockAccess, moves: UserMoves, tab: Tab, press: PointerEvent): void {
  const { dock, state, view } = access;
  const pane = state.nameOf(tab.pane)!;
  const preview = createPart('ui-part', 'hint', (cx) => cx.selection(cx.rect, 'both'));
  const floater = createPart('ui-part', 'hint', (cx) => {
    cx.frame(cx.rect, 'popup');
    cx.text(cx.rect, phrase(dock, 'float', 'Float'), { align: 'center' });
  });
  const tabBoxes = ({ active }: PlacedGroup): Box[] =>
    view.barOf(active)!.tabs.map((each) => toLayout(dock, each.getBoundingClientRect()));
  let drop: Drop | null = null;
  let dragging = false;

  const move = (_local: Point, event: PointerEvent): void => {
    const { groups } = view.arrangement;
    const own = groups.find(({ panes }) => panes.includes(pane));
    if (!own) return;
    if (!dragging) dock.shadowRoot!.append(preview, floater);
    dragging = true;
    const scene = {
      width: dock.clientWidth,
      height: dock.clientHeight,
      headerHeight: access.headerHeight(),
      groups,
      tabBoxes,
    };
    drop = dropAt(scene, pane, pointOf(dock, event), event.shiftKey);
    position(floater, floatTarget(own.box), ABOVE_ALL);
    if (preview.hidden !== !drop) preview.hidden = !drop;
    if (drop) position(preview, drop.preview, ABOVE_ALL);
  };
  const finish = (dropped: boolean): void => {
    preview.remove();
    floater.remove();
    if (dragging) swallowClick(tab);
    if (dropped && drop && tab.isConnected) moves.place(pane, drop.place);
  };
  startDrag(tab, press, { threshold: true, move, end: () => finish(true), cancel: () => finish(false) });
}

/** The release that ends a drag must not also select or close the tab. */
function swallowClick(tab: Tab): void {
  const waiting = new AbortController();
  const options = { capture: true, signal: waiting.signal };
  tab.addEventListener('click', (event) => event.detail > 0 && event.preventDefault(), options);
  windowOf(tab).addEventListener('pointerdown', () => waiting.abort(), options);
}

/** Moves a floating group by its header, or resizes it by its grip. */
export function dragFloating(
  access: DockAccess,
  handle: TabBar | HTMLElement,
  { box, active }: PlacedGroup,
  press: PointerEvent,
  resizes: boolean,
): void {
  const { dock, state } = access;
  const [before, start] = [state.layout, pointOf(dock, press)];
  const move = (_local: Point, event: PointerEvent): void => {
    const { x, y } = pointOf(dock, event);
    const [dx, dy] = [x - start.x, y - start.y];
    const change = resizes
      ? {
          width: Math.min(box.width + dx, dock.clientWidth - box.x),
          height: Math.min(box.height + dy, dock.clientHeight - box.y),
        }
      : { x: box.x + dx, y: box.y + dy };
    access.preview(
      setFloatingBox(
        state.layout,
        active,
        keepInside({ ...box, ...change }, dock.clientWidth, dock.clientHeight),
      ),
    );
  };
  startDrag(handle, press, {
    move,
    end: () => state.layout !== before && access.commit(state.layout),
    cancel: () => access.preview(before),
  });
}
