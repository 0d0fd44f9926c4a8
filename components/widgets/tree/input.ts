import { hasModifier } from '../../../core/input/keys.js';
import { TypeAhead } from '../../../core/input/type-ahead.js';
import type { RowInput } from '../../lists/row-input.js';
import type { TreeAccess } from './access.js';
import { type Nudge, placeAfterNudge } from './edits.js';
import { CHEVRON, FIRST_TOGGLE, LABEL, toggleState } from './geometry.js';
import type { TreeNode } from './nodes.js';

/** The keys and clicks that a tree has beyond those of any list. `endsDrag` tells of a click that is none. */
export function treeInput(tree: TreeAccess, endsDrag: () => boolean): RowInput {
  const typeAhead = new TypeAhead();
  const { source: outline } = tree;

  function sideways(node: TreeNode, inward: boolean): boolean {
    const open = outline.isOpen(node);
    if (node.expandable && open !== inward) tree.openByUser(node, inward);
    else if (inward && outline.rows[node.row + 1]?.parent === node) tree.choose(node.row + 1, 'only');
    else if (!inward && node.depth > 0) tree.choose(node.parent!.row, 'only');
    else return false;
    return true;
  }

  function withAlt(node: TreeNode, code: string, nudge: Nudge | undefined): boolean {
    const digit = /^Digit([1-9])$/.exec(code)?.[1];
    if (digit) return tree.toggleByUser(node, tree.toggles[Number(digit) - 1]);
    if (!nudge || !tree.reorderable) return false;
    const nodes = tree.movingWith(node);
    const place = placeAfterNudge(nodes, nudge);
    if (place) tree.moveByUser(nodes, place);
    return true;
  }

  return {
    active: () => ({ index: tree.chosen.active, part: LABEL }),

    key(event) {
      const { key, code, altKey, ctrlKey, metaKey } = event;
      const node = outline.rows[tree.chosen.active];
      if (!typeAhead.accepts(event) && key !== 'Shift') typeAhead.reset();
      if (!node) return false;
      const [inward, outward] = tree.view.rtl ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
      const nudges: Record<string, Nudge> = {
        ArrowUp: 'up',
        ArrowDown: 'down',
        [inward]: 'in',
        [outward]: 'out',
      };
      if (altKey && !ctrlKey && !metaKey) return withAlt(node, code, nudges[key]);
      if (key === '*') {
        for (const sibling of node.parent!.children!) tree.openByUser(sibling, true);
      } else if (typeAhead.accepts(event)) {
        const found = typeAhead.find(event, outline.count, node.row, (index) => outline.rows[index].label);
        if (found >= 0) tree.choose(found, 'only');
      } else if (key === 'F2' && tree.editable) tree.rename(node.id);
      else
        return !hasModifier(event) && (key === inward || key === outward) && sideways(node, key === inward);
      return true;
    },

    click({ index, part }) {
      const node = outline.rows[index];
      if (endsDrag()) return true;
      if (part === CHEVRON) tree.openByUser(node, !outline.isOpen(node));
      return part === CHEVRON || tree.toggleByUser(node, tree.toggles[part - FIRST_TOGGLE]);
    },

    doubleClick({ index, part }) {
      const [node, toggle] = [outline.rows[index], tree.toggles[part - FIRST_TOGGLE]];
      if (part === CHEVRON || (toggle && toggleState(node, toggle) !== undefined)) return true;
      if (tree.editable) tree.rename(node.id);
      else tree.openByUser(node, !outline.isOpen(node));
      return tree.editable;
    },
  };
}
