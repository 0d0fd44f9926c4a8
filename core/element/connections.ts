import { singleton } from '../base/singleton.js';

class ConnectionListeners extends Set<(widget: HTMLElement) => void> {}

/** Calls back when any widget connects, disconnects or changes its `model`, also where observers of the document cannot see. */
export function onWidgetConnection(listener: (widget: HTMLElement) => void): void {
  singleton(ConnectionListeners).add(listener);
}

export function announceConnection(widget: HTMLElement): void {
  for (const listener of singleton(ConnectionListeners)) listener(widget);
}
