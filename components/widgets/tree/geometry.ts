import { describe, isRecord, listOf } from '../../lists/rows.js';
import type { TreeNode } from './nodes.js';

/** A switch at the end of each row whose item has a boolean under `key`. */
export interface TreeToggle {
  readonly key: string;
  /** Its accessible name, such as "Visible". */
  readonly label: string;
  /** An SVG, as for `<ui-icon src>`. Without one, it is a check box. */
  readonly icon?: string;
  /** Shown while it is off. Defaults to `icon`, dimmed. */
  readonly offIcon?: string;
}

/** The parts of a row. A toggle is `FIRST_TOGGLE` plus its index. */
export const [LABEL, CHEVRON, CHECK, FIRST_TOGGLE] = [0, 1, 2, 3];
/** However deep a row is, its label keeps this many row heights. */
const LEAST_LABEL = 4;

export function readToggles(given: readonly TreeToggle[] | null | undefined): readonly TreeToggle[] {
  const toggles = listOf(given, 'The toggles of a tree');
  for (const [index, toggle] of toggles.entries()) {
    if (!isRecord(toggle) || typeof toggle.key !== 'string' || typeof toggle.label !== 'string')
      throw new TypeError(`The toggle at index ${index} needs a key and a label. It is ${describe(toggle)}`);
  }
  return toggles;
}

/** `undefined` if the item has no such toggle. */
export function toggleState({ item }: TreeNode, { key }: TreeToggle): boolean | undefined {
  const value: unknown = Reflect.get(item, key);
  return typeof value === 'boolean' ? value : undefined;
}

/** Where the parts of a row are, in CSS pixels from its start. */
export class RowGeometry {
  /** The room for a chevron, a check box or a toggle, and from one level to the next. */
  readonly slot: number;
  readonly indent: number;
  readonly togglesStart: number;

  constructor(
    { width, rowHeight }: { width: number; rowHeight: number },
    private readonly nested: boolean,
    toggles: number,
    private readonly checkable: boolean,
  ) {
    this.slot = rowHeight;
    this.indent = Math.min(20, Math.round(rowHeight * 0.6));
    this.togglesStart = width - toggles * rowHeight - 2;
  }

  chevronStart(depth: number): number {
    return Math.max(0, Math.min(depth * this.indent, this.togglesStart - (LEAST_LABEL + 1) * this.slot));
  }

  checkStart(depth: number): number {
    return this.nested ? this.chevronStart(depth) + this.slot - Math.round(this.slot / 8) : 2;
  }

  /** That of the icon, if there is one. */
  contentStart(depth: number): number {
    if (this.checkable) return this.checkStart(depth) + this.slot;
    return this.nested ? this.chevronStart(depth) + this.slot : Math.round(this.slot / 3);
  }

  toggleStart(index: number): number {
    return this.togglesStart + index * this.slot;
  }

  partAt(node: TreeNode, x: number): number {
    if (x >= this.togglesStart) return FIRST_TOGGLE + Math.floor((x - this.togglesStart) / this.slot);
    if (x >= this.contentStart(node.depth)) return LABEL;
    if (this.checkable && x >= this.checkStart(node.depth)) return CHECK;
    return node.expandable ? CHEVRON : LABEL;
  }
}
