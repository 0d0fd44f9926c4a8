import { keyOf, plainKey, shortcutKey } from '../../../core/input/keys.js';
import { keystrokeOf } from '../../../core/input/type-ahead.js';
import type { RowInput } from '../../lists/row-input.js';
import type { TreeAccess } from './access.js';
import { type Nudge, placeAfterNudge } from './edits.js';
import { CHECK, CHEVRON, FIRST_TOGGLE, LABEL, toggleState } from './geometry.js';
import type { TreeNode } from './nodes.js';
import type { RowDrag } from './row-drag.js';

/** The keys and clicks that a tree has beyond those of any list. */
export function treeInput(tree: TreeAccess, drag: RowDrag): RowInput {
  const { source: outline, list } = tree;

  function sideways(node: TreeNode, inward: boolean): boolean {
    const open = outline.isOpen(node);
    if (node.expandable && open !== inward) tree.openByUser(node, inward);
    else if (inward && outline.rows[node.row + 1]?.parent === node) tree.choose(node.row + 1, 'only');
    else if (!inward && node.depth > 0) tree.choose(node.parent!.row, 'only');
    else return false;
    return true;
  }

  function withAlt(node: TreeNode, key: string, nudge: Nudge | undefined): boolean {
    if (/^[1-9]$/.test(key)) return tree.toggleByUser(node, tree.toggles[Number(key) - 1]);
    if (!nudge || !tree.reorderable) return false;
    const nodes = tree.movingWith(node);
    const place = placeAfterNudge(nodes, nudge);
    if (place) tree.moveByUser(nodes, place);
    return true;
  }

  return {
    active: () => ({ index: list.active, part: LABEL }),

    key(event) {
      const [key, keystroke] = [keyOf(event), keystrokeOf(event)];
      const node = outline.rows[list.active];
      // The keys that help to make a character are part of the word.
      if (!list.takes(keystroke) && !/^(Shift|Control|Alt|AltGraph|CapsLock|Dead)$/.test(key))
        list.endTypeAhead();
      if (!node) return false;
      const [inward, outward] = tree.view.rtl ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
      const nudges: Record<string, Nudge> = {
        ArrowUp: 'up',
        ArrowDown: 'down',
        [inward]: 'in',
        [outward]: 'out',
      };
      if (event.altKey && !event.ctrlKey && !event.metaKey && withAlt(node, shortcutKey(event), nudges[key]))
        return true;
      if (keystroke.character === '*') {
        for (const sibling of node.parent!.children!) tree.openByUser(sibling, true);
      } else if (list.takes(keystroke)) {
        const found = list.typeAhead(keystroke);
        if (found >= 0) tree.choose(found, 'only');
      } else if (plainKey(event) === ' ' && tree.checkable && !event.shiftKey) tree.checkByUser(node);
      else if (key === 'F2' && tree.editable) tree.rename(node.id);
      else return [inward, outward].includes(plainKey(event)) && sideways(node, key === inward);
      return true;
    },

    hold: (onDrag) => drag.hold(onDrag),

    click({ index, part }, { detail }) {
      const node = outline.rows[index];
      if (drag.dragged && detail > 0) return true;
      // Assistive technology has one click for the whole item, which selects it as well.
      const isWhole = detail === 0 && part === LABEL;
      if (part === CHEVRON || isWhole) tree.openByUser(node, !outline.isOpen(node));
      if (part === CHECK || (isWhole && tree.checkable && !node.expandable)) tree.checkByUser(node);
      return part === CHEVRON || part === CHECK || tree.toggleByUser(node, tree.toggles[part - FIRST_TOGGLE]);
    },

    doubleClick({ index, part }) {
      const [node, toggle] = [outline.rows[index], tree.toggles[part - FIRST_TOGGLE]];
      if (part === CHEVRON || part === CHECK || (toggle && toggleState(node, toggle) !== undefined))
        return true;
      if (tree.editable) tree.rename(node.id);
      else tree.openByUser(node, !outline.isOpen(node));
      return tree.editable;
    },
  };
}
