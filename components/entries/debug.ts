import { singleton } from '../../core/base/singleton.js';
import { hasPage } from '../../core/base/windows.js';
import { type DebugOptions, DebugOverlay } from '../../core/debug/overlay.js';
import { layoutNodeOf, reasonFor } from '../../core/debug/reasons.js';

export { sceneTree } from '../../core/debug/print.js';
export type { DebugOptions };

/** Draws over the page what the kit is doing. Every option is on unless it is set to `false`. */
export function showOverlay(options: DebugOptions = {}): void {
  singleton(DebugOverlay).show({
    widgets: true,
    surfaces: true,
    repaints: true,
    reasons: true,
    ...options,
  });
}

export function hideOverlay(): void {
  if (hasPage) singleton(DebugOverlay).hide();
}

/** Why a widget does not share the surface of the widget around it. It is `null` if it does, or if there is none. */
export function whyApart(widget: Element): string | null {
  const layoutNode = layoutNodeOf(widget);
  return layoutNode ? reasonFor(layoutNode) : null;
}
