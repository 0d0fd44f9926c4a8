import { isHtml } from '../../../core/base/nodes.js';
import { windowOf } from '../../../core/base/windows.js';
import { attribute, flag, text } from '../../../core/element/attribute.js';
import { Widget } from '../../../core/element/widget.js';
import { afterDispatch } from '../../../core/input/default-action.js';
import { watchBackdrop } from '../../../core/navigation/backdrop.js';
import { useGamepads } from '../../../core/navigation/gamepad.js';
import { hasFlag } from '../../../core/navigation/items.js';
import { watchKeys } from '../../../core/navigation/keys.js';
import { menuOf, navMenus, submenuOf } from '../../../core/navigation/menus.js';
import { action } from '../../../core/navigation/requests.js';
import { ACTIVE_ATTRIBUTE, showStates, STATE_ATTRIBUTE } from '../../../core/navigation/states.js';

/**
 * Inside it, arrows and a gamepad move focus among its items: kit widgets and plain HTML controls alike.
 *
 * @tag ui-nav-menu
 * @slot - The items, at any depth, and any other content.
 * @fires {NavigateEvent} ui-navigate - A request was made while focus was inside it.
 */
export class NavMenu extends Widget {
  /** A move past the end goes round, within the row or column. */
  @attribute(flag) wrap!: boolean;
  /** Q, E and the bumpers step through its items, from anywhere in its submenus. */
  @attribute(flag) scope!: boolean;
  /** The id of the item that opens it. That makes it a submenu. */
  @attribute(text) reachableFrom!: string;

  readonly #changes = new MutationObserver(showStates);
  #connection: AbortController | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    navMenus().add(this);
    watchKeys(windowOf(this));
    watchBackdrop(windowOf(this));
    windowOf(this).addEventListener('click', onClick, { capture: true });
    useGamepads((this.#connection = new AbortController()).signal);
    this.#changes.observe(this, {
      subtree: true,
      childList: true,
      // A morph takes the last two away.
      attributeFilter: ['data-nav', 'reachable-from', STATE_ATTRIBUTE, ACTIVE_ATTRIBUTE],
    });
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    navMenus().delete(this);
    this.#changes.disconnect();
    this.#connection?.abort();
  }

  protected override updated(): void {
    showStates();
  }
}

/** A pointer's click on an opener, or on an item marked `cancel` or `lock`, does what Action does there. */
function onClick(event: MouseEvent): void {
  if (event.detail === 0 || navMenus().size === 0) return;
  const special = (each: Element): boolean =>
    Boolean(submenuOf(each) || (menuOf(each) && (hasFlag(each, 'cancel') || hasFlag(each, 'lock'))));
  const item = event.composedPath().find((each): each is HTMLElement => isHtml(each) && special(each));
  if (!item) return;
  afterDispatch(event, () => {
    // Safari does not focus a button that is clicked.
    item.focus({ preventScroll: true });
    if (item.matches(':focus')) action(true);
  });
}
