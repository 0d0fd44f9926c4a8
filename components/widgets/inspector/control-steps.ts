/* Undo steps for controls that are bound to no object. Such a step sets the control, and fires its events. */
import { isTag } from '../../../core/base/nodes.js';
import { isSame } from '../../../core/base/same.js';
import type { Edit, EditState } from '../../../core/edits/edit.js';
import type { WidgetStep } from '../../../core/element/steps.js';
import { editOf } from '../../../core/input/open-edits.js';

type AnyControl = HTMLInputElement;

/** Every change that a user makes starts with one of these. */
export const STARTS = ['focusin', 'pointerdown', 'keydown', 'wheel', 'click', 'dblclick', 'beforeinput'];

/** The control that an event is for, as seen from the listener's tree. */
export function controlOf(target: EventTarget | null): AnyControl | null {
  for (let each = target as Element | null; each; each = each.parentElement) {
    if (isTag(each, 'label')) return each.control as AnyControl | null;
    if (editOf(each) || ('validity' in each && 'value' in each)) return each as AnyControl;
  }
  return null;
}

/** Makes a step of each `change`. An `Edit` tells what its control was before. For a native control, that is watched. */
export class ControlSteps {
  /** Each watched control's state when the user last began on it. */
  readonly #before = new WeakMap<AnyControl, unknown>();
  /** Those that have had `input` and no `change` yet. */
  readonly #changing = new WeakSet<AnyControl>();

  isChanging(control: AnyControl): boolean {
    return this.#changing.has(control);
  }

  /** Call for `input`, `change` and each of `STARTS`. */
  stepFor(control: AnyControl, { type }: Event): WidgetStep | undefined {
    const edit = editOf(control);
    // A bound row offers a step of its own, which goes by the object.
    if (edit?.isBound || control.type === 'file') return undefined;
    if (type === 'change') {
      // A subclass may fire its events without its edit.
      const watched = this.#onChange(control);
      return edit?.committedFrom ? stepOfEdit(control, edit, edit.committedFrom) : watched;
    }
    if (edit?.before || edit?.reverting) return undefined;
    if (type === 'input') {
      // Escape in a drag goes back to the start, with no `change`.
      if (isSame(stateOf(control), this.#before.get(control))) this.#changing.delete(control);
      else this.#changing.add(control);
      return undefined;
    }
    // A native radio button is checked already when its click comes.
    const isLate = control.type === 'radio' && /click|focusin/.test(type);
    if (!isLate && !this.#changing.has(control)) this.#before.set(control, stateOf(control));
    return undefined;
  }

  #onChange(control: AnyControl): WidgetStep | undefined {
    const to = stateOf(control);
    const from = isToggle(control) ? !to : this.#before.get(control);
    this.#changing.delete(control);
    this.#before.set(control, to);
    if (from === undefined || isSame(from, to)) return undefined;
    return {
      ...aboutControl(control),
      from,
      to,
      undo: () => restore(control, from),
      redo: () => restore(control, to),
    };
  }
}

function aboutControl(control: AnyControl): Pick<WidgetStep, 'label' | 'subject' | 'isLive'> {
  const label =
    control.getAttribute('label') ?? control.ariaLabel ?? (isToggle(control) ? control.textContent : '');
  return { label: label.trim(), subject: control, isLive: () => control.isConnected };
}

function stepOfEdit(control: AnyControl, edit: Edit<unknown>, before: EditState<unknown>): WidgetStep {
  const after = edit.state;
  return {
    ...aboutControl(control),
    from: [before.value, before.mixed],
    to: [after.value, after.mixed],
    undo: () => edit.restore(before),
    redo: () => edit.restore(after),
  };
}

function isToggle(control: AnyControl): boolean {
  return isTag(control, 'input') ? control.type === 'checkbox' : 'checked' in control;
}

/** All that undo must put back. For a native radio button, that is which one of its group is checked. */
function stateOf(control: AnyControl): unknown {
  if (isToggle(control)) return control.checked;
  if (control.type === 'radio') return groupOf(control).find(({ checked }) => checked) ?? null;
  if (control.type === 'select-multiple') return optionsOf(control).map(({ selected }) => selected);
  return control.value;
}

/** Sets it as the user would, so that the store and the page's listeners follow. */
function restore(control: AnyControl, state: unknown): void {
  const target = control.type === 'radio' ? ((state as AnyControl | null) ?? control) : control;
  if (control.type === 'select-multiple')
    optionsOf(control).forEach((option, i) => (option.selected = (state as boolean[])[i]));
  else if (isToggle(control) || control.type === 'radio') setPastTracker(target, 'checked', Boolean(state));
  else setPastTracker(target, 'value', state);
  target.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  target.dispatchEvent(new Event('change', { bubbles: true }));
}

/** React puts a setter of its own on a native control, and ignores the events of a value that went through it. */
function setPastTracker(control: AnyControl, property: string, value: unknown): void {
  Reflect.set(Object.getPrototypeOf(control) as object, property, value, control);
}

function groupOf(radio: AnyControl): AnyControl[] {
  const all = (radio.getRootNode() as ParentNode).querySelectorAll<AnyControl>('input[type=radio]');
  return [...all].filter(
    (each) => each === radio || (radio.name && each.name === radio.name && each.form === radio.form),
  );
}

function optionsOf(select: Element): HTMLOptionElement[] {
  return [...(select as HTMLSelectElement).options];
}
