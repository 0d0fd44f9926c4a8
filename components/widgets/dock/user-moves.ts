import { isRtl } from '../../../core/base/dom.js';
import { phrase } from '../../../core/base/phrases.js';
import { keyOf } from '../../../core/input/keys.js';
import type { Command } from '../pane-group/commands.js';
import type { TabBar } from '../pane-group/tab-bar.js';
import type { DockAccess } from './access.js';
import { keepInside } from './model/arrange.js';
import { FLOATING_SIZE } from './model/drop.js';
import { type Box, groupOf } from './model/layout.js';
import { type Edge, type Place, placePane, selectPane, setFloatingBox } from './model/moves.js';

const SIDES = { left: 'Left', right: 'Right', top: 'Top', bottom: 'Bottom' };
export type Side = keyof typeof SIDES;
/** How far a key moves or resizes a floating group, in pixels. */
const NUDGE = 16;

export function edgeOf(side: Side, dock: Element): Edge {
  return side === 'top' || side === 'bottom' ? side : (side === 'left') !== isRtl(dock) ? 'start' : 'end';
}

export function centredBox({ clientWidth, clientHeight }: Element): Box {
  const { width, height } = FLOATING_SIZE;
  return {
    x: Math.max(0, Math.round((clientWidth - width) / 2)),
    y: Math.max(0, Math.round((clientHeight - height) / 2)),
    width,
    height,
  };
}

/** What a user does to a dock. Each move is announced, and leaves focus on the pane's tab. */
export class UserMoves {
  constructor(private readonly access: DockAccess) {}

  place(pane: string, place: Place): void {
    const { access } = this;
    const { dock, state } = access;
    const beside = place.type === 'float' ? null : place.beside;
    const other = beside === pane ? groupOf(state.layout, pane)!.panes.find((name) => name !== pane) : beside;
    access.commit(placePane(state.layout, pane, place));
    this.#focus(pane);
    const { panes } = groupOf(state.layout, pane)!;
    const args = {
      pane: this.#label(pane),
      other: this.#label(other ?? ''),
      index: panes.indexOf(pane) + 1,
      count: panes.length,
    };
    if (place.type === 'float')
      return access.announce(phrase(dock, 'pane_floats', '%{pane} is floating', args));
    if (place.type === 'tab')
      return access.announce(
        phrase(dock, 'pane_joined', '%{pane} is tab %{index} of %{count}, with %{other}', args),
      );
    const side = (Object.keys(SIDES) as Side[]).find((each) => edgeOf(each, dock) === place.edge)!;
    const whereabouts = {
      ...args,
      other: other ? args.other : this.#wholeDock,
      side: phrase(dock, side, SIDES[side]),
    };
    access.announce(phrase(dock, 'pane_split', '%{pane} moved beside %{other}: %{side}', whereabouts));
  }

  toggleMaximized(pane: string): void {
    const { access } = this;
    const { dock, state } = access;
    const on = state.layout.maximized === null;
    access.commit({ ...selectPane(state.layout, pane), maximized: on ? pane : null });
    this.#focus(pane);
    const args = { pane: this.#label(pane) };
    access.announce(
      on
        ? phrase(dock, 'pane_maximized', '%{pane} is maximised', args)
        : phrase(dock, 'pane_restored', '%{pane} is restored', args),
    );
  }

  /** Every move that a drag can make, for a group's menu. */
  commands(pane: string): Command[] {
    const { dock, state, view } = this.access;
    const own = view.arrangement.groups.find(({ panes }) => panes.includes(pane))!;
    const edges = (beside: string | null): Command[] =>
      (Object.keys(SIDES) as Side[]).map((side) => ({
        label: phrase(dock, side, SIDES[side]),
        run: () => this.place(pane, { type: 'edge', beside, edge: edgeOf(side, dock) }),
      }));
    const others = view.arrangement.groups
      .filter((group) => group !== own)
      .map(({ active, level }) => ({
        label: this.#label(active),
        inner: [
          {
            label: phrase(dock, 'as_tab', 'As a tab'),
            run: () => this.place(pane, { type: 'tab', beside: active }),
          },
          ...(level ? [] : edges(active)),
        ],
      }));
    const splits = own.panes.length > 1 && !own.level;
    const maximized = state.layout.maximized !== null;
    return [
      ...(splits ? [{ label: phrase(dock, 'split', 'Split'), inner: edges(pane) }] : []),
      {
        label: phrase(dock, 'move_to', 'Move to'),
        inner: [...others, { label: this.#wholeDock, inner: edges(null) }],
      },
      ...(own.level && own.panes.length === 1
        ? []
        : [
            {
              label: phrase(dock, 'float', 'Float'),
              run: () => this.place(pane, { type: 'float', box: centredBox(dock) }),
            },
          ]),
      { label: phrase(dock, 'pop_out', 'Open in a new window'), run: () => this.access.popOut(pane) },
      {
        label: maximized ? phrase(dock, 'restore', 'Restore') : phrase(dock, 'maximize', 'Maximise'),
        run: () => this.toggleMaximized(pane),
      },
    ];
  }

  /** Shift and an arrow reorders a tab. With Alt an arrow moves a floating group, and with both it resizes it. */
  onKey(event: KeyboardEvent, bar: TabBar): void {
    const { access } = this;
    const { dock, state, view } = access;
    const [tab, group] = [bar.tabAt(event), view.groupOf(bar)];
    const forward = isRtl(dock) ? -1 : 1;
    const [x, y] = {
      ArrowRight: [forward, 0],
      ArrowLeft: [-forward, 0],
      ArrowDown: [0, 1],
      ArrowUp: [0, -1],
    }[keyOf(event)] ?? [0, 0];
    if (!tab || !group || event.defaultPrevented || event.ctrlKey || event.metaKey || x + y === 0) return;
    const pane = state.nameOf(tab.pane)!;
    if (event.altKey && group.level) {
      const { box } = group;
      const change = event.shiftKey
        ? { width: box.width + x * NUDGE, height: box.height + y * NUDGE }
        : { x: box.x + x * NUDGE, y: box.y + y * NUDGE };
      const next = keepInside({ ...box, ...change }, dock.clientWidth, dock.clientHeight);
      access.commit(setFloatingBox(state.layout, pane, next));
      access.announce(
        phrase(dock, 'pane_box', '%{pane} is at %{x}, %{y}, and %{width} by %{height}', {
          pane: this.#label(pane),
          ...next,
        }),
      );
    } else if (event.shiftKey && !event.altKey && x) {
      const index = group.panes.indexOf(pane);
      const beside = group.panes[index + x];
      if (beside) this.place(pane, { type: 'tab', beside, before: x < 0 ? beside : group.panes[index + 2] });
    } else return;
    event.preventDefault();
  }

  get #wholeDock(): string {
    return phrase(this.access.dock, 'whole_dock', 'All panes');
  }

  #label(pane: string): string {
    return this.access.state.paneOf(pane)?.tabLabel ?? pane;
  }

  #focus(pane: string): void {
    const { view, state } = this.access;
    view.barOf(pane)?.tabOf(state.paneOf(pane)!)?.focus({ preventScroll: true });
  }
}
