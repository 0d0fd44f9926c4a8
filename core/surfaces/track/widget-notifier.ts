import { flatParent } from '../../base/flat-tree.js';
import { isShadowRoot, isTag } from '../../base/nodes.js';
import { effectOf } from '../../page/probed-properties.js';
import { forwardedTexts, type SceneNode } from '../../scene/node.js';
import type { WidgetListener } from './page-watcher.js';
import type { PendingFrame } from './pending-frame.js';
import type { TrackedScene } from './tracking.js';

/** Tells widgets when their text or their tokens have changed. This has no bearing on which surface they paint on. */
export class WidgetNotifier implements WidgetListener {
  readonly #staleTokens = new Set<SceneNode>();
  readonly #staleColors = new Set<SceneNode>();

  constructor(
    private readonly scene: TrackedScene,
    private readonly frame: Pick<PendingFrame, 'request' | 'noteScroll'>,
  ) {}

  /** Call once a frame. */
  readStaleTokens(): void {
    for (const widget of this.#staleTokens) this.scene.refreshTokens(widget);
    for (const widget of this.#staleColors) this.scene.refreshTokens(widget, true);
    this.#staleTokens.clear();
    this.#staleColors.clear();
  }

  /** A widget's probe has reported a change of `property`, which only its tokens depend on. */
  tokenChanged(element: Element, property: string): void {
    const widget = this.scene.nodes.get(element);
    if (!widget) return;
    // Safari before 18.2 reports custom properties without end, so only a real change may ask for a frame.
    if (property.startsWith('--') || !widget.tokens) return this.scene.refreshTokens(widget);
    (property === 'color' ? this.#staleColors : this.#staleTokens).add(widget);
    this.frame.request();
  }

  languageChanged(): void {
    for (const widget of this.scene.nodes.values()) this.#staleTokens.add(widget);
  }

  /** In Firefox, a probe reports only the start of a transition that it inherits. */
  transitionEnded(element: Element, property: string): void {
    if (effectOf(property) === 'tokens') this.scene.refreshTokensWithin(element);
  }

  textChanged(text: Node): void {
    (this.scene.nodes.get(text.parentNode!) ?? forwardedTexts.get(text))?.host.textChanged?.(false);
  }

  childrenChanged(parent: Node): void {
    let element = isShadowRoot(parent) ? parent.host : (parent as Element | null);
    // A widget draws the text that is passed on to it through slots.
    while (isTag(element, 'slot')) element = flatParent(element);
    this.scene.nodes.get(element!)?.host.textChanged?.(true);
  }

  /** If `source` is a widget, its text may be laid out differently. */
  textLayoutChanged(source: Node): void {
    this.scene.nodes.get(source)?.host.textLayoutChanged?.();
  }

  scrolled(scroller?: EventTarget | null): void {
    this.textLayoutChanged(scroller as Node);
    this.frame.noteScroll();
  }
}
