import { phrase } from '../../../core/base/phrases.js';
import { writeAttribute } from '../../../core/element/attribute.js';
import { childrenFor, placeCell, setRowText } from '../../lists/aria-rows.js';
import { CHECK, FIRST_TOGGLE, type RowGeometry, toggleState, type TreeToggle } from './geometry.js';
import type { TreeNode } from './nodes.js';
import type { RowState } from './paint.js';

export function toggleText(near: Element, { label }: TreeToggle, on: boolean): string {
  return on
    ? phrase(near, 'toggle_on', '%{label}: on', { label })
    : phrase(near, 'toggle_off', '%{label}: off', { label });
}

/** Makes an element the `treeitem` of a node. */
export function describeItem(tree: Element, element: HTMLElement, node: TreeNode, state: RowState): void {
  const { geometry, checked } = state;
  const toggles = state.toggles.filter((toggle) => toggleState(node, toggle) !== undefined);
  const notes = [state.failure, ...toggles.map((each) => toggleText(tree, each, toggleState(node, each)!))];
  const attributes = {
    role: 'treeitem',
    'aria-label': node.label,
    'aria-level': node.depth + 1,
    'aria-posinset': node.position,
    'aria-setsize': node.siblings,
    'aria-expanded': node.expandable ? state.open : null,
    'aria-checked': checked,
    'aria-busy': state.loading || null,
    'aria-description': notes.filter(Boolean).join(', ') || null,
  };
  for (const [name, value] of Object.entries(attributes)) writeAttribute(element, name, value);

  const boxes: Box[] = toggles.map((toggle) => {
    const place = state.toggles.indexOf(toggle);
    const start = geometry.toggleStart(place);
    return { label: toggle.label, checked: toggleState(node, toggle)!, part: FIRST_TOGGLE + place, start };
  });
  // A screen reader's click on a branch opens it, so its check box needs an element of its own.
  if (checked !== null && node.expandable)
    boxes.unshift({ label: node.label, checked, part: CHECK, start: geometry.checkStart(node.depth) });
  const [label, ...cells] = childrenFor(element, 1 + boxes.length);
  const start = geometry.contentStart(node.depth);
  placeCell(label, start, geometry.togglesStart - start);
  setRowText(label, node.label);
  cells.forEach((cell, at) => describeBox(cell, boxes[at], geometry));
}

interface Box {
  readonly label: string;
  readonly checked: boolean | 'mixed';
  readonly part: number;
  readonly start: number;
}

function describeBox(cell: HTMLElement, { label, checked, part, start }: Box, { slot }: RowGeometry): void {
  writeAttribute(cell, 'role', 'checkbox');
  writeAttribute(cell, 'aria-label', label);
  writeAttribute(cell, 'aria-checked', checked);
  writeAttribute(cell, 'data-part', part);
  placeCell(cell, start, slot);
}
