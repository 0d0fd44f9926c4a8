import { deepActiveElement } from '../base/flat-tree.js';
import { markLoad } from '../base/mark-load.js';
import { isShadowRoot } from '../base/nodes.js';
import { warnOnce } from '../base/report.js';
import { listenEverywhere } from '../base/windows.js';
import { engine } from '../engine/engine.js';
import { focusShows, watchModality } from '../input/modality.js';
import type { SceneNode } from '../scene/node.js';
import { AttachedRing } from './attached-ring.js';
import type { FloatingRing } from './floating-ring.js';

/** A ring for the whole page, and the shadow root that it lives in. */
export interface PageRing {
  readonly ring: FloatingRing;
  readonly home: ShadowRoot;
}

const requestFrame = (): void => engine().loop.requestFrame();

let attached: AttachedRing | undefined;
/** For widgets with no surface that a ring would show on. It is loaded when one of them gets focus. */
let spare: FloatingRing | 'loading' | undefined;
let pageRings: readonly PageRing[] = [];
let focused: HTMLElement | null = null;
let widget: SceneNode | null = null;

/** Call when a widget is mounted. */
export function startFocusRing(): void {
  if (attached) return;
  attached = new AttachedRing();
  watchModality();
  // The ring goes with the user from window to window.
  listenEverywhere('focus', requestFrame);
  engine().loop.addSystem('layout', findTarget);
  engine().loop.addSystem('draw', showRing);
  engine().themes.onDefined(() => rings().forEach((ring) => ring.invalidate()));
}

/** The first of these that is still there is the one ring of its document. */
export function addPageRing(added: PageRing, signal: AbortSignal): void {
  pageRings = [...pageRings, added];
  signal.addEventListener('abort', () => {
    pageRings = pageRings.filter((each) => each !== added);
    added.ring.hide();
  });
}

function rings(): (AttachedRing | FloatingRing)[] {
  return [attached!, ...(typeof spare === 'object' ? [spare] : []), ...pageRings.map(({ ring }) => ring)];
}

function findTarget(): void {
  const active = deepActiveElement();
  const next = active && active.localName !== 'iframe' && focusShows(active) ? active : null;
  // A move within one shadow root is not heard outside it.
  if (next !== focused) active?.addEventListener('blur', requestFrame, { once: true });
  focused = next;
  const node = focused && widgetFor(focused);
  if (node !== widget) widget?.setInteraction('focusVisible', false);
  widget = node;
  widget?.setInteraction('focusVisible', true);
}

/** A widget that names a part to ring also stands for the plain elements in its shadow root. */
function widgetFor(element: HTMLElement): SceneNode | null {
  const root = element.getRootNode();
  const host = isShadowRoot(root) ? engine().scene.nodes.get(root.host) : undefined;
  return (
    engine().scene.nodes.get(element) ??
    (host?.ringPart || host?.host.element.shadowRoot?.delegatesFocus ? host : null)
  );
}

function showRing(): void {
  const page = pageRings.find(({ home }) => home.ownerDocument === focused?.ownerDocument);
  const surface = widget && engine().presenter.showing(widget);
  let shown: AttachedRing | FloatingRing | undefined;
  // A flat ring would not fit a widget that is rotated, or in a 3D scene.
  if (focused && page && !widget?.turned && !surface?.capture) {
    (shown = page.ring).show(widget?.host.element ?? focused, widget, page.home);
  } else if (widget && surface && !surface.element.pinned) {
    (shown = attached!).show(widget);
  } else if (widget?.tokens && typeof spare === 'object') {
    (shown = spare).show(widget.host.element, widget, widget.host.element.shadowRoot!);
  } else if (widget?.tokens && !spare) {
    spare = 'loading';
    markLoad('focus ring', import('./floating-ring.js')).then(
      ({ FloatingRing }) => ((spare = new FloatingRing(false)), engine().loop.requestFrame()),
      (error) => warnOnce(`the focus ring of scroll areas did not load. ${String(error)}`),
    );
  }
  for (const ring of rings()) if (ring !== shown) ring.hide();
}
