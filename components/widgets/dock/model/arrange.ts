import { clamp } from '../../../../core/base/math.js';
import { GAP, lengthsOf, type Orientation, type Share, total } from '../../split/shares.js';
import { type Box, type DockLayout, groupsIn, type LayoutNode, type SplitNode } from './layout.js';

export const MIN_FLOATING = { width: 120, height: 80 };

export interface PlacedGroup {
  /** Those that are present. */
  readonly panes: readonly string[];
  readonly active: string;
  readonly box: Box;
  /** 0 for a docked group, and from 1 up for floating ones. */
  readonly level: number;
}

export interface PlacedHandle {
  readonly box: Box;
  readonly split: SplitNode;
  /** The split's children that show. The handle is after the one at `index`. */
  readonly parts: readonly LayoutNode[];
  readonly shares: readonly Share[];
  readonly lengths: readonly number[];
  readonly index: number;
}

export interface Arrangement {
  readonly groups: PlacedGroup[];
  readonly handles: PlacedHandle[];
}

/** `minOf` gives a pane's least size, or `null` if it is not present. Such a pane keeps its place, and takes no room. */
export function arrange(
  layout: DockLayout,
  width: number,
  height: number,
  minOf: (pane: string) => number | null,
): Arrangement {
  const result: Arrangement = { groups: [], handles: [] };
  const present = (panes: readonly string[]): string[] => panes.filter((pane) => minOf(pane) !== null);
  const shows = (node: LayoutNode): boolean => groupsIn(node).some(({ panes }) => present(panes).length > 0);
  const add = (group: { panes: readonly string[]; active: string }, box: Box, level: number): void => {
    const panes = present(group.panes);
    if (panes.length > 0)
      result.groups.push({
        panes,
        active: panes.includes(group.active) ? group.active : panes[0],
        box,
        level,
      });
  };
  const least = (node: LayoutNode, axis: Orientation): number => {
    if (node.type === 'group') return Math.max(...present(node.panes).map((pane) => minOf(pane)!));
    const inner = node.children.filter(shows).map((child) => (child.collapsed ? 0 : least(child, axis)));
    return node.orientation === axis ? total(inner) + GAP * (inner.length - 1) : Math.max(...inner);
  };
  const place = (node: LayoutNode, box: Box): void => {
    if (node.type === 'group') return add(node, box, 0);
    const [at, span] =
      node.orientation === 'horizontal' ? (['x', 'width'] as const) : (['y', 'height'] as const);
    const parts = node.children.filter(shows);
    const someOpen = parts.some(({ collapsed }) => !collapsed);
    const shares = parts.map((part) => ({
      size: part.size,
      min: least(part, node.orientation),
      collapsed: someOpen && part.collapsed === true,
    }));
    const lengths = lengthsOf(shares, box[span] - GAP * (parts.length - 1));
    let start = box[at];
    // Rounded once for both sides of a handle, or a half could go up on one side and down on the other.
    let edge = Math.round(start);
    parts.forEach((part, index) => {
      const end = Math.round(start + lengths[index]);
      if (!shares[index].collapsed) place(part, { ...box, [at]: edge, [span]: end - edge });
      if (index < parts.length - 1)
        result.handles.push({
          box: { ...box, [at]: end, [span]: GAP },
          split: node,
          parts,
          shares,
          lengths,
          index,
        });
      start += lengths[index] + GAP;
      edge = end + GAP;
    });
  };

  const whole = { x: 0, y: 0, width, height };
  const maximized = [...groupsIn(layout.root), ...layout.floating].find(({ panes }) =>
    panes.includes(layout.maximized!),
  );
  if (maximized) add(maximized, whole, 0);
  if (result.groups.length > 0) return result;
  if (layout.root && shows(layout.root)) place(layout.root, whole);
  layout.floating.forEach((group, index) => add(group, keepInside(group, width, height), index + 1));
  return result;
}

/** A floating group stays within reach, however small the dock has become since it was saved. */
export function keepInside(box: Box, dockWidth: number, dockHeight: number): Box {
  const width = Math.round(Math.min(Math.max(box.width, MIN_FLOATING.width), Math.max(1, dockWidth)));
  const height = Math.round(Math.min(Math.max(box.height, MIN_FLOATING.height), Math.max(1, dockHeight)));
  const fit = (at: number, room: number): number => Math.round(clamp(at, 0, Math.max(0, room)));
  return { x: fit(box.x, dockWidth - width), y: fit(box.y, dockHeight - height), width, height };
}
