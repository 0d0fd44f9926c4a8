import type { Route } from './route.js';

/** `ui-route-enter`: the route's content is there. `ui-route-exit`: it is about to go. */
export class RouteEvent extends Event {
  constructor(
    type: 'ui-route-enter' | 'ui-route-exit',
    readonly route: Route,
    /** Aborts on exit. Give it to whatever you set up for the route's content. */
    readonly signal: AbortSignal,
  ) {
    super(type, { bubbles: true, composed: true });
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'ui-route-enter': RouteEvent;
    'ui-route-exit': RouteEvent;
  }
}
