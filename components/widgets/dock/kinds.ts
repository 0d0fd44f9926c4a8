import { singleton } from '../../../core/base/singleton.js';
import type { Pane } from '../pane-group/pane.js';

export interface PaneContext {
  /** The element that the content goes in. */
  readonly pane: Pane;
  /** Aborts when the pane is closed. */
  readonly signal: AbortSignal;
}

/** A kind of pane that a dock can make any number of. Its parameters are saved with the layout, so they must be JSON data. */
export interface PaneKind<Params = void> {
  /** What saved layouts call it. Never change it. */
  readonly id: string;
  /** The text of its tab, unless a pane is given its own. */
  readonly name: string;
  /** Defaults to true. */
  readonly closable?: boolean;
  /** Returns the content. A string is shown as text. */
  create(params: Params, context: PaneContext): Node | string | void;
}

/** The kinds of pane that the app has defined, for all docks. It fires `define` when one is added. */
class PaneKinds extends EventTarget {
  readonly #byId = new Map<string, PaneKind<never>>();

  get(id: string): PaneKind<never> | undefined {
    return this.#byId.get(id);
  }

  add(kind: PaneKind<never>): void {
    this.#byId.set(kind.id, kind);
    this.dispatchEvent(new Event('define'));
  }
}

export function paneKinds(): PaneKinds {
  return singleton(PaneKinds);
}

/** Registers a kind of pane. Saved panes of this kind that were waiting for it are filled in. */
export function definePane<Params = void>(kind: PaneKind<Params>): PaneKind<Params> {
  if (typeof kind?.id !== 'string' || !kind.id) throw new TypeError('A kind of pane needs an id');
  if (typeof kind.name !== 'string') throw new TypeError(`The kind of pane "${kind.id}" needs a name`);
  if (typeof kind.create !== 'function')
    throw new TypeError(`The kind of pane "${kind.id}" needs a create() function`);
  paneKinds().add(kind);
  return kind;
}

export function kindOf(kind: PaneKind<never> | string): PaneKind<never> {
  const id = typeof kind === 'string' ? kind : kind?.id;
  const known = paneKinds().get(id);
  if (!known) throw new RangeError(`No kind of pane has the id "${id}". Call definePane() first`);
  return known;
}
