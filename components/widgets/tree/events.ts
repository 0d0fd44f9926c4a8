import { ListEvent } from '../../lists/events.js';
import type { RowId } from '../../lists/rows.js';

/** The user opened or closed an item. */
export class ExpandEvent extends ListEvent {
  constructor(
    readonly id: RowId,
    readonly expanded: boolean,
  ) {
    super('ui-expand');
  }
}

/** The user checked or cleared an item, and with it all inside it. The tree's `checked` has the result. */
export class CheckEvent extends ListEvent {
  constructor(
    readonly id: RowId,
    readonly checked: boolean,
  ) {
    super('ui-check');
  }
}

/** The user is renaming an item, unless this is prevented. */
export class RenameEvent extends ListEvent {
  constructor(
    readonly id: RowId,
    /** The new one. */
    readonly label: string,
  ) {
    super('ui-rename', true);
  }
}

/** The user is moving items, unless this is prevented. */
export class MoveEvent extends ListEvent {
  constructor(
    /** In the order of their rows. None is inside another. */
    readonly ids: readonly RowId[],
    /** `null` is the top level. */
    readonly parent: RowId | null,
    /** Their place among the parent's children, once they have been taken out of their old places. */
    readonly index: number,
  ) {
    super('ui-move', true);
  }
}

/** The user is switching one of an item's toggles, unless this is prevented. */
export class ItemToggleEvent extends ListEvent {
  constructor(
    readonly id: RowId,
    readonly key: string,
    /** The new one. */
    readonly value: boolean,
  ) {
    super('ui-toggle', true);
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'ui-expand': ExpandEvent;
    'ui-check': CheckEvent;
    'ui-rename': RenameEvent;
    'ui-move': MoveEvent;
    'ui-toggle': ItemToggleEvent;
    'ui-change': Event;
  }
}
