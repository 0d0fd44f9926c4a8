import { isShown, isWithin, passesThrough } from '../base/flat-tree.js';
import { singleton } from '../base/singleton.js';
import { listenEverywhere } from '../base/windows.js';
import type { Edit } from '../edits/edit.js';
import type { Interruption } from '../edits/interruptions.js';
import { frameLoop } from '../engine/shared-parts.js';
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

/**
 * Keys that do not end an edit when Ctrl or Cmd is held: those that move in text or change it, Space, which switches the
 * input method, the modifiers themselves, and '', the name of any key while an input method is composing.
 */
const FIELD_KEY = /^([acvxyz ]?|Arrow.*|Page.*|Home|End|Backspace|Delete|Insert|Control|Meta|Shift|Alt)$/i;
/** Function keys end an edit, except for F2 and F4, which controls use. */
const FUNCTION_KEY = /^F(?![24]$)\d+$/;

/**
 * The edits that the user is in the middle of. It tells them of what happens outside their own control: a press elsewhere,
 * a shortcut, or being hidden.
 */
class OpenEdits {
  /** In the order in which they opened. */
  readonly byElement = new Map<HTMLElement, OpenEdit>();
  /** Each is called once, when any edit next ends. */
  readonly waitingForEnd = new Set<() => void>();

  constructor() {
    const open = this.byElement;
    const options = { capture: true, passive: true };
    // Focus does not tell of a press elsewhere, since the page may prevent that press.
    const onPointer = (event: PointerEvent): void => {
      // A finger counts as it lifts, since it may only be scrolling.
      if ((event.pointerType === 'touch') !== (event.type === 'pointerup')) return;
      for (const [element, edit] of [...open].reverse())
        if (!passesThrough(event, element)) edit.interrupt('leave');
    };
    listenEverywhere('pointerdown', onPointer, options);
    listenEverywhere('pointerup', onPointer, options);
    listenEverywhere('keydown', (event) => open.size > 0 && isShortcut(event) && commitEdits(), options);
    // No event tells an element that it is hidden, but that always causes a frame.
    frameLoop().addSystem('present', () => {
      // The edit ends after the frame, since the app's listeners may change the page.
      for (const [element, edit] of open) if (!isShown(element)) queueMicrotask(() => edit.interrupt('hide'));
    });
  }
}

/** Call before the first edit, so that the listeners of `OpenEdits` come ahead of those that the app adds later. */
export function watchInterruptions(): void {
  singleton(OpenEdits);
}

export function editOf(element: EventTarget): Edit<unknown> | undefined {
  return (element as { [ownEdit]?: Edit<unknown> })[ownEdit];
}

/** Call when an edit in `element` opens, and with `null` when it has ended. */
export function setOpenEdit(element: HTMLElement, edit: OpenEdit | null): void {
  const { byElement, waitingForEnd } = singleton(OpenEdits);
  if (edit) return void byElement.set(element, edit);
  byElement.delete(element);
  for (const callback of waitingForEnd) callback();
  waitingForEnd.clear();
}

/** Calls back once, when any edit next ends. */
export function afterNextEdit(callback: () => void): void {
  singleton(OpenEdits).waitingForEnd.add(callback);
}

/** The open edits in `container`, or everywhere. The latest comes first, so a control comes before its cell. */
export function openEdits(container?: Node): OpenEdit[] {
  const { byElement } = singleton(OpenEdits);
  if (byElement.size === 0) return [];
  return [...byElement]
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
  const controls = [...singleton(OpenEdits).byElement.keys()] as HTMLInputElement[];
  return interruptEdits('shortcut') && controls.every(({ validity }) => validity?.valid !== false);
}

function isShortcut(event: KeyboardEvent): boolean {
  const key = shortcutKey(event);
  // Ctrl edits text on a Mac. Elsewhere Ctrl+Alt is AltGr, which types.
  const isCommand = event.metaKey || (event.ctrlKey && !event.altKey && !isApple());
  return FUNCTION_KEY.test(key) || (isCommand && !FIELD_KEY.test(key));
}
