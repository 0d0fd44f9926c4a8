import type { Anchor } from '../../popups/anchoring.js';
import type { MenuContext } from '../../popups/context.js';

/** A menu, as its items, its opener and its controller use it. */
export interface ItemList<Item extends HTMLElement = HTMLElement> extends HTMLElement {
  readonly open: boolean;
  readonly parentItem: Item | null;
  /** Those that the keys stop at, which includes disabled ones. */
  readonly reachableItems: Item[];
  /** The element that opens it. */
  readonly opener: HTMLElement | null;
  /** That whose context menu it is: `null` while it is missing, and `undefined` for any other kind of menu. */
  readonly area: HTMLElement | null | undefined;
  readonly context: MenuContext | null;
  takeContext(event: Event): void;
  show(anchor?: Anchor | null): void;
  showBeside(anchor: Anchor, takeFocus: boolean): void;
  close(): void;
  requestUpdate(): void;
}
