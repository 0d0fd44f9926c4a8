import { clamp } from '../../core/base/math.js';
import type { Point } from '../../core/base/rect.js';
import { windowOf } from '../../core/base/windows.js';
import { keepKey } from '../../core/input/keep-key.js';
import { keyOf } from '../../core/input/keys.js';
import { commandKey } from '../../core/input/typed-keys.js';
import type { HoldClaim } from '../../core/input/long-press.js';
import { type ContextDetails, contextDetails } from '../popups/context.js';
import type { Hit, ListAccess } from './access.js';
import type { Aim, Choosing } from './controller.js';
import { MOVES } from './moves.js';
import type { Rows } from './rows.js';
import type { SelectionBar } from './selection-bar.js';

/** A tree or table, as its input uses it. */
export interface InputHost extends ListAccess {
  readonly source: Rows;
  readonly selectionBar: SelectionBar;
  dataAt(index: number): object;
  /** What an ARIA element stands for. */
  hitOn(element: HTMLElement): Hit | null;
  pointAt(point: Point | null): void;
  activate(index: number): void;
  activeChanged(): void;
}

/** What a tree or table does before the shared rules. Each returns whether it has used the event. */
export interface RowInput {
  key(event: KeyboardEvent): boolean;
  click(hit: Hit, event: MouseEvent): boolean;
  doubleClick(hit: Hit): boolean;
  /** Whether a click there would edit the data. */
  edits?(hit: Hit): boolean;
  /** A finger has rested on a row. Returns whether it can now drag that row, and calls `onDrag` if it does. */
  hold?(onDrag: () => void): boolean;
  /** What the keys are on. */
  active(): Hit;
  /** The key of the column of a hit. */
  columnOf?(hit: Hit): string | undefined;
}

/** Turns the pointer, a finger and keys on a tree's or table's scroller into choices of rows. */
export class RowListener {
  #byKeys = false;
  /** The row under the latest press, and under the first press of the latest click or double click. */
  #pressed: Aim | undefined;
  #clicked: Aim | undefined;
  #pressing: AbortController | undefined;

  constructor(
    private readonly host: InputHost,
    private readonly scroller: HTMLElement,
    private readonly own: RowInput,
  ) {
    this.#on('pointerdown', (event) => {
      const { index = -1 } = host.hitAt(host.pointOf(event)) ?? {};
      const isRow = host.source.idAt(index) !== undefined;
      this.#pressed = isRow ? host.list.aim(index, host.multiple && event.shiftKey) : undefined;
      this.#byKeys = false;
      if (isRow && event.button === 0) this.#followPress();
    });
    this.#on('pointermove', (event) =>
      host.pointAt(event.pointerType === 'touch' ? null : host.pointOf(event)),
    );
    scroller.addEventListener('pointerleave', () => host.pointAt(null));
    this.#on('click', (event) => {
      const [hit, aim] = this.#meantBy(event);
      // While rows are being selected by touch, a tap on a check box must not edit the data.
      const onlySelects = hit && host.selectionBar.open && own.edits?.(hit);
      if (hit && (onlySelects || !own.click(hit, event)) && hit.index >= 0)
        host.choose(hit.index, this.#choosingByClick(event), aim);
    });
    this.#on('dblclick', (event) => {
      const [hit] = this.#meantBy(event);
      // Quick taps on the rows of a selection add and remove them, and no more.
      if (hit && !host.selectionBar.open && !own.doubleClick(hit) && hit.index >= 0) host.activate(hit.index);
    });
    this.#on('keydown', (event) => this.#onKey(event));
    this.#on('contextmenu', (event) => this.#onContextMenu(event));
  }

  /** Whether a pointer is down on a row. */
  get isPressed(): boolean {
    return this.#pressing?.signal.aborted === false;
  }

  /** The first long press starts a selection of several rows. Any other is for the context menu, or for a drag. */
  hold(): HoldClaim {
    const [{ host }, pressed] = [this, this.#pressed];
    const index = pressed && !host.isDisabled ? host.source.indexOf(pressed.row.id) : -1;
    if (index < 0) return {};
    const used = host.multiple && !host.selectionBar.open;
    if (used) {
      this.scroller.focus({ preventScroll: true });
      host.choose(index, host.list.isSelected(index) ? 'none' : 'only', pressed);
      host.selectionBar.show();
      // The bar may cover the row, which must not move until the finger lifts.
      this.#pressing?.signal.addEventListener(
        'abort',
        () => host.selectionBar.open && host.showRow(host.list.active),
      );
    }
    return { used, drags: this.own.hold?.(() => used && host.selectionBar.close()) ?? false };
  }

  #on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    handle: (event: HTMLElementEventMap[Type]) => unknown,
  ): void {
    this.scroller.addEventListener(
      type,
      (event) => event.defaultPrevented || this.host.isDisabled || handle(event),
    );
  }

  #followPress(): void {
    this.#pressing?.abort();
    const pressing = (this.#pressing = new AbortController());
    const onEnd = (): void => {
      pressing.abort();
      this.host.rowsChanged();
    };
    // A native context menu keeps the release to itself.
    for (const type of ['pointerup', 'pointercancel', 'contextmenu'])
      windowOf(this.scroller).addEventListener(type, onEnd, { capture: true, signal: pressing.signal });
  }

  /** A row can move between press and click, by a live sort or an edit that the press commits. The click is still for it. */
  #meantBy(event: MouseEvent): [Hit | null, Aim?] {
    const { host } = this;
    host.settle();
    // Assistive technology clicks an element, not a point.
    if (event.detail === 0) return [host.hitOn(event.composedPath()[0] as HTMLElement)];
    if (event.detail === 1) this.#clicked = this.#pressed;
    const [hit, aim] = [host.hitAt(host.pointOf(event)), this.#clicked];
    const index = aim ? host.source.indexOf(aim.row.id) : -1;
    const isForPressed = hit && index >= 0 && (index !== aim!.row.index || index === hit.index);
    return isForPressed ? [{ ...hit, index }, aim!] : [hit];
  }

  #choosingByClick(event: MouseEvent): Choosing {
    const { multiple, selectionBar } = this.host;
    const adds = event.ctrlKey || event.metaKey || selectionBar.open;
    if (multiple && event.shiftKey) return adds ? 'add-range' : 'range';
    return multiple && adds ? 'toggle' : 'only';
  }

  #onKey(event: KeyboardEvent): void {
    const { host, own } = this;
    const key = keyOf(event);
    this.#byKeys = true;
    host.settle();
    if (key === 'Escape' && host.selectionBar.open) {
      keepKey(event);
      return host.selectionBar.close();
    }
    contextDetails.set(event, () => ({ row: this.#detailsOf(own.active()) }));
    const used = own.key(event) || useKey(host, event);
    if (used) host.activeChanged();
    // A gamepad's arrow that moves nothing goes on to the next control. A real one must not scroll the page.
    if (used || (event.isTrusted && !event.altKey && /^(Arrow|Page|Home|End)/.test(key)))
      event.preventDefault();
  }

  #onContextMenu(event: MouseEvent): void {
    const { host } = this;
    const hit = this.#byKeys ? this.own.active() : host.hitAt(host.pointOf(event));
    if (!hit) return;
    if (host.source.idAt(hit.index) !== undefined)
      host.choose(
        hit.index,
        host.list.isSelected(hit.index) ? 'none' : host.selectionBar.open ? 'toggle' : 'only',
      );
    const details = {
      row: this.#detailsOf(hit),
      point: this.#byKeys ? belowActive(this.scroller) : undefined,
    };
    contextDetails.set(event, () => details);
  }

  #detailsOf(hit: Hit): ContextDetails['row'] {
    const { host, own } = this;
    const id = host.source.idAt(hit.index);
    return {
      ...(id !== undefined && { id, item: host.dataAt(hit.index) }),
      ...(own.columnOf && { column: own.columnOf(hit) }),
    };
  }
}

function belowActive(scroller: HTMLElement): Point {
  const root = scroller.getRootNode() as ShadowRoot;
  const active = root.getElementById(scroller.getAttribute('aria-activedescendant') ?? '') ?? scroller;
  const [box, view] = [active.getBoundingClientRect(), scroller.getBoundingClientRect()];
  return { x: clamp(box.x + box.height, view.left, view.right), y: clamp(box.bottom, view.top, view.bottom) };
}

/** The selection follows the keys, unless Ctrl is down. */
export function choosingByKey({ multiple }: ListAccess, event: KeyboardEvent): Choosing {
  const keeps = commandKey(event).startsWith('Arrow');
  if (!multiple) return 'only';
  if (event.shiftKey) return keeps ? 'add-range' : 'range';
  return keeps ? 'none' : 'only';
}

function useKey(host: InputHost, event: KeyboardEvent): boolean {
  const { list, multiple } = host;
  const [{ active }, key] = [list, keyOf(event)];
  if (event.altKey || host.source.count === 0) return false;
  const move = MOVES.get(key);
  if (move) {
    const how = choosingByKey(host, event);
    const index = list.destination(move, how);
    host.choose(index, how);
    return index !== active;
  }
  if (multiple && commandKey(event) === 'a') host.chooseAll();
  else if (key === ' ' && active >= 0)
    host.choose(active, !multiple ? 'only' : event.shiftKey ? 'range' : 'toggle');
  else if (key === 'Enter' && active >= 0) host.activate(active);
  else return false;
  return true;
}
