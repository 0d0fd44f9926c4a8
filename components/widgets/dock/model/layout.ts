import { type Orientation, total } from '../../split/shares.js';

export const VERSION = 1;

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };

/** Panes that share a row of tabs, by name. */
export interface Tabs {
  readonly panes: readonly string[];
  readonly active: string;
}

interface Part {
  /** Its fraction of the split that it is in. */
  readonly size: number;
  readonly collapsed?: true;
}

export interface GroupNode extends Part, Tabs {
  readonly type: 'group';
}

export interface SplitNode extends Part {
  readonly type: 'split';
  readonly orientation: Orientation;
  /** In reading order. */
  readonly children: readonly LayoutNode[];
}

export type LayoutNode = GroupNode | SplitNode;

/** In CSS pixels, from the dock's top and from the side that text starts at. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface FloatingGroup extends Tabs, Box {}

/** A pane that the dock makes from a kind. */
export interface CreatedPane {
  readonly name: string;
  readonly kind: string;
  readonly label: string;
  readonly params: Json;
}

/** Docked and floating groups. */
export interface Places {
  readonly root: LayoutNode | null;
  /** From back to front. */
  readonly floating: readonly FloatingGroup[];
}

/** Where a dock's panes are. It is plain data, and never changed in place. */
export interface DockLayout {
  readonly version: typeof VERSION;
  readonly root: LayoutNode | null;
  /** From back to front. */
  readonly floating: readonly FloatingGroup[];
  /** A pane of the group that fills the dock. */
  readonly maximized: string | null;
  /** Panes of the markup that the user has closed. */
  readonly closed: readonly string[];
  readonly created: readonly CreatedPane[];
  /** While some panes are closed: the groups as they would be with those open. */
  readonly beforeClosing?: Places;
}

export const EMPTY_LAYOUT: DockLayout = {
  version: VERSION,
  root: null,
  floating: [],
  maximized: null,
  closed: [],
  created: [],
};

export function groupsIn(node: LayoutNode | null): GroupNode[] {
  return !node ? [] : node.type === 'group' ? [node] : node.children.flatMap(groupsIn);
}

export function groupsOf(layout: Places): (GroupNode | FloatingGroup)[] {
  return [...groupsIn(layout.root), ...layout.floating];
}

/** The open panes, in reading order. */
export function panesOf(layout: Places): string[] {
  return groupsOf(layout).flatMap(({ panes }) => panes);
}

export function groupOf(layout: Places, pane: string): GroupNode | FloatingGroup | undefined {
  return groupsOf(layout).find(({ panes }) => panes.includes(pane));
}

export function isFloating(group: Tabs): group is FloatingGroup {
  return 'x' in group;
}

export function withPart<Node extends LayoutNode>(
  node: Node,
  size: number,
  collapsed: boolean | undefined,
): Node {
  const next = { ...node, size, collapsed: true };
  if (!collapsed) Reflect.deleteProperty(next, 'collapsed');
  return next;
}

/** Replaces nodes from the leaves up. `change` gets each node with its children changed, and as it was. */
export function mapNodes(
  node: LayoutNode,
  change: (node: LayoutNode, original: LayoutNode) => LayoutNode,
): LayoutNode {
  return change(
    node.type === 'group'
      ? node
      : { ...node, children: node.children.map((child) => mapNodes(child, change)) },
    node,
  );
}

export function mapGroups(
  layout: DockLayout,
  change: (group: Tabs) => Partial<Tabs & Box> | undefined,
): DockLayout {
  return {
    ...layout,
    root:
      layout.root &&
      mapNodes(layout.root, (node) => (node.type === 'group' ? { ...node, ...change(node) } : node)),
    floating: layout.floating.map((group) => ({ ...group, ...change(group) })),
  };
}

/** Folds away empty groups and splits with one child, and makes sizes sum to one. Doing it twice changes nothing more. */
export function tidy(layout: DockLayout): DockLayout {
  const root = layout.root && tidyNode(layout.root);
  const { beforeClosing, ...rest } = layout;
  const next = {
    ...rest,
    root: root && withPart(root, 1, false),
    floating: layout.floating.filter(({ panes }) => panes.length > 0),
  };
  const open = new Set(panesOf(next));
  const closed = layout.closed.filter((name) => !open.has(name));
  return {
    ...next,
    ...(beforeClosing && closed.length > 0 && { beforeClosing }),
    maximized: open.has(layout.maximized!) ? layout.maximized : null,
    closed,
    created: layout.created.filter(({ name }) => open.has(name)),
  };
}

function tidyNode(node: LayoutNode): LayoutNode | null {
  if (node.type === 'group') return node.panes.length > 0 ? node : null;
  const children = node.children
    .flatMap((child) => tidyNode(child) ?? [])
    .flatMap((child) =>
      child.type === 'split' && child.orientation === node.orientation && !child.collapsed
        ? child.children.map((inner) => ({ ...inner, size: inner.size * child.size }))
        : child,
    );
  if (children.length <= 1) return children[0] ? withPart(children[0], node.size, node.collapsed) : null;
  const sum = total(children.map(({ size }) => size));
  const scale = Math.abs(sum - 1) < 1e-12 ? 1 : sum;
  if (children.every(({ collapsed }) => collapsed))
    return tidyNode({ ...node, children: children.map((child) => withPart(child, child.size, false)) });
  // Halving again and again must not reach zero.
  return {
    ...node,
    children: children.map((child) => ({ ...child, size: Math.max(child.size / scale, 1e-15) })),
  };
}
