import { EMPTY_RECT, type Rect, translate } from '../base/rect.js';
import { WidgetId } from '../base/widget-id.js';
import { DrawCx } from '../draw/draw-cx.js';
import type { ContentSource, DrawSubject, Interaction, NavState, RingPart } from '../draw/subject.js';
import { lookOf } from '../draw/theme.js';
import { requestFrame } from '../frame/loop.js';
import { QuadList } from '../gl/quads.js';
import type { Tokens } from '../tokens/tokens.js';

/** What the scene needs from a widget. */
export interface NodeHost {
  readonly element: HTMLElement;
  /** False for a widget that only holds others. */
  paints: boolean;
  draw(cx: DrawCx): void;
  readTokens(): Tokens;
  /** Switches a CSS custom state of the element. */
  setState?(name: string, on: boolean): void;
  disabledChanged?(): void;
  /** Its styles may have changed, whether or not its tokens have. */
  restyled?(): void;
  content?(): ContentSource;
  isOnScreen?(): boolean;
  claimAccessKey?(key: string): boolean;
  releaseAccessKey?(key: string): void;
}

/** Nodes that changed since the last frame. */
export const changedNodes = new Set<SceneNode>();

/** Nodes that have drawn into their overlay since the engine last looked. */
export const overlaidNodes = new Set<SceneNode>();

const untouched = (): Interaction => ({
  hovered: false,
  pressed: false,
  focused: false,
  focusVisible: false,
});

/** One widget's mirror in the scene graph. */
export class SceneNode implements DrawSubject {
  id = new WidgetId();
  /** `null` at the top of the scene, and outside it. */
  parent: SceneNode | null = null;
  readonly children = new Set<SceneNode>();
  /** The widget's own flag. */
  selfDisabled = false;
  /** The widget or one of its ancestors is disabled. */
  disabled = false;

  navState: NavState = 'inert';
  ringPart: RingPart | null = null;

  /** `null` while the widget is not rendered. */
  tokens: Tokens | null = null;
  /** In the device pixels of its surface. */
  box: Rect = EMPTY_RECT;
  scale = 1;
  /** It is rotated or skewed on screen. */
  turned = false;

  /** Relative to the box, so that a move needs no new drawing. */
  readonly quads = new QuadList();
  readonly overlayQuads = new QuadList();
  /** `quads` is out of date. */
  stale = true;

  #inkBounds: Rect = EMPTY_RECT;
  readonly #interaction = untouched();
  readonly #observed = untouched();
  #accessKeys: string[] = [];
  #failed = false;

  constructor(readonly host: NodeHost) {}

  /** The pixels of its surface that it paints. */
  get painted(): Rect {
    return translate(this.#inkBounds, this.box.x, this.box.y);
  }

  invalidate(): void {
    this.stale = true;
    if (!this.tokens) return;
    changedNodes.add(this);
    requestFrame();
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

  /** Reads its tokens anew. */
  restyle(): void {
    this.setTokens(this.host.readTokens());
    this.host.restyled?.();
  }

  setBox(box: Rect, scale: number, turned: boolean): void {
    if (turned !== this.turned) this.invalidate();
    this.turned = turned;
    if (box.width !== this.box.width || box.height !== this.box.height || scale !== this.scale)
      this.invalidate();
    this.box = box;
    this.scale = scale;
  }

  content(): ContentSource {
    return this.host.content!();
  }

  isOnScreen(): boolean {
    return this.host.isOnScreen!();
  }

  claimAccessKey(key: string): boolean {
    this.#accessKeys.push(key);
    return this.host.claimAccessKey!(key);
  }

  /** Gives up its access keys, but for those in `kept`. */
  releaseAccessKeys(claimed: readonly string[] = this.#accessKeys, kept: readonly string[] = []): void {
    for (const key of claimed) if (!kept.includes(key)) this.host.releaseAccessKey!(key);
  }

  observe(state: keyof Interaction): boolean {
    this.#observed[state] = true;
    return this.#interaction[state];
  }

  setInteraction(state: keyof Interaction, on: boolean): void {
    if (this.#interaction[state] === on) return;
    this.#interaction[state] = on;
    // A large panel should not repaint each time the pointer enters it.
    if (this.#observed[state]) this.invalidate();
  }

  redraw(): void {
    const { tokens, box, scale } = this;
    const claimed = this.#accessKeys;
    if (claimed.length > 0) this.#accessKeys = [];
    const kept = this.#accessKeys;
    this.stale = false;
    this.ringPart = null;
    this.#erase();
    if (tokens?.visible && box.width > 0 && box.height > 0) {
      const rect = { x: 0, y: 0, width: box.width / scale, height: box.height / scale };
      try {
        const cx = new DrawCx(this, lookOf(tokens), rect, scale);
        this.host.draw(cx);
        cx.finish();
      } catch (error) {
        this.#erase();
        if (!this.#failed) console.error(`Enamel: <${this.host.element.localName}> failed to draw.`, error);
        this.#failed = true;
      }
    }
    this.#inkBounds = this.quads.bounds();
    if (this.overlayQuads.count > 0) overlaidNodes.add(this);
    if (claimed !== kept) this.releaseAccessKeys(claimed, kept);
  }

  #erase(): void {
    this.quads.clear();
    this.overlayQuads.clear();
  }
}
