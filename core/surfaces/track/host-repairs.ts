import { setOverride } from '../../page/host-overrides.js';
import type { PageNode } from './page-node.js';

/*
 * A widget must be positioned, and must not be inline, to hold a surface. A reset such as `* { all: unset }` beats the
 * `:host` rules that see to this. Important rules would beat the reset, but also every page that positions a widget on
 * purpose, so they are switched on only for the widgets that need them.
 */

export function needsRepair({ kind, style }: PageNode): boolean {
  return kind === 'widget' && (style.position === 'static' || style.display === 'inline');
}

/** Returns whether it has changed the widget's style. */
export function repair(node: PageNode): boolean {
  const { source, style, paints } = node;
  if (!needsRepair(node)) return false;
  const anchored = style.position === 'static' && setOverride(source as Element, 'anchored', true);
  const boxed = style.display === 'inline' && paints && setOverride(source as Element, 'boxed', true);
  return anchored || boxed;
}

/** Lets the page's own style show again. */
export function undoRepairs(widget: Element): void {
  setOverride(widget, 'anchored', false);
  setOverride(widget, 'boxed', false);
}
