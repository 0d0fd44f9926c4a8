import { total } from '../../split/shares.js';
import {
  type DockLayout,
  EMPTY_LAYOUT,
  type GroupNode,
  groupOf,
  groupsIn,
  isFloating,
  type LayoutNode,
  mapGroups,
  mapNodes,
  panesOf,
  type Places,
  type SplitNode,
  tidy,
} from './layout.js';
import { placePane, removePane } from './moves.js';

/** Closes a pane, and keeps its place for `adopt`. */
export function closePane(layout: DockLayout, pane: string): DockLayout {
  const { closed } = layout;
  if (closed.includes(pane)) return layout;
  // The last to close goes back first, so that each finds the neighbours that it had.
  const { root, floating } = closed.reduceRight((each, name) => reopen(each, name) ?? each, layout);
  return { ...removePane(layout, pane, true), beforeClosing: { root, floating } };
}

/**
 * Gives a place to a pane that the layout has none for: the one that it had before it was closed, else the one that it has
 * in the markup, else at the dock's end. The panes that show stay the same.
 */
export function adopt(layout: DockLayout, markup: Places, pane: string): DockLayout {
  const placed =
    reopen(layout, pane) ??
    placeAsIn(layout, markup, pane) ??
    placePane(layout, pane, { type: 'edge', beside: null, edge: 'end' });
  return { ...placed, maximized: layout.maximized };
}

function reopen(layout: DockLayout, pane: string): DockLayout | undefined {
  const { beforeClosing, closed } = layout;
  const placed = beforeClosing && placeAsIn(layout, beforeClosing, pane);
  if (!placed?.root) return placed;
  const without = (panes: readonly string[]): DockLayout =>
    panes.reduce((each, name) => removePane(each, name, false), { ...EMPTY_LAYOUT, ...beforeClosing });
  if (outline(without(closed).root) !== outline(layout.root)) return placed;
  // Nothing has been moved or resized meanwhile, so each neighbour gives back just the room that it was given.
  const exact = mapGroups(without(placed.closed), ({ panes }) => ({
    active: groupOf(placed, panes[0])?.active,
  }));
  return { ...placed, root: exact.root };
}

/** A node as text, but for which of its tabs are selected. */
function outline(node: LayoutNode | null): string {
  if (!node) return '';
  const content =
    node.type === 'group'
      ? JSON.stringify(node.panes)
      : `${node.orientation}(${node.children.map(outline).join()})`;
  return `${node.size.toFixed(9)} ${node.collapsed ?? false} ${content}`;
}

/** Puts a pane among the neighbours that it has in `model`, wherever those are now. `undefined` if it has none there. */
function placeAsIn(layout: DockLayout, model: Places, pane: string): DockLayout | undefined {
  const group = groupOf(model, pane);
  if (!group) return undefined;
  const open = new Set(panesOf(layout));
  if (group.panes.some((mate) => open.has(mate))) return joinMates(layout, group.panes, pane);
  const tabs = { panes: [pane], active: pane };
  if (isFloating(group)) return tidy({ ...layout, floating: [...layout.floating, { ...group, ...tabs }] });
  const added: GroupNode = { type: 'group', size: 1, ...tabs };
  const root = layout.root ? dockAsIn(layout.root, model.root!, added) : added;
  return root && tidy({ ...layout, root });
}

/** `mates` is the tabs of the pane's group, in order. It joins the nearest of them that is open. */
function joinMates(layout: DockLayout, mates: readonly string[], pane: string): DockLayout {
  const away = (mate: string): number => Math.abs(mates.indexOf(mate) - mates.indexOf(pane));
  const [beside] = panesOf(layout)
    .filter((name) => mates.includes(name))
    .sort((a, b) => away(a) - away(b));
  return tidy(
    mapGroups(layout, ({ panes }) => {
      if (!panes.includes(beside)) return undefined;
      const next = panes.findIndex((other) => mates.indexOf(other) > mates.indexOf(pane));
      return { panes: panes.toSpliced(next < 0 ? panes.length : next, 0, pane) };
    }),
  );
}

/** Finds the innermost split of `model` in which the group has neighbours that are docked now, and puts it beside those. */
function dockAsIn(root: LayoutNode, model: LayoutNode, added: GroupNode): LayoutNode | undefined {
  if (model.type === 'group') return undefined;
  const index = model.children.findIndex((child) => namesIn(child).includes(added.active));
  const inner = dockAsIn(root, model.children[index], added);
  if (inner) return inner;
  const docked = new Set(namesIn(root));
  const dockedIn = (nodes: readonly LayoutNode[]): string[] =>
    nodes.flatMap(namesIn).filter((name) => docked.has(name));
  const siblings = model.children.filter((child) => dockedIn([child]).length > 0);
  if (siblings.length === 0) return undefined;
  const [neighbours, before] = [
    new Set(dockedIn(siblings)),
    new Set(dockedIn(model.children.slice(0, index))),
  ];
  const ratio = model.children[index].size / sizeOf(siblings);

  const holder = smallestAround(root, neighbours);
  const split: SplitNode =
    holder.type === 'split'
      ? holder
      : { type: 'split', size: holder.size, orientation: model.orientation, children: [holder] };
  const start = split.children.findIndex((child) => hasAny(child, neighbours));
  const end = split.children.findLastIndex((child) => hasAny(child, neighbours)) + 1;
  const run = split.children.slice(start, end);
  const size = sizeOf(run);
  // A split that lost its other child was folded into the one around it, so its rest is made a split again.
  const parts =
    split.orientation === model.orientation
      ? run
      : [{ type: 'split' as const, orientation: split.orientation, size, children: run }];
  const at = parts.findLastIndex((part) => hasAny(part, before)) + 1;
  const children = parts.toSpliced(at, 0, { ...added, size: size * ratio });
  const rebuilt: SplitNode = { type: 'split', size, orientation: model.orientation, children };
  return mapNodes(root, (node, original) =>
    original === holder
      ? { ...split, children: split.children.toSpliced(start, end - start, rebuilt) }
      : node,
  );
}

function smallestAround(node: LayoutNode, panes: ReadonlySet<string>): LayoutNode {
  const holders = node.type === 'split' ? node.children.filter((child) => hasAny(child, panes)) : [];
  return holders.length === 1 ? smallestAround(holders[0], panes) : node;
}

function namesIn(node: LayoutNode): string[] {
  return groupsIn(node).flatMap(({ panes }) => panes);
}

function hasAny(node: LayoutNode, panes: ReadonlySet<string>): boolean {
  return namesIn(node).some((name) => panes.has(name));
}

function sizeOf(nodes: readonly LayoutNode[]): number {
  return total(nodes.map(({ size }) => size));
}
