import { hasOverride, setOverride } from '../../page/host-overrides.js';
import type { PageNode } from './page-node.js';

export function needsRepair({ kind, style }: PageNode): boolean {
  return kind === 'widget' && (style.position === 'static' || style.display === 'inline');
}

/**
 * A reset such as `* { all: unset }` beats `:host` rules. Important rules would beat it back, but also every page that
 * positions a widget on purpose, so they are switched on only where they are needed. Returns whether any was.
 */
export function repair({ source, style, paints }: PageNode): boolean {
  const anchored = style.position === 'static' && setOverride(source as Element, 'anchored', true);
  const boxed = style.display === 'inline' && paints && setOverride(source as Element, 'boxed', true);
  return anchored || boxed;
}

/** Lets the page's own style show again. */
export function undoRepairs(widget: Element): void {
  setOverride(widget, 'anchored', false);
  setOverride(widget, 'boxed', false);
}

/** Whether a widget is positioned only because all widgets are. This restyles it twice, so ask seldom. */
export function standsInFlow({ source, style }: PageNode): boolean {
  const widget = source as Element;
  if (style.position !== 'relative') return false;
  if (hasOverride(widget, 'anchored')) return true;
  setOverride(widget, 'unplaced', true);
  const { position } = getComputedStyle(widget);
  setOverride(widget, 'unplaced', false);
  return position === 'static';
}
