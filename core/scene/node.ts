import { EMPTY_RECT, isEmpty, type Rect, translate } from '../base/rect.js';
import { WidgetId } from '../base/widget-id.js';
import type { Tween } from '../draw/animation.js';
import { DrawCx } from '../draw/draw-cx.js';
import type { DrawResources } from '../draw/resources.js';
import type { ContentSource, DrawSubject, Interaction, NavState, RingPart } from '../draw/subject.js';
import type { Look } from '../draw/theme.js';
import { QuadList } from '../gl/quads.js';
import type { Tokens } from '../tokens/tokens.js';

/** What a scene node needs from the widget that it stands for. */
export interface NodeHost {
  readonly element: HTMLElement;
  /** Whether the widget draws anything. One that only lays out other widgets does not. */
  paints: boolean;
  draw(cx: DrawCx): void;
  /** Reads the widget's tokens from its style. `above` are its parent's, if the scene will hand their changes down. */
  readTokens(above?: Tokens | null): Tokens;
  /** Works out the widget's tokens from its parent's new ones, without reading style. */
  handDownTokens?(current: Tokens, above: Tokens): Tokens;
  /** Works out the widget's tokens when only its CSS `color` may have changed, by reading that alone. */
  readColor?(current: Tokens): Tokens;
  /** Called when the widget's tokens have changed while it was shown. */
  restyled?(): void;
  /** Called once, when the widget gets its first child in the scene. */
  holdsWidgets?(): void;
  /** Switches a CSS custom state of the element. */
  setState?(name: string, on: boolean): void;
  disabledChanged?(): void;
  /** Called when the widget's DOM text may be laid out differently, even if its tokens are the same. */
  textLayoutChanged?(): void;
  /** Called when the widget's DOM text has other characters. With `replaced`, it has other text nodes too. */
  textChanged?(replaced: boolean): void;
  /** The widget's DOM text, for `DrawCx.content` to draw in place of the browser. */
  content?(): ContentSource;
  /** Called when the widget no longer draws its DOM text, so that the browser paints it again. */
  dropContent?(): void;
  isOnScreen?(): boolean;
  /** Returns whether to underline the key. */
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
/** The errors of drawing that have been logged. All the widgets that use one broken shader throw the same one. */
const logged = new WeakSet<object>();

/** Text that is passed on to a widget through a slot, and the widget that draws it. */
export const forwardedTexts = new WeakMap<Node, SceneNode>();

/** What a node needs of its scene. */
export interface NodeScene {
  readonly resources: DrawResources;
  lookOf(tokens: Tokens): Look;
  /** Has the node drawn in the next frame. */
  queueDraw(node: SceneNode): void;
  /** Called after a node has drawn into its overlay, the part of its drawing that lies above the page. */
  drewOverlay(node: SceneNode): void;
}

/** One widget in the scene: its place in the tree, the state that it is drawn from, and the quads of its last drawing. */
export class SceneNode implements DrawSubject {
  /** The nearest widget above this one. `null` for an outermost widget, and for one that is not in the scene. */
  parent: SceneNode | null = null;
  /** The nodes whose parent this is. Most widgets have none, so the set is made for the first. */
  children: Set<SceneNode> | null = null;
  /** The node's number among its siblings, which ends its `id`. 0 while it is not in the scene. */
  key = 0;
  /** The widget itself is disabled, whatever its ancestors are. */
  selfDisabled = false;
  /** The widget or one of its ancestors is disabled. */
  disabled = false;

  navState: NavState = 'inert';
  /** The part that a focus ring goes around, if the last drawing named one. */
  ringPart: RingPart | null = null;
  /** The animated values that the widget's drawing keeps between frames. */
  tweens: Tween | null = null;

  /** The theme, colours and sizes that the widget's style gives it. `null` while it is hidden, or has not been read. */
  tokens: Tokens | null = null;
  /** The tokens that it last had. Its drawing still holds if it gets the same ones again. */
  lastTokens: Tokens | null = null;
  /** The widget's box, in the device pixels of the surface that it is painted on. */
  box: Rect = EMPTY_RECT;
  /** The bounds of the quads on that surface. The object is replaced only when they change, so `===` compares them. */
  painted: Rect = EMPTY_RECT;
  /** The box's size in CSS pixels, before it was snapped to device pixels. */
  width = 0;
  height = 0;
  /** Device pixels for each CSS pixel. */
  scale = 1;
  /** `scale` without what transforms add to it. Only this part bears on the layout. */
  density = 1;
  /** A transform rotates or skews the widget on the screen. */
  rotated = false;
  /** CSS columns have cut the widget into pieces. */
  split = false;

  /** The last drawing. Its quads count from the corner of `box`, so a move needs no new drawing. */
  readonly quads = new QuadList();
  /** `quads` is out of date. */
  stale = true;
  /** The node waits in the scene's draw queue. */
  queued = false;

  #id: WidgetId | null = null;
  #overlayQuads: QuadList | null = null;
  /** The box as it was last drawn in, in CSS pixels. */
  #rect: Rect | null = null;
  /** The `INTERACTION_BITS` that are on. */
  #interaction = 0;
  /** The `INTERACTION_BITS` that a drawing has asked for. Only these cause a new drawing. */
  #observed = 0;
  #accessKeys = NO_KEYS;
  /** A drawing has thrown. Only a widget's first error is logged. */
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

  /** Call when this node or an ancestor has a new parent. Its id changes with that, and its animations start afresh. */
  forgetId(): void {
    this.#id = this.tweens = null;
  }

  /** Has the widget drawn again: in the next frame, or when it is next rendered. */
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
    if (!tokens) return;
    if (tokens !== this.lastTokens || this.stale || this.hasOverlay) this.invalidate();
    this.lastTokens = tokens;
  }

  /** For a widget that is printed but not painted. Its next drawing takes the text over again. */
  leaveTextToBrowser(): void {
    this.host.dropContent?.();
    this.stale = true;
  }

  /** Frees the last drawing of a widget that is not shown. */
  dropDrawing(): void {
    this.quads.release();
    this.stale = true;
  }

  /** Places the widget on its surface. This queues no drawing: the caller must `redraw` the node if it is then `stale`. */
  setBox(box: Rect, scale: number, rotated: boolean, split: boolean = false): void {
    const before = this.box;
    const resized = box.width !== before.width || box.height !== before.height || scale !== this.scale;
    if (resized) this.#rect = null;
    // An empty box may never be drawn, and its text can overflow it.
    if (this.#drawsContent && isEmpty(box)) this.host.dropContent!();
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

  /** Releases the widget's access keys, except those in `kept`. */
  releaseAccessKeys(claimed: readonly string[] = this.#accessKeys, kept: readonly string[] = NO_KEYS): void {
    for (const key of claimed) if (!kept.includes(key)) this.host.releaseAccessKey!(key);
  }

  /** Returns whether an interaction state is on, and has the widget drawn again whenever that changes. */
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

  /** Runs the widget's `draw` to replace its quads. A widget that throws is left blank. */
  redraw(): void {
    const { tokens, box, scale } = this;
    const claimed = this.#accessKeys;
    const drewContent = this.#drawsContent;
    this.#accessKeys = NO_KEYS;
    // A widget that has yet to be read keeps its DOM text hidden, since each switch costs the browser a layout.
    if (tokens) this.#drawsContent = false;
    this.stale = false;
    // With no tokens it is left blank, and must be drawn when it gets any.
    this.lastTokens = tokens;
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
