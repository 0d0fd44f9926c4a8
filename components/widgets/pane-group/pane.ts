import { css } from 'lit';
import { attribute, flag, text } from '../../../core/element/attribute.js';
import { showInvalidInside } from '../../bases/invalid-inside.js';
import { ScrollArea } from '../scroll/scroll.js';
import { fraction, leastSize } from '../split/sizing.js';

/** The group or dock that decides whether a pane shows. */
export interface PaneOwner {
  /** @internal */
  showPane(pane: Pane): void;
  /** @internal */
  closePane(pane: Pane): void;
  /** @internal */
  stateOfPane(pane: Pane): 'active' | 'inactive' | 'closed';
}

/**
 * `ui-pane-select`: the user picked a pane's tab, or a form reported an invalid control in the pane.
 * `ui-pane-close`: the user is closing the pane, unless this is prevented.
 */
export class PaneEvent extends Event {
  constructor(
    type: 'ui-pane-select' | 'ui-pane-close',
    readonly pane: Pane,
  ) {
    super(type, { bubbles: true, composed: true, cancelable: type === 'ui-pane-close' });
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'ui-pane-select': PaneEvent;
    'ui-pane-close': PaneEvent;
  }
}

/** The panes that are in windows of their own, and their docks. */
export const awayPanes = new WeakMap<Pane, PaneOwner>();

/**
 * The content behind one tab. It is a scroll area, and holds anything.
 *
 * @tag ui-pane
 * @slot - The content.
 * @fires {PaneEvent} ui-pane-select - The user picked its tab, or a form reported an invalid control in it.
 * @fires {PaneEvent} ui-pane-close - The user is closing it. Prevent this to keep it.
 */
export class Pane extends ScrollArea {
  static override styles = [
    ScrollArea.styles,
    css`
      :host {
        min-width: 0;
        min-height: 0;
      }
      ::slotted(:is(iframe, canvas)) {
        display: block;
      }
    `,
  ];

  /** What it is called in scripts and in saved layouts. Defaults to its `id`, then its `label`. */
  @attribute(text) name!: string;
  /** The text of its tab. @attr */
  declare label: string;
  /** An SVG before the text of its tab, as for `<ui-icon src>`. */
  @attribute(text) icon!: string;
  /** The user can close it. That hides it, and leaves the element where it is. */
  @attribute(flag) closable!: boolean;
  /** Makes it the pane that its group shows at first. */
  @attribute(flag) selected!: boolean;
  /** Its share of a split that it is directly in. */
  @attribute(fraction) size!: number | null;
  /** How small its group may get, in pixels. */
  @attribute(leastSize) minSize!: number | null;

  /** Whether it is the one that its group shows. */
  get active(): boolean {
    return (this.#owner?.stateOfPane(this) ?? 'active') === 'active';
  }

  /** The user has closed it. */
  get closed(): boolean {
    return this.#owner?.stateOfPane(this) === 'closed';
  }

  /** Its dock has put it in a window of its own. */
  get poppedOut(): boolean {
    return awayPanes.has(this);
  }

  /** @internal */
  get key(): string {
    return this.name || this.id || this.label;
  }

  /** @internal */
  get tabLabel(): string {
    return this.label || this.key;
  }

  /** Selects its tab, and opens it again if it was closed. */
  show(): void {
    this.#owner?.showPane(this);
  }

  /** Closes it, and leaves the element in the page. */
  close(): void {
    this.#owner?.closePane(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  protected override listen(): void {
    super.listen();
    showInvalidInside(
      this,
      () => {
        const slot = this.assignedSlot;
        if (!slot || this.active || this.disabled || slot.hasAttribute('data-revealed')) return false;
        return slot.toggleAttribute('data-revealed', true);
      },
      (wasReported) => {
        this.assignedSlot?.removeAttribute('data-revealed');
        if (!wasReported) return;
        this.show();
        this.dispatchEvent(new PaneEvent('ui-pane-select', this));
      },
    );
  }

  /** @internal */
  protected override get ownRole(): string | null {
    return this.#owner ? 'tabpanel' : super.ownRole;
  }

  /** @internal */
  protected override get alwaysFocusable(): boolean {
    return this.#owner !== null;
  }

  get #owner(): PaneOwner | null {
    if (this.poppedOut) return awayPanes.get(this)!;
    let [above, group]: (Element | null)[] = [this.parentElement, null];
    if (above?.localName === 'ui-pane-group') group = above;
    while (above?.matches('ui-split, ui-pane-group')) above = above.parentElement;
    const owner = above?.matches('ui-dock:defined') ? above : group;
    return owner && 'stateOfPane' in owner ? (owner as unknown as PaneOwner) : null;
  }
}
