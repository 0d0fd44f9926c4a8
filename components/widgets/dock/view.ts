import { setStyle } from '../../../core/base/dom.js';
import { deepActiveElement } from '../../../core/base/flat-tree.js';
import { readAttribute, writeAttribute } from '../../../core/element/attribute.js';
import type { Slotted } from '../../bases/slotted.js';
import type { Pane } from '../pane-group/pane.js';
import type { TabBar } from '../pane-group/tab-bar.js';
import type { Tab } from '../pane-group/tab.js';
import type { SplitHandle } from '../split/handle.js';
import { MIN_SIZE } from '../split/shares.js';
import { leastSize } from '../split/sizing.js';
import { arrange, type Arrangement, type PlacedGroup } from './model/arrange.js';
import { type Box, groupOf } from './model/layout.js';
import type { DockState } from './state.js';

export interface ViewParts {
  createBar(): TabBar;
  /** Gives a bar its Restore button, or takes that away. */
  showMaximized(bar: TabBar, isMaximized: boolean): void;
  createHandle(index: number): SplitHandle;
  /** The grip that resizes the floating group at this level. */
  createGrip(level: number): HTMLElement;
  headerHeight(): number;
}

export function position(element: HTMLElement, { x, y, width, height }: Box, level: number = 0): void {
  const box = { 'inset-inline-start': x, top: y, width: Math.max(0, width), height: Math.max(0, height) };
  for (const [name, value] of Object.entries(box)) setStyle(element, name, `${value}px`);
  setStyle(element, 'z-index', level > 0 ? String(level) : '');
}

const GRIP = 16;

/** Puts a dock's tab bars, handles and the slots of its panes where its layout says. It moves no element of the page's. */
export class DockView {
  arrangement: Arrangement = { groups: [], handles: [] };
  #bars = new Map<TabBar, PlacedGroup>();
  readonly #handles: SplitHandle[] = [];
  readonly #grips = new Map<number, HTMLElement>();

  constructor(
    private readonly dock: Slotted,
    private readonly state: DockState,
    private readonly parts: ViewParts,
  ) {}

  groupOf(bar: TabBar): PlacedGroup | undefined {
    return this.#bars.get(bar);
  }

  barOf(pane: string): TabBar | undefined {
    return [...this.#bars].find(([, { panes }]) => panes.includes(pane))?.[0];
  }

  /** Reads layout. */
  sync(): void {
    const { dock, state } = this;
    const focused = deepActiveElement(dock.ownerDocument);
    const tab = [...this.#bars.keys()].flatMap(({ tabs }) => tabs).find((each) => each === focused);
    this.arrangement = arrange(state.layout, dock.clientWidth, dock.clientHeight, (name) => {
      const pane = state.paneOf(name);
      if (!pane || pane.hidden || pane.poppedOut) return null;
      const group = pane.parentElement?.localName === 'ui-pane-group' ? pane.parentElement : pane;
      return pane.minSize ?? readAttribute(group, 'min-size', leastSize) ?? MIN_SIZE;
    });
    const panes = [
      ...state.markup.panes.values(),
      ...state.layout.created.flatMap(({ name }) => state.created.get(name) ?? []),
    ].filter(({ poppedOut }) => !poppedOut);
    this.#placePanes(panes);
    this.#placeBars(panes);
    this.#placeHandles();
    // A bar that has moved in the tree has lost focus, and a pane that has changed groups has a new tab.
    if (focused && !deepActiveElement(dock.ownerDocument))
      (tab ? this.#successorOf(tab) : focused)?.focus({ preventScroll: true });
  }

  #successorOf({ pane }: Tab): Tab | undefined {
    return this.barOf(this.state.nameOf(pane) ?? '')?.tabOf(pane);
  }

  #slotOf(pane: Pane): HTMLSlotElement {
    return (pane.parentElement as Slotted).slotOf(pane);
  }

  #placePanes(panes: readonly Pane[]): void {
    const header = this.parts.headerHeight();
    const groups = new Map(
      this.arrangement.groups.flatMap((group) =>
        group.panes.map((name) => [this.state.paneOf(name), group] as const),
      ),
    );
    for (const pane of panes) {
      const [slot, group] = [this.#slotOf(pane), groups.get(pane)];
      const shows = group && this.state.paneOf(group.active) === pane;
      writeAttribute(slot, 'class', shows ? 'box placed' : 'box away');
      if (!group) continue;
      const { x, y, width, height } = group.box;
      position(slot, { x: x + 1, y: y + header, width: width - 2, height: height - header - 1 }, group.level);
    }
  }

  #placeBars(order: readonly Pane[]): void {
    const spare = this.#bars;
    const { layout } = this.state;
    const maximized = groupOf(layout, layout.maximized!)?.panes ?? [];
    this.#bars = new Map();
    for (const group of this.arrangement.groups) {
      const overlap = ([, was]: [TabBar, PlacedGroup]): number =>
        was.panes.filter((name) => group.panes.includes(name)).length;
      const [best] = [...spare].filter((entry) => overlap(entry) > 0).sort((a, b) => overlap(b) - overlap(a));
      const bar = best?.[0] ?? this.parts.createBar();
      spare.delete(bar);
      this.#bars.set(bar, group);
      const panes = group.panes.map((name) => this.state.paneOf(name)!);
      const active = this.state.paneOf(group.active)!;
      // Just before its pane in the tree, so that Tab and screen readers go from the one to the other.
      let first = order.indexOf(active);
      while (panes.includes(order[first - 1])) first--;
      const slot = this.#slotOf(order[first]);
      if (bar.nextSibling !== slot) slot.before(bar);
      writeAttribute(bar, 'class', group.level > 0 ? 'floating' : null);
      position(bar, group.box, group.level);
      bar.show(panes, active, '');
      this.parts.showMaximized(bar, maximized.includes(group.active));
    }
    for (const bar of spare.keys()) bar.remove();
  }

  #placeHandles(): void {
    const { handles, groups } = this.arrangement;
    const root = this.dock.shadowRoot!;
    for (const handle of this.#handles.splice(handles.length)) handle.remove();
    handles.forEach(({ box }, index) => {
      const handle = (this.#handles[index] ??= root.appendChild(this.parts.createHandle(index)));
      position(handle, box);
      handle.sync();
    });
    const floating = groups.filter(({ level }) => level > 0);
    for (const [level, grip] of this.#grips) {
      if (floating.some((group) => group.level === level)) continue;
      grip.remove();
      this.#grips.delete(level);
    }
    for (const { box, level } of floating) {
      if (!this.#grips.has(level)) this.#grips.set(level, root.appendChild(this.parts.createGrip(level)));
      position(
        this.#grips.get(level)!,
        { x: box.x + box.width - GRIP, y: box.y + box.height - GRIP, width: GRIP, height: GRIP },
        level,
      );
    }
  }
}
