import { clamp } from '../../core/base/math.js';
import type { Point } from '../../core/base/rect.js';
import { hasMod } from '../../core/input/keys.js';
import { type ContextDetails, contextDetails } from '../popups/context.js';
import type { AriaRows } from './aria-rows.js';
import type { RowId, Rows } from './rows.js';
import type { Choosing, RowSelection } from './selection.js';
import type { Viewport } from './viewport.js';

/** A row, or -1 for the header, and a part of it. */
export interface Hit {
  readonly index: number;
  readonly part: number;
}

interface Pressed {
  readonly id: RowId;
  readonly index: number;
}

/** A tree or table, as its input uses it. */
export interface InputHost extends HTMLElement {
  readonly view: Viewport;
  readonly aria: AriaRows;
  readonly chosen: RowSelection;
  readonly source: Rows;
  readonly multiple: boolean;
  readonly isDisabled: boolean;
  dataAt(index: number): object;
  hitAt(point: Point): Hit | null;
  pointAt(point: Point | null): void;
  choose(index: number, how: Choosing): void;
  activate(index: number): void;
  selectionChanged(): void;
  settle(): void;
}

/** What a tree or table does before the shared rules. Each returns whether it has used the event. */
export interface RowInput {
  key(event: KeyboardEvent): boolean;
  click(hit: Hit, event: MouseEvent): boolean;
  doubleClick(hit: Hit): boolean;
  /** What the keys are on. */
  active(): Hit;
  /** The key of the column of a hit. */
  columnOf?(hit: Hit): string | undefined;
}

export function listenToRows(list: InputHost, own: RowInput): void {
  const { scroller } = list.view;
  let byKeys = false;
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    handle: (event: HTMLElementEventMap[Type]) => unknown,
  ): void =>
    scroller.addEventListener(type, (event) => event.defaultPrevented || list.isDisabled || handle(event));

  /** The row under the latest press, and under the first press of the latest click or double click. */
  let pressed: Pressed | undefined;
  let clicked: Pressed | undefined;
  /** A press can move its own row, as by committing an edit in a sorted table. The click is still for that row. */
  const hitMeantBy = (event: MouseEvent): Hit | null => {
    const hit = hitOf(list, event);
    if (event.detail === 1) clicked = pressed;
    const index = event.detail > 0 && clicked ? list.source.indexOf(clicked.id) : -1;
    return hit && index >= 0 && index !== clicked!.index ? { ...hit, index } : hit;
  };

  on('pointerdown', (event) => {
    const { index = -1 } = list.hitAt(list.view.pointOf(event)) ?? {};
    const id = list.source.idAt(index);
    pressed = id === undefined ? undefined : { id, index };
    byKeys = false;
  });
  on('pointermove', (event) => list.pointAt(event.pointerType === 'touch' ? null : list.view.pointOf(event)));
  scroller.addEventListener('pointerleave', () => list.pointAt(null));
  on('click', (event) => {
    const hit = hitMeantBy(event);
    if (hit && !own.click(hit, event) && hit.index >= 0) list.choose(hit.index, choosingByClick(list, event));
  });
  on('dblclick', (event) => {
    const hit = hitMeantBy(event);
    if (hit && !own.doubleClick(hit) && hit.index >= 0) list.activate(hit.index);
  });
  on('keydown', (event) => {
    byKeys = true;
    list.settle();
    contextDetails.set(event, () => ({ row: detailsOf(own.active()) }));
    const used = own.key(event) || useKey(list, event);
    // A gamepad's arrow that moves nothing goes on to the next control. A real one must not scroll the page.
    if (used || (event.isTrusted && !event.altKey && /^(Arrow|Page|Home|End)/.test(event.key)))
      event.preventDefault();
  });
  on('contextmenu', (event) => {
    const hit = byKeys ? own.active() : list.hitAt(list.view.pointOf(event));
    if (!hit) return;
    const id = list.source.idAt(hit.index);
    if (id !== undefined) list.choose(hit.index, list.chosen.has(id) ? 'none' : 'only');
    const details = { row: detailsOf(hit), point: byKeys ? belowActive(scroller) : undefined };
    contextDetails.set(event, () => details);
  });

  function detailsOf(hit: Hit): ContextDetails['row'] {
    const id = list.source.idAt(hit.index);
    return {
      ...(id !== undefined && { id, item: list.dataAt(hit.index) }),
      ...(own.columnOf && { column: own.columnOf(hit) }),
    };
  }
}

/** Assistive technology clicks an element, not a point. */
function hitOf(list: InputHost, event: MouseEvent): Hit | null {
  list.settle();
  if (event.detail > 0) return list.hitAt(list.view.pointOf(event));
  const target = event.composedPath()[0] as HTMLElement;
  const index = list.aria.indexAround(target);
  if (index < 0 && target.role !== 'columnheader') return null;
  return { index, part: Number(target.dataset.part ?? 0) };
}

function belowActive(scroller: HTMLElement): Point {
  const root = scroller.getRootNode() as ShadowRoot;
  const active = root.getElementById(scroller.getAttribute('aria-activedescendant') ?? '') ?? scroller;
  const [box, view] = [active.getBoundingClientRect(), scroller.getBoundingClientRect()];
  return { x: clamp(box.x + box.height, view.left, view.right), y: clamp(box.bottom, view.top, view.bottom) };
}

function choosingByClick(list: InputHost, event: MouseEvent): Choosing {
  const adds = event.ctrlKey || event.metaKey;
  if (list.multiple && event.shiftKey) return adds ? 'add-range' : 'range';
  return list.multiple && adds ? 'toggle' : 'only';
}

/** The selection follows the keys, unless Ctrl is down. */
export function choosingByKey(list: InputHost, event: KeyboardEvent): Choosing {
  const keeps = event.ctrlKey || event.metaKey;
  if (!list.multiple) return 'only';
  if (event.shiftKey) return keeps && event.key.startsWith('Arrow') ? 'add-range' : 'range';
  return keeps && event.key.startsWith('Arrow') ? 'none' : 'only';
}

function useKey(list: InputHost, event: KeyboardEvent): boolean {
  const { chosen, source, view, multiple } = list;
  const [{ active }, { key }] = [chosen, event];
  if (event.altKey || source.count === 0) return false;
  const goal = {
    ArrowDown: active + 1,
    ArrowUp: active - 1,
    PageDown: active + view.page,
    PageUp: active - view.page,
    Home: 0,
    End: Infinity,
  }[key];
  if (goal !== undefined) {
    const index = clamp(goal, 0, source.count - 1);
    list.choose(index, choosingByKey(list, event));
    return index !== active;
  }
  if (multiple && hasMod(event) && key.toLowerCase() === 'a') {
    if (chosen.chooseAll()) list.selectionChanged();
  } else if (key === ' ' && active >= 0) {
    list.choose(active, !multiple ? 'only' : event.shiftKey ? 'range' : 'toggle');
  } else if (key === 'Enter' && active >= 0) list.activate(active);
  else return false;
  return true;
}
