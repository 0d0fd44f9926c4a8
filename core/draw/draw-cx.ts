import type { Rect } from '../base/rect.js';
import { Draw } from './draw.js';
import type { FrameKind, SliderState } from './theme.js';

/** All that a widget's `draw(cx)` sees: the parts that the theme paints, and the shapes below them. */
export class DrawCx extends Draw {
  /** The background and border of a panel, button, pop-up or text field. */
  frame(rect: Rect, kind: FrameKind = 'frame'): void {
    this.look.theme.frame(this, rect, kind);
  }

  /** Rings `rect` if the widget has visible focus. */
  focusRing(rect: Rect): void {
    if (this.focusVisible) this.look.theme.focusRing(this, rect);
  }

  slider(rect: Rect, state: SliderState): void {
    this.look.theme.slider(this, rect, state);
  }
}
