import type { ListAccess } from '../../lists/access.js';
import type { Place } from './edits.js';
import type { RowGeometry, TreeToggle } from './geometry.js';
import type { TreeNode } from './nodes.js';
import type { Outline } from './outline.js';

/** A tree, as its input uses it. */
export interface TreeAccess extends ListAccess {
  readonly source: Outline;
  readonly geometry: RowGeometry;
  readonly toggles: readonly TreeToggle[];
  readonly checkable: boolean;
  readonly editable: boolean;
  readonly reorderable: boolean;
  rename(id: string | number): void;
  reveal(id: string | number): void;
  scrollRows(pixels: number): void;
  /** These four are the user's doing, and fire their events. */
  openByUser(node: TreeNode, open: boolean): void;
  checkByUser(node: TreeNode): void;
  toggleByUser(node: TreeNode, toggle: TreeToggle | undefined): boolean;
  moveByUser(nodes: readonly TreeNode[], place: Place): void;
  /** What moves when the user moves this row: the selection if it is in it, in the order of the rows. */
  movingWith(node: TreeNode): TreeNode[];
}
