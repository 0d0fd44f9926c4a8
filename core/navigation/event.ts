import type { Direction } from './directions.js';

export type NavRequest = 'move' | 'scope-move' | 'action' | 'cancel' | 'focus-on' | 'lock' | 'unlock';
export type NavOutcome = 'changed' | 'no-change' | 'locked' | 'unlocked';

/** The result of a request. A path is the focused item, then the opener of its menu, and so on up. */
export class NavigateEvent extends Event {
  constructor(
    readonly request: NavRequest,
    readonly outcome: NavOutcome,
    readonly from: readonly HTMLElement[],
    readonly to: readonly HTMLElement[],
    /** Of a `move` or a `scope-move`. */
    readonly direction?: Direction | 'next' | 'previous',
  ) {
    super('ui-navigate', { bubbles: true, composed: true, cancelable: true });
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'ui-navigate': NavigateEvent;
  }
}
