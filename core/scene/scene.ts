import { flatParent } from '../base/flat-tree.js';
import type { WidgetId } from '../base/widget-id.js';
import type { DrawResources } from '../draw/resources.js';
import type { NavState } from '../draw/subject.js';
import type { Look } from '../draw/theme.js';
import type { Themes } from '../draw/themes.js';
import { sourceOf } from '../tokens/token-cache.js';
import type { Tokens } from '../tokens/tokens.js';
import { DrawQueue } from './draw-queue.js';
import { type NodeHost, type NodeScene, ROOT_ID, SceneNode } from './node.js';

/** Numbers the children of one parent. A child that leaves and returns has the same key, and so the same id. */
class Keys {
  readonly #given = new WeakMap<SceneNode, number>();
  #next = 1;

  of(child: SceneNode): number {
    if (!this.#given.has(child)) this.#given.set(child, this.#next++);
    return this.#given.get(child)!;
  }
}

/**
 * The tree of connected widgets, in which a node's parent is the nearest widget above it in the rendered tree. It passes
 * tokens and the disabled state down that tree, and queues the nodes that must be drawn again.
 */
export class Scene implements NodeScene {
  /** The keys of each parent's children. Those of the outermost widgets are filed under the scene itself. */
  readonly #keys = new WeakMap<SceneNode | Scene, Keys>();
  readonly #queue: DrawQueue<SceneNode>;
  /** The nodes that have drawn into their overlay in this frame. `Overlays` shows them, and empties the set. */
  readonly overlaidNodes = new Set<SceneNode>();

  /** Is told of each node whose colour has been read because that of its parent has changed. */
  onInheritedColor: ((node: SceneNode) => void) | undefined;

  constructor(
    loop: { requestFrame(): void },
    readonly nodes: Map<Element, SceneNode>,
    private readonly themes: Pick<Themes, 'lookOf'>,
    readonly resources: DrawResources,
  ) {
    this.#queue = new DrawQueue(loop);
  }

  /** Makes a widget's node, which is not in the scene until `add`. */
  createNode(host: NodeHost): SceneNode {
    return new SceneNode(host, this);
  }

  /** Whether an element is a connected widget. */
  has(element: Element): boolean {
    return this.nodes.has(element);
  }

  /** Whether an element is a widget that is disabled, itself or through a widget around it. */
  isDisabled(element: Element): boolean {
    return this.nodes.get(element)?.disabled ?? false;
  }

  /** Has a widget draw its state in keyboard and gamepad navigation. Other elements are ignored. */
  setNavState(element: Element, state: NavState): void {
    this.nodes.get(element)?.setNavState(state);
  }

  /** Switches a CSS custom state of a widget. Other elements are ignored. */
  setState(element: Element, name: string, on: boolean): void {
    this.nodes.get(element)?.host.setState?.(name, on);
  }

  lookOf(tokens: Tokens): Look {
    return this.themes.lookOf(tokens);
  }

  queueDraw(node: SceneNode): void {
    this.#queue.add(node);
  }

  /** Visits each node that waits to be drawn, once. */
  takeStaleNodes(visit: (node: SceneNode) => void): void {
    this.#queue.drain(visit);
  }

  drewOverlay(node: SceneNode): void {
    this.overlaidNodes.add(node);
  }

  add(node: SceneNode): void {
    this.nodes.set(node.host.element, node);
    this.#attach(node, this.#findParent(node));
  }

  remove(node: SceneNode): void {
    this.nodes.delete(node.host.element);
    node.parent?.children!.delete(node);
    node.parent = null;
    node.key = 0;
    node.setTokens(null);
    node.stale = true;
    node.releaseAccessKeys();
    this.#inherit(node, true);
  }

  /** Looks a node's parent up again. Slots and late upgrades can give a widget a new one while it stays connected. */
  updateParent(node: SceneNode): void {
    const parent = this.#findParent(node);
    if (parent !== node.parent) this.#attach(node, parent);
  }

  /** A node's id by the DOM as it is now, without waiting for a frame. A node that is not in the scene has the root's. */
  currentId(node: SceneNode): WidgetId {
    if (!node.key) return ROOT_ID;
    for (let each: SceneNode | null = node; each; each = each.parent) this.updateParent(each);
    return node.id;
  }

  setDisabled(node: SceneNode, disabled: boolean): void {
    if (node.selfDisabled === disabled) return;
    node.selfDisabled = disabled;
    this.#inherit(node, false);
  }

  /** Reads a rendered node's tokens from its style, and passes any change on to its descendants. */
  updateTokens(node: SceneNode): void {
    this.#setTokens(node, node.host.readTokens(this.#tokensAbove(node)));
  }

  /** Call when a node's tokens may have changed, or with `onlyColor` its CSS `color`. A hidden one is read when it shows. */
  refreshTokens(node: SceneNode, onlyColor: boolean = false): void {
    if (!node.tokens) node.lastTokens = null;
    else if (onlyColor) this.#setTokens(node, node.host.readColor!(node.tokens));
    else this.updateTokens(node);
  }

  /** Refreshes the tokens of an element and of its light DOM descendants, where those are widgets. */
  refreshTokensWithin(element: Element): void {
    for (const each of [element, ...element.querySelectorAll('*')]) {
      const node = this.nodes.get(each);
      if (node) this.refreshTokens(node);
    }
  }

  invalidateAll(): void {
    for (const node of this.nodes.values()) node.invalidate();
  }

  /**
   * The parent's tokens, if a node can rely on being handed their changes. It cannot if a custom element lies between the
   * two, whose closed shadow root may have another widget around the node.
   */
  #tokensAbove({ host, parent }: SceneNode): Tokens | null {
    if (!parent) return null;
    const outer = parent.host.element;
    for (let each = host.element.parentElement; each && each !== outer; each = each.parentElement)
      if (each.localName.includes('-') && !each.shadowRoot) return null;
    return parent.tokens;
  }

  #setTokens(node: SceneNode, tokens: Tokens): void {
    const before = node.tokens;
    node.setTokens(tokens);
    if (before === tokens) return;
    if (before) node.host.restyled?.();
    if (!node.children) return;
    // Only changes of the common tokens can be handed down. The children's probes would report others a frame late.
    const was = before && sourceOf(before);
    const now = sourceOf(tokens);
    for (const child of node.children) {
      const { host, tokens: current } = child;
      if (!current) continue;
      if (!was || was.own !== now!.own || !host.handDownTokens) {
        this.updateTokens(child);
        continue;
      }
      let next = was.common === now!.common ? current : host.handDownTokens(current, tokens);
      if (was.color !== now!.color) {
        next = host.readColor!(next);
        this.onInheritedColor?.(child);
      }
      this.#setTokens(child, next);
    }
  }

  #findParent(node: SceneNode): SceneNode | null {
    for (let above = flatParent(node.host.element); above; above = flatParent(above)) {
      const found = this.nodes.get(above);
      if (found) return found;
    }
    return null;
  }

  #attach(node: SceneNode, parent: SceneNode | null): void {
    node.parent?.children!.delete(node);
    node.parent = parent;
    if (parent && !parent.children) {
      parent.children = new Set();
      parent.host.holdsWidgets?.();
    }
    parent?.children!.add(node);
    if (!this.#keys.has(parent ?? this)) this.#keys.set(parent ?? this, new Keys());
    node.key = this.#keys.get(parent ?? this)!.of(node);
    this.#inherit(node, true);
  }

  /** Updates what a node and its descendants inherit: the disabled state and, if the node has `moved`, their ids. */
  #inherit(node: SceneNode, moved: boolean): void {
    const disabled = node.selfDisabled || (node.parent?.disabled ?? false);
    if (moved) node.forgetId();
    else if (disabled === node.disabled) return;
    if (disabled !== node.disabled) {
      node.disabled = disabled;
      node.invalidate();
      node.host.disabledChanged?.();
    }
    if (node.key && node.children) for (const child of node.children) this.#inherit(child, moved);
  }
}
