import type { PropertyValues } from 'lit';
import { create } from '../../../core/base/dom.js';
import { phrase } from '../../../core/base/phrases.js';
import { SizeWatch } from '../../../core/base/size-watch.js';
import { attribute, text } from '../../../core/element/attribute.js';
import { focusBeside } from '../../../core/layers/focus-return.js';
import { slotStyles } from '../../bases/slot-styles.js';
import { Slotted } from '../../bases/slotted.js';
import type { Pane, PaneOwner } from '../pane-group/pane.js';
import { LayoutEvent } from '../split/layout-event.js';
import type { Orientation } from '../split/shares.js';
import type { DockAccess } from './access.js';
import { SplitBuilder } from './builder.js';
import { chromeOf } from './chrome.js';
import { describePane, type PaneOptions } from './created-panes.js';
import { focusedPane, stepByF6 } from './focus.js';
import { type PaneKind, paneKinds } from './kinds.js';
import { adopt, closePane } from './model/adopt.js';
import { type Box, type DockLayout, groupOf, panesOf } from './model/layout.js';
import { type Place, placePane, removePane, selectPane } from './model/moves.js';
import { PopOuts } from './pop-out/pop-outs.js';
import { DockState } from './state.js';
import { forgetLayout, loadLayout, saveLayout } from './storage.js';
import { dockStyles } from './styles.js';
import { centredBox, edgeOf } from './user-moves.js';
import { DockView } from './view.js';

const POSITIONS = ['center', 'left', 'right', 'top', 'bottom'] as const;
export type PanePosition = (typeof POSITIONS)[number];

/** A pane's element, its name, or its index in `panes`. */
export type PaneReference = Pane | string | number;

/**
 * An editor's layout, which its users can rearrange. Its splits, groups and panes are only where it starts.
 *
 * @tag ui-dock
 * @slot - `<ui-split>`, `<ui-pane-group>` and `<ui-pane>` elements.
 * @fires {LayoutEvent} ui-layout - The layout changed.
 */
export class Dock extends Slotted implements PaneOwner {
  static override styles = [slotStyles, dockStyles];

  /** The key under which it keeps its layout in `localStorage`. */
  @attribute(text) persist!: string;

  readonly #state = new DockState(this);
  readonly #status = create('div', { role: 'status' });
  readonly #view: DockView;
  readonly #resizes = new SizeWatch(() => this.#refresh());
  readonly #onKind = (): void => this.#refresh();
  readonly #popOuts = new PopOuts(this, (pane, returned) => this.#onPopOut(pane, returned));
  #loadedKey = '';

  constructor() {
    super();
    const view = (): DockView => this.#view;
    const access: DockAccess = {
      dock: this,
      state: this.#state,
      get view() {
        return view();
      },
      headerHeight: () => this.#status.offsetHeight,
      isDisabled: () => this.effectivelyDisabled,
      preview: (layout) => {
        this.#state.set(layout);
        this.#view.sync();
      },
      commit: (layout) => this.#commit(layout),
      popOut: (pane) => this.popOutPane(pane),
      announce: (message) => (this.#status.textContent = message),
    };
    this.#view = new DockView(this, this.#state, chromeOf(access));
    for (const type of ['pointerdown', 'focusin'])
      this.addEventListener(type, this.#raise, { capture: true });
    this.addEventListener('keydown', (event) => stepByF6(access, event));
  }

  /** The open panes, in reading order. */
  get panes(): Pane[] {
    return panesOf(this.#layout).flatMap((name) => this.#state.paneOf(name) ?? []);
  }

  /** The active pane of the group that fills the dock. */
  get maximized(): Pane | null {
    const layout = this.#layout;
    return this.#state.paneOf(groupOf(layout, layout.maximized!)?.active ?? '') ?? null;
  }

  /** Moves a pane into the group of `target` or beside it. With a `target` of `null`, it goes along the dock's edge. */
  movePane(pane: PaneReference, target: PaneReference | null, position: PanePosition = 'center'): void {
    const place = this.#placeAt(target, position);
    this.popInPane(pane);
    this.#commit(placePane(this.#layout, this.#nameOf(pane), place));
  }

  /** Makes a pane float, in a box from the dock's top and start, or in its middle. */
  floatPane(pane: PaneReference, box?: Partial<Box>): void {
    this.popInPane(pane);
    this.#commit(
      placePane(this.#layout, this.#nameOf(pane), { type: 'float', box: { ...centredBox(this), ...box } }),
    );
  }

  /** Moves a pane into a window of its own, and returns that. If the browser blocks it, the pane stays, and this is `null`. */
  popOutPane(pane: PaneReference): Window | null {
    const name = this.#nameOf(pane);
    const element = this.#state.paneOf(name);
    if (!element || !this.isConnected)
      throw new DOMException(
        `The pane "${name}" must be in a document before it pops out.`,
        'InvalidStateError',
      );
    const known = this.#popOuts.windowOf(element);
    known?.focus();
    if (known) return known;
    if (element.closed || this.#layout.maximized) this.#commit({ ...this.#shown(name), maximized: null });
    const view = this.#popOuts.open(element);
    if (!view)
      this.#status.textContent = phrase(this, 'window_blocked', 'The browser blocked the new window');
    return view;
  }

  /** Brings a pane back from its own window, as closing that does. */
  popInPane(pane: PaneReference): void {
    const element = this.#state.paneOf(this.#nameOf(pane));
    if (element) this.#popOuts.bringBack(element);
  }

  /** Makes a pane's group fill the dock. `null` brings the others back. */
  maximize(pane: PaneReference | null): void {
    const name = pane === null ? null : this.#nameOf(pane);
    if (name !== null) this.popInPane(name);
    this.#commit({ ...(name === null ? this.#layout : this.#shown(name)), maximized: name });
  }

  /** Makes a pane of a kind from `definePane`. */
  addPane<Params = void>(
    kind: PaneKind<Params> | string,
    params: Params,
    options: PaneOptions & { target?: PaneReference; position?: PanePosition } = {},
  ): Pane {
    const layout = this.#layout;
    const created = describePane(
      kind,
      params,
      options,
      (name) => this.#state.nameOf(name) !== undefined || layout.closed.includes(name),
    );
    const place = this.#placeAt(options.target ?? null, options.position ?? 'center');
    this.#commit(placePane({ ...layout, created: [...layout.created, created] }, created.name, place));
    return this.#state.paneOf(created.name)!;
  }

  /** Closes a pane. One from the markup stays in the page, hidden, and its `show()` brings it back to its place. */
  removePane(pane: PaneReference): void {
    const name = this.#nameOf(pane);
    this.popInPane(name);
    const { layout, created } = this.#state;
    this.#commit(created.get(name) ? removePane(layout, name, false) : closePane(layout, name));
  }

  /** Starts a new layout, whose outermost split this returns. Nothing changes until its `apply()`. */
  build(orientation: Orientation = 'horizontal'): SplitBuilder {
    const state = this.#state;
    const apply = (layout: DockLayout): void => {
      const { created } = this.#layout;
      this.#replace({
        ...layout,
        closed: [...state.markup.panes.keys()].filter((name) => !groupOf(layout, name)),
        created: [...created, ...layout.created],
      });
    };
    this.#catchUp();
    return new SplitBuilder(
      { nameOf: (pane) => state.nameOf(pane), apply, used: new Set(), created: [] },
      null,
      null,
      orientation,
    );
  }

  /** The layout, for `restore()`. */
  toJSON(): DockLayout {
    return structuredClone(this.#layout);
  }

  /** Takes what `toJSON()` gave, or its JSON text. A bad layout throws, and changes nothing. */
  restore(layout: DockLayout | string): void {
    this.#catchUp();
    this.#replace(layout);
  }

  /** Goes back to the markup, and drops what `persist` has stored. */
  reset(): void {
    this.#catchUp();
    this.#bringBack(() => true);
    if (this.persist) forgetLayout(this.persist);
    this.#state.reset();
    this.#refresh();
    this.dispatchEvent(new LayoutEvent());
  }

  /** @internal */
  showPane(pane: Pane): void {
    if (pane.poppedOut) this.#popOuts.windowOf(pane)!.focus();
    else this.#commit(this.#shown(this.#nameOf(pane)));
  }

  /** @internal */
  closePane(pane: Pane): void {
    const hadFocus = this.matches(':focus-within');
    this.removePane(pane);
    this.#status.textContent = phrase(this, 'pane_closed', '%{pane} is closed', { pane: pane.tabLabel });
    const [next] = this.#view.arrangement.groups;
    if (!hadFocus || this.matches(':focus-within')) return;
    if (next) this.#view.barOf(next.active)?.tabOf(this.#state.paneOf(next.active)!)?.focus();
    else focusBeside(this);
  }

  /** @internal */
  stateOfPane(pane: Pane): 'active' | 'inactive' | 'closed' {
    const [layout, name] = [this.#layout, this.#state.nameOf(pane)];
    const group = groupOf(layout, name ?? '');
    if (!group || pane.poppedOut) return group ? 'active' : 'closed';
    // While the group's own choice is in another window, the first that is left shows.
    const here = group.panes.filter((each) => !this.#state.paneOf(each)?.poppedOut);
    return (here.includes(group.active) ? group.active : here[0]) === name ? 'active' : 'inactive';
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizes.follow(this, this.#status);
    paneKinds().addEventListener('define', this.#onKind);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#bringBack(() => true);
    this.#resizes.stop();
    paneKinds().removeEventListener('define', this.#onKind);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#status);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#refresh();
  }

  /** As it is with the markup as it stands now. */
  get #layout(): DockLayout {
    this.#catchUp();
    return this.#state.layout;
  }

  #catchUp(): void {
    if (!this.hasUpdated) customElements.upgrade(this);
    this.#state.readMarkup();
    if (this.persist === this.#loadedKey) return;
    this.#loadedKey = this.persist;
    const saved = this.persist ? loadLayout(this.persist) : null;
    if (saved) this.#state.set(saved);
    else this.#state.reset();
    this.#keepFocusedInFront();
  }

  #replace(layout: DockLayout | string): void {
    this.#state.set(layout);
    this.#keepFocusedInFront();
    this.#commit(this.#state.layout);
  }

  /** A whole new layout, as for a narrower window, must not cover the pane that the user is working in. */
  #keepFocusedInFront(): void {
    const { layout } = this.#state;
    const name = focusedPane(this, this.#state);
    if (name === undefined || !groupOf(layout, name)) return;
    const shown = selectPane(layout, name);
    if (JSON.stringify(shown) !== JSON.stringify(layout)) this.#state.set(shown);
  }

  #refresh(): void {
    const { created } = this.#layout;
    this.#state.created.sync(created);
    if (!this.isConnected || !this.renderRoot) return;
    this.syncSlots();
    this.#view.sync();
  }

  #commit(layout: DockLayout | string): void {
    this.#state.set(layout);
    this.#bringBack((pane) => !groupOf(this.#state.layout, this.#state.nameOf(pane) ?? ''));
    this.#refresh();
    if (this.persist) saveLayout(this.persist, this.#state.layout);
    this.dispatchEvent(new LayoutEvent());
  }

  #bringBack(isDue: (pane: Pane) => boolean): void {
    for (const pane of this.#popOuts.panes.filter(isDue)) this.#popOuts.bringBack(pane);
  }

  #onPopOut(pane: Pane, returned: boolean): void {
    const name = this.#state.nameOf(pane) ?? '';
    if (returned && groupOf(this.#state.layout, name)?.active !== name && groupOf(this.#state.layout, name))
      this.#state.set(selectPane(this.#state.layout, name));
    this.#refresh();
    const args = { pane: pane.tabLabel };
    this.#status.textContent = returned
      ? phrase(this, 'pane_returned', '%{pane} is back in the main window', args)
      : phrase(this, 'pane_popped_out', '%{pane} is in its own window', args);
    this.dispatchEvent(new LayoutEvent());
  }

  #nameOf(pane: PaneReference): string {
    const { panes } = this;
    const name = this.#state.nameOf(typeof pane === 'number' ? (panes[pane] ?? '') : pane);
    if (name !== undefined && (pane ?? null) !== null) return name;
    const which = typeof pane === 'number' ? `at index ${pane}` : `"${(pane as Pane)?.key ?? pane}"`;
    throw new RangeError(
      `This dock has no pane ${which}. It has: ${panesOf(this.#state.layout).join(', ') || 'none'}`,
    );
  }

  #shown(name: string): DockLayout {
    const { layout, markup } = this.#state;
    return selectPane(groupOf(layout, name) ? layout : adopt(layout, markup.layout, name), name);
  }

  #placeAt(target: PaneReference | null, position: PanePosition): Place {
    if (!POSITIONS.includes(position))
      throw new TypeError(`"${position}" is not a position. Use one of: ${POSITIONS.join(', ')}`);
    const beside = target === null ? null : this.#nameOf(target);
    return position === 'center'
      ? { type: 'tab', beside }
      : { type: 'edge', beside, edge: edgeOf(position, this) };
  }

  /** Using a floating group brings it to the front. */
  #raise(event: Event): void {
    const { layout } = this.#state;
    const path = event.composedPath();
    const isHit = ({ active }: { active: string }): boolean =>
      path.includes(this.#state.paneOf(active)!) || path.includes(this.#view.barOf(active)!);
    const group = layout.floating.find(isHit);
    if (group && group !== layout.floating.at(-1)) this.#commit(selectPane(layout, group.active));
  }
}
