/*
 * The edits that the user is in the middle of. This is where they hear of what happens outside their own control: a press
 * elsewhere, a shortcut, or being hidden.
 */
import { isShown, isWithin, passesThrough } from '../base/flat-tree.js';
import { listenEverywhere } from '../base/windows.js';
import type { Edit } from '../edits/edit.js';
import type { Interruption } from '../edits/interruptions.js';
import { engine } from '../engine/engine.js';
import { isApple, shortcutKey } from './keys.js';

/** An `Edit`, or the editing of a cell. */
export interface OpenEdit {
  readonly mistake: string;
  readonly hasChanges: boolean;
  readonly isDragging: boolean;
  interrupt(cause: Interruption): boolean;
}

/** The property under which an element gives the `Edit` that its gestures belong to. */
export const ownEdit = Symbol('edit');

/** With Ctrl or Cmd, these keys move in text or edit it, or switch the keyboard. An input method's key has no name. */
const FIELD_KEY = /^([acvxyz ]?|Arrow.*|Page.*|Home|End|Backspace|Delete|Insert|Control|Meta|Shift|Alt)$/i;
/** F2 and F4 belong to controls. */
const FUNCTION_KEY = /^F(?![24]$)\d+$/;

const open = new Map<HTMLElement, OpenEdit>();
const waiting = new Set<() => void>();
let isWatching = false;

export function editOf(element: EventTarget): Edit<unknown> | undefined {
  return (element as { [ownEdit]?: Edit<unknown> })[ownEdit];
}

/** Call when an edit in `element` opens, and with `null` when it has ended. */
export function setOpenEdit(element: HTMLElement, edit: OpenEdit | null): void {
  if (edit) return void open.set(element, edit);
  open.delete(element);
  for (const callback of waiting) callback();
  waiting.clear();
}

/** Calls back once, when any edit next ends. */
export function afterNextEdit(callback: () => void): void {
  waiting.add(callback);
}

/** The open edits in `container`, or everywhere. The latest comes first, so a control comes before its cell. */
export function openEdits(container?: Node): OpenEdit[] {
  if (open.size === 0) return [];
  return [...open]
    .flatMap(([element, edit]) => (!container || isWithin(element, container) ? edit : []))
    .reverse();
}

/** Returns false if some text is not valid. */
export function interruptEdits(cause: Interruption, container?: Node): boolean {
  return !openEdits(container)
    .map((edit) => edit.interrupt(cause))
    .includes(false);
}

/** Finishes whatever the user is typing, in any control or cell. Returns false if some text is not valid. */
export function commitEdits(): boolean {
  const controls = [...open.keys()] as HTMLInputElement[];
  return interruptEdits('shortcut') && controls.every(({ validity }) => validity?.valid !== false);
}

/** Call before the first edit, so that these listeners come ahead of those that the app adds later. */
export function watchInterruptions(): void {
  if (isWatching) return;
  isWatching = true;
  const options = { capture: true, passive: true };
  listenEverywhere('pointerdown', onPointer, options);
  listenEverywhere('pointerup', onPointer, options);
  listenEverywhere('keydown', (event) => open.size > 0 && isShortcut(event) && commitEdits(), options);
  engine().loop.addSystem('present', endHiddenEdits);
}

/** The page may prevent the press, so that focus stays. A finger counts as it lifts, since it may only be scrolling. */
function onPointer(event: PointerEvent): void {
  if ((event.pointerType === 'touch') !== (event.type === 'pointerup')) return;
  for (const [element, edit] of [...open].reverse())
    if (!passesThrough(event, element)) edit.interrupt('leave');
}

function isShortcut(event: KeyboardEvent): boolean {
  const key = shortcutKey(event);
  // Ctrl edits text on a Mac. Elsewhere Ctrl+Alt is AltGr, which types.
  const isCommand = event.metaKey || (event.ctrlKey && !event.altKey && !isApple());
  return FUNCTION_KEY.test(key) || (isCommand && !FIELD_KEY.test(key));
}

/** No event tells an element that it is hidden, but that always causes a frame. */
function endHiddenEdits(): void {
  // After the frame, since the app's listeners may change the page.
  for (const [element, edit] of open) if (!isShown(element)) queueMicrotask(() => edit.interrupt('hide'));
}
