import { EMPTY_RECT, type Rect, translate } from '../base/rect.js';
import { WidgetId } from '../base/widget-id.js';
import type { Tween } from '../draw/animation.js';
import { DrawCx } from '../draw/draw-cx.js';
import type { DrawResources } from '../draw/resources.js';
import type { ContentSource, DrawSubject, Interaction, NavState, RingPart } from '../draw/subject.js';
import type { Look } from '../draw/theme.js';
import { QuadList } from '../gl/quads.js';
import type { Tokens } from '../tokens/tokens.js';

/** What the scene needs from a widget. */
export interface NodeHost {
  readonly element: HTMLElement;
  /** False for a widget that only holds others. */
  paints: boolean;
  draw(cx: DrawCx): void;
  /** `above` are the tokens of the widget that will hand down their changes, if one will. */
  readTokens(above?: Tokens | null): Tokens;
  /** What its tokens become when those above it change, found without reading style. */
  handDownTokens?(current: Tokens, above: Tokens): Tokens;
  /** It has its first child in the scene. */
  holdsWidgets?(): void;
  /** Switches a CSS custom state of the element. */
  setState?(name: string, on: boolean): void;
  disabledChanged?(): void;
  /** Its text may be laid out differently, whether or not its tokens have changed. */
  textLayoutChanged?(): void;
  /** Its text has changed. With `replaced`, so have the nodes that hold it. */
  textChanged?(replaced: boolean): void;
  content?(): ContentSource;
  /** It draws its text no longer, so the browser must. */
  dropContent?(): void;
  isOnScreen?(): boolean;
  claimAccessKey?(key: string): boolean;
  releaseAccessKey?(key: string): void;
}

export const ROOT_ID = new WidgetId();
const INTERACTION_BITS: Record<keyof Interaction, number> = {
  hovered: 1,
  pressed: 2,
  focused: 4,
  focusVisible: 8,
};
const NO_KEYS: readonly string[] = [];
/** All the widgets that use one broken shader throw the same error. */
const logged = new WeakSet<object>();

/** Text that is passed on to a widget through a slot, and the widget that draws it. */
export const forwardedTexts = new WeakMap<Node, SceneNode>();

/** What a node needs of its scene. */
export interface NodeScene {
  readonly resources: DrawResources;
  lookOf(tokens: Tokens): Look;
  /** Has the node drawn in the next frame. */
  queueDraw(node: SceneNode): void;
  /** The node has just drawn into its overlay. */
  drewOverlay(node: SceneNode): void;
}

/** One widget's mirror in the scene graph. */
export class SceneNode implements DrawSubject {
  /** `null` at the top of the scene, and outside it. */
  parent: SceneNode | null = null;
  /** `null` until it has had one. */
  children: Set<SceneNode> | null = null;
  /** The last part of its id, or 0 outside the scene. */
  key = 0;
  /** The widget's own flag. */
  selfDisabled = false;
  /** The widget or one of its ancestors is disabled. */
  disabled = false;

  navState: NavState = 'inert';
  ringPart: RingPart | null = null;
  tweens: Tween | null = null;

  /** `null` while the widget is not rendered. */
  tokens: Tokens | null = null;
  /** In the device pixels of its surface. */
  box: Rect = EMPTY_RECT;
  /** The pixels of its surface that it paints. It stays the same object until they change. */
  painted: Rect = EMPTY_RECT;
  /** In CSS pixels, before it was snapped. */
  width = 0;
  scale = 1;
  /** It is rotated or skewed on screen. */
  rotated = false;
  /** Columns have cut it into pieces. */
  split = false;

  /** Relative to the box, so that a move needs no new drawing. */
  readonly quads = new QuadList();
  /** `quads` is out of date. */
  stale = true;
  queued = false;

  #id: WidgetId | null = null;
  #overlayQuads: QuadList | null = null;
  /** The box as it was last drawn in, in CSS pixels. */
  #rect: Rect | null = null;
  #interaction = 0;
  #observed = 0;
  #accessKeys = NO_KEYS;
  #failed = false;
  #drawsContent = false;

  constructor(
    readonly host: NodeHost,
    private readonly scene: NodeScene,
  ) {}

  get resources(): DrawResources {
    return this.scene.resources;
  }

  get id(): WidgetId {
    return (this.#id ??= this.key ? (this.parent?.id ?? ROOT_ID).child(this.key) : ROOT_ID);
  }

  get overlayQuads(): QuadList {
    return (this.#overlayQuads ??= new QuadList());
  }

  get hasOverlay(): boolean {
    return this.#overlayQuads !== null && this.#overlayQuads.count > 0;
  }

  /** It, or a node above it, has another parent. */
  forgetId(): void {
    this.#id = this.tweens = null;
  }

  invalidate(): void {
    this.stale = true;
    if (this.tokens) this.scene.queueDraw(this);
  }

  setNavState(state: NavState): void {
    if (state !== this.navState) this.invalidate();
    this.navState = state;
  }

  setTokens(tokens: Tokens | null): void {
    if (tokens === this.tokens) return;
    this.tokens = tokens;
    this.invalidate();
  }

  /** Whoever calls this draws it afterwards, if it is `stale`. */
  setBox(box: Rect, scale: number, rotated: boolean, split: boolean = false): void {
    const before = this.box;
    const resized = box.width !== before.width || box.height !== before.height || scale !== this.scale;
    if (resized) this.#rect = null;
    if (resized || rotated !== this.rotated || split !== this.split) this.stale = true;
    if (this.painted !== EMPTY_RECT && (box.x !== before.x || box.y !== before.y))
      this.painted = translate(this.painted, box.x - before.x, box.y - before.y);
    this.box = box;
    this.scale = scale;
    this.rotated = rotated;
    this.split = split;
  }

  content(): ContentSource {
    this.#drawsContent = true;
    return this.host.content!();
  }

  isOnScreen(): boolean {
    return this.host.isOnScreen!();
  }

  claimAccessKey(key: string): boolean {
    this.#accessKeys = [...this.#accessKeys, key];
    return this.host.claimAccessKey!(key);
  }

  /** Gives up its access keys, but for those in `kept`. */
  releaseAccessKeys(claimed: readonly string[] = this.#accessKeys, kept: readonly string[] = NO_KEYS): void {
    for (const key of claimed) if (!kept.includes(key)) this.host.releaseAccessKey!(key);
  }

  observe(state: keyof Interaction): boolean {
    const bit = INTERACTION_BITS[state];
    this.#observed |= bit;
    return (this.#interaction & bit) !== 0;
  }

  setInteraction(state: keyof Interaction, on: boolean): void {
    const bit = INTERACTION_BITS[state];
    if (((this.#interaction & bit) !== 0) === on) return;
    this.#interaction ^= bit;
    // A large panel should not repaint each time the pointer enters it.
    if (this.#observed & bit) this.invalidate();
  }

  redraw(): void {
    const { tokens, box, scale } = this;
    const claimed = this.#accessKeys;
    const drewContent = this.#drawsContent;
    this.#accessKeys = NO_KEYS;
    this.#drawsContent = false;
    this.stale = false;
    this.ringPart = null;
    this.#erase();
    if (tokens?.visible && box.width > 0 && box.height > 0) {
      this.#rect ??= { x: 0, y: 0, width: box.width / scale, height: box.height / scale };
      try {
        const cx = new DrawCx(this, this.scene.lookOf(tokens), this.#rect, scale);
        this.host.draw(cx);
        cx.finish();
      } catch (error) {
        this.#erase();
        if (!this.#failed && !logged.has(error as object))
          console.error(`Enamel: <${this.host.element.localName}> failed to draw.`, error);
        logged.add(Object(error) as object);
        this.#failed = true;
      }
    }
    this.painted = this.quads.bounds(box.x, box.y, this.painted);
    if (drewContent && !this.#drawsContent) this.host.dropContent!();
    if (this.hasOverlay) this.scene.drewOverlay(this);
    if (claimed !== NO_KEYS) this.releaseAccessKeys(claimed, this.#accessKeys);
  }

  #erase(): void {
    this.quads.clear();
    this.#overlayQuads?.clear();
  }
}
