import { setStyle } from '../../../core/base/dom.js';
import { phrase } from '../../../core/base/phrases.js';
import type { Point } from '../../../core/base/rect.js';
import { drag, type DragHandlers } from '../../../core/input/drag.js';
import type { TableAccess } from './access.js';
import { ColumnResizeEvent, SortEvent } from './events.js';
import type { TableSort } from './sorting.js';

/** How near to a column's end a press resizes it, in CSS pixels. */
const REACH = { mouse: 5, finger: 12 };

export function canSort(table: TableAccess, at: number): boolean {
  return table.sortable && at in table.layout.all && table.layout.all[at].sortable !== false;
}

/** Ascending, descending, and then as the rows were given. */
export function cycleSort(table: TableAccess, at: number): void {
  if (!canSort(table, at)) return;
  const { key, label } = table.layout.all[at];
  const now = table.sort?.key === key ? table.sort.direction : null;
  const sort: TableSort | null =
    now === 'descending' ? null : { key, direction: now ? 'descending' : 'ascending' };
  if (!table.dispatchEvent(new SortEvent(sort))) return;
  table.sort = sort;
  table.showRow(0);
  if (!sort) table.announce(phrase(table, 'unsorted', 'Not sorted'));
  else if (now) table.announce(phrase(table, 'sorted_down', 'Sorted by %{label}, descending', { label }));
  else table.announce(phrase(table, 'sorted_up', 'Sorted by %{label}, ascending', { label }));
}

export function resizeBy(table: TableAccess, at: number, pixels: number): void {
  const { layout } = table;
  if (layout.all[at].resizable === false) return;
  setWidth(table, at, layout.widthOf(at) + pixels);
  const args = { label: layout.all[at].label, width: layout.widthOf(at) };
  table.announce(phrase(table, 'column_width', '%{label} is %{width} wide', args));
  table.dispatchEvent(new ColumnResizeEvent(layout.all[at].key, args.width));
}

function setWidth(table: TableAccess, at: number, width: number): void {
  table.layout.resize(at, width);
  table.rowsChanged();
  table.settle();
}

/** Lets the pointer drag the ends of the header's cells. */
export function listenForResizing(table: TableAccess, header: HTMLElement): void {
  const { view, layout } = table;
  const edgeAt = ({ x, y }: Point, { pointerType }: PointerEvent): number => {
    if (y >= view.header || table.isDisabled) return -1;
    const reach = pointerType === 'touch' ? REACH.finger : REACH.mouse;
    return layout.all.findIndex(
      ({ resizable }, at) => resizable !== false && Math.abs(x - layout.edges[at + 1]) <= reach,
    );
  };
  let resized = false;
  header.addEventListener('pointermove', (event) => {
    if (!event.buttons)
      setStyle(header, 'cursor', edgeAt(table.pointOf(event), event) < 0 ? '' : 'col-resize');
  });
  const grabEdge = (_: Point, press: PointerEvent): DragHandlers | undefined => {
    const from = table.pointOf(press);
    const at = edgeAt(from, press);
    if (!(resized = at >= 0)) return;
    const [{ key }, before, scrolled] = [layout.all[at], layout.widthOf(at), view.start];
    const whileThere = (act: () => void): void => void (layout.all[at]?.key === key && act());
    return {
      // Narrowing can scroll the view back, which must not count as a move of the pointer.
      move: (_point, event) =>
        whileThere(() =>
          setWidth(table, at, before + table.pointOf(event).x - view.start - (from.x - scrolled)),
        ),
      end: () =>
        whileThere(
          () =>
            layout.widthOf(at) !== before &&
            table.dispatchEvent(new ColumnResizeEvent(key, layout.widthOf(at))),
        ),
      cancel: () => whileThere(() => setWidth(table, at, before)),
    };
  };
  drag(header, grabEdge, { swipe: 'x' });
  // The click that ends a drag of an edge must not sort. That of assistive technology follows no press.
  header.addEventListener('click', (event) => resized && event.detail > 0 && event.preventDefault());
}
