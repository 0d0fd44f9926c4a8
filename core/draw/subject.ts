import type { Color } from '../base/color.js';
import type { Rect } from '../base/rect.js';
import type { WidgetId } from '../base/widget-id.js';
import type { QuadList } from '../gl/quads.js';
import type { PlacedContent } from '../text/content.js';
import type { Tween } from './animation.js';
import type { Corners } from './corners.js';
import type { DrawResources } from './resources.js';

export interface Interaction {
  hovered: boolean;
  pressed: boolean;
  /** It, or something in its shadow root, has focus. */
  focused: boolean;
  /** Focused in a way that should show a ring. */
  focusVisible: boolean;
}

/** An item's place in the menus. `active` is on the path to the focus, and `dormant` is remembered by its menu. */
export type NavState = 'focused' | 'active' | 'dormant' | 'inert' | 'blocked';

/** The part of a widget that its ring goes round. */
export interface RingPart {
  readonly rect: Rect;
  readonly corners: Corners | undefined;
}

export interface ContentSource {
  /** `null` if only the browser can draw this text. */
  read(): PlacedContent | null;
  /** Hides the DOM's ink if the text was `drawn`, and gives `color` to whatever the browser paints. */
  show(drawn: boolean, color: Color): void;
}

/** The widget that is being drawn. */
export interface DrawSubject {
  readonly resources: DrawResources;
  readonly id: WidgetId;
  readonly disabled: boolean;
  readonly navState: NavState;
  ringPart: RingPart | null;
  tweens: Tween | null;
  readonly quads: QuadList;
  /** What is shown in the top layer. */
  readonly overlayQuads: QuadList;
  content(): ContentSource;
  /** Asking has the widget drawn again when the answer changes. */
  isOnScreen(): boolean;
  /** Returns whether to underline the key. */
  claimAccessKey(key: string): boolean;
  /** Reading a state subscribes the widget to it. */
  observe(state: keyof Interaction): boolean;
  invalidate(): void;
}
