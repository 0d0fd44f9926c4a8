import { EMPTY_RECT, type Rect, translate } from '../base/rect.js';
import { WidgetId } from '../base/widget-id.js';
import { DrawCx } from '../draw/draw-cx.js';
import type { DrawSubject, Interaction } from '../draw/draw.js';
import { lookOf } from '../draw/theme.js';
import { requestFrame } from '../frame/loop.js';
import { QuadList } from '../gl/quads.js';
import type { Tokens } from '../tokens/tokens.js';

/** What the scene needs from a widget. */
export interface NodeHost {
  readonly element: HTMLElement;
  /** False for a widget that only holds others. */
  readonly paints: boolean;
  draw(cx: DrawCx): void;
  readTokens(): Tokens;
  /** Switches a CSS custom state of the element. */
  setState(name: string, on: boolean): void;
  disabledChanged(): void;
}

/** Nodes that changed since the last frame. */
export const changedNodes = new Set<SceneNode>();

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

  /** `null` while the widget is not rendered. */
  tokens: Tokens | null = null;
  /** In the device pixels of its surface. */
  box: Rect = EMPTY_RECT;
  scale = 1;

  /** Relative to the box, so that a move needs no new drawing. */
  readonly quads = new QuadList();
  /** `quads` is out of date. */
  stale = true;

  #inkBounds: Rect = EMPTY_RECT;
  readonly #interaction: Interaction = { hovered: false, pressed: false, focusVisible: false };
  readonly #observed: Interaction = { hovered: false, pressed: false, focusVisible: false };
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

  setTokens(tokens: Tokens | null): void {
    if (tokens === this.tokens) return;
    this.tokens = tokens;
    this.invalidate();
  }

  setBox(box: Rect, scale: number): void {
    if (box.width !== this.box.width || box.height !== this.box.height || scale !== this.scale)
      this.invalidate();
    this.box = box;
    this.scale = scale;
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
    this.stale = false;
    this.quads.clear();
    if (tokens?.visible && box.width > 0 && box.height > 0) {
      const rect = { x: 0, y: 0, width: box.width / scale, height: box.height / scale };
      try {
        this.host.draw(new DrawCx(this, lookOf(tokens), rect, scale));
      } catch (error) {
        this.quads.clear();
        if (!this.#failed) console.error(`Enamel: <${this.host.element.localName}> failed to draw.`, error);
        this.#failed = true;
      }
    }
    this.#inkBounds = this.quads.bounds();
  }
}
