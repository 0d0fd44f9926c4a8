import { deepActiveElement } from '../base/flat-tree.js';
import { isShadowRoot } from '../base/nodes.js';
import { OnDemand } from '../base/on-demand.js';
import { singleton } from '../base/singleton.js';
import { listenEverywhere } from '../base/windows.js';
import { engine } from '../engine/engine.js';
import { modality } from '../input/modality.js';
import { blurFromTap } from '../input/press-focus.js';
import type { SceneNode } from '../scene/node.js';
import type { FocusRings } from './rings.js';

/** Finds in each frame the element whose focus should show, tells its widget, and has a ring drawn round it. */
class FocusTracker {
  readonly #modality = modality();
  readonly #requestFrame = (): void => engine().loop.requestFrame();
  /** Users of a pointer never see a ring, so its code loads when the first is to show. */
  readonly #ringCode = new OnDemand('the focus ring', () => import('./rings.js'), {
    export: 'FocusRings',
    onLoad: ({ FocusRings }) => this.useRings(FocusRings),
  });
  #rings: FocusRings | undefined;
  #focused: HTMLElement | null = null;
  #widget: SceneNode | null = null;

  constructor() {
    // The ring goes with the user from window to window.
    listenEverywhere('focus', this.#requestFrame);
    listenEverywhere('pointerup', blurFromTap);
    engine().loop.addSystem('layout', () => this.#findTarget());
    engine().loop.addSystem('draw', () => this.#rings?.show(this.#focused, this.#widget));
  }

  /** Starts drawing rings. Code that has imported their class can pass it, which spares the download. */
  useRings(Rings: typeof FocusRings): FocusRings {
    this.#requestFrame();
    return (this.#rings ??= new Rings());
  }

  #findTarget(): void {
    const active = deepActiveElement();
    const next = active && active.localName !== 'iframe' && this.#modality.focusShows(active) ? active : null;
    // A move within one shadow root fires no event outside it.
    if (next !== this.#focused) active?.addEventListener('blur', this.#requestFrame, { once: true });
    this.#focused = next;
    const widget = next && widgetFor(next);
    if (this.#widget && widget !== this.#widget) this.#showFocus(this.#widget, false);
    this.#widget = widget;
    if (!widget) return;
    this.#showFocus(widget, true);
    if (!this.#rings) this.#ringCode.get();
  }

  /** Focus must never be invisible, so the browser's outline stands in while the ring's code is missing. */
  #showFocus(widget: SceneNode, shown: boolean): void {
    widget.setInteraction('focusVisible', shown);
    widget.host.element.toggleAttribute('data-ui-native-ring', shown && !this.#rings);
  }
}

/** It follows focus from the first call on, which must come after a widget has been mounted. */
export function focusTracker(): FocusTracker {
  return singleton(FocusTracker);
}

/** A widget stands for the plain elements in its shadow root if it names a part to ring, or delegates its focus. */
function widgetFor(element: HTMLElement): SceneNode | null {
  const { nodes } = engine().scene;
  const root = element.getRootNode();
  const host = isShadowRoot(root) ? nodes.get(root.host) : undefined;
  return (
    nodes.get(element) ?? (host?.ringPart || host?.host.element.shadowRoot?.delegatesFocus ? host : null)
  );
}
