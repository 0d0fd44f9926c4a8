import { flatParent } from '../base/flat-tree.js';
import { WidgetId } from '../base/widget-id.js';
import { forgetGlides } from '../draw/animation.js';
import { changedNodes, type SceneNode } from './node.js';

const ROOT_ID = new WidgetId();

/** The keys that one parent has given out. A child keeps its key for good, and no other child gets it. */
class Keys {
  readonly #given = new WeakMap<SceneNode, number>();
  #next = 1;

  of(child: SceneNode): number {
    if (!this.#given.has(child)) this.#given.set(child, this.#next++);
    return this.#given.get(child)!;
  }
}

/** Every connected widget. A node's parent is the nearest widget above it in the rendered tree. */
export class Scene {
  readonly nodes = new Map<Element, SceneNode>();
  readonly #topKeys = new Keys();
  readonly #childKeys = new WeakMap<SceneNode, Keys>();
  readonly #disabledIds = new Map<string, SceneNode>();

  add(node: SceneNode): void {
    this.nodes.set(node.host.element, node);
    this.#attach(node, this.#findParent(node));
  }

  remove(node: SceneNode): void {
    this.nodes.delete(node.host.element);
    node.parent?.children.delete(node);
    node.parent = null;
    node.setTokens(null);
    node.releaseAccessKeys();
    changedNodes.delete(node);
    this.#setId(node, ROOT_ID);
  }

  /** Catches up with slots and late upgrades, which give a connected widget a new parent. */
  relink(node: SceneNode): void {
    const parent = this.#findParent(node);
    if (parent !== node.parent) this.#attach(node, parent);
  }

  /** The node's id as the DOM stands now. Outside the scene it is the root's. */
  currentId(node: SceneNode): WidgetId {
    if (!this.#has(node)) return ROOT_ID;
    for (let each: SceneNode | null = node; each; each = each.parent) this.relink(each);
    return node.id;
  }

  setDisabled(node: SceneNode, disabled: boolean): void {
    if (node.selfDisabled === disabled) return;
    node.selfDisabled = disabled;
    this.#setId(node, node.id);
  }

  invalidateAll(): void {
    for (const node of this.nodes.values()) node.invalidate();
  }

  #has(node: SceneNode): boolean {
    return this.nodes.has(node.host.element);
  }

  #findParent(node: SceneNode): SceneNode | null {
    for (let above = flatParent(node.host.element); above; above = flatParent(above)) {
      const found = this.nodes.get(above);
      if (found) return found;
    }
    return null;
  }

  #attach(node: SceneNode, parent: SceneNode | null): void {
    node.parent?.children.delete(node);
    node.parent = parent;
    parent?.children.add(node);
    this.#setId(node, this.#idUnder(parent, node));
  }

  #idUnder(parent: SceneNode | null, child: SceneNode): WidgetId {
    if (!parent) return ROOT_ID.child(this.#topKeys.of(child));
    if (!this.#childKeys.has(parent)) this.#childKeys.set(parent, new Keys());
    return parent.id.child(this.#childKeys.get(parent)!.of(child));
  }

  /** Also brings what hangs on ids up to date, for the whole subtree. */
  #setId(node: SceneNode, id: WidgetId): void {
    if (!id.equals(node.id)) forgetGlides(node.id);
    if (this.#disabledIds.get(node.id.toString()) === node) this.#disabledIds.delete(node.id.toString());
    node.id = id;
    const inScene = this.#has(node);
    if (inScene && node.selfDisabled) this.#disabledIds.set(id.toString(), node);

    const disabled = node.selfDisabled || this.#hasDisabledAncestor(id);
    if (disabled !== node.disabled) {
      node.disabled = disabled;
      node.invalidate();
      node.host.disabledChanged?.();
    }
    if (inScene) for (const child of node.children) this.#setId(child, this.#idUnder(node, child));
  }

  #hasDisabledAncestor(id: WidgetId): boolean {
    if (this.#disabledIds.size === 0) return false;
    for (let above = id.parent; above; above = above.parent) {
      if (this.#disabledIds.has(above.toString())) return true;
    }
    return false;
  }
}

export const scene = new Scene();
