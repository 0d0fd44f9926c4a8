import { closestInFlatTree } from '../base/closest.js';
import { deepActiveElement } from '../base/flat-tree.js';
import { isTag } from '../base/nodes.js';
import { isTextField } from '../input/text-fields.js';
import { type Direction, VECTORS } from './directions.js';

/** What a key or button asks for. */
export type Intent = Direction | 'action' | 'cancel' | 'next' | 'previous' | 'unlock';

export const NATIVE_KEYS: Partial<Record<Intent, string>> = {
  north: 'ArrowUp',
  south: 'ArrowDown',
  west: 'ArrowLeft',
  east: 'ArrowRight',
  action: 'Enter',
  cancel: 'Escape',
};
/** Elements with this attribute, and what is in them, use every key themselves. */
const KEEPS_ALL =
  '[data-nav~=keys], [role=combobox][aria-expanded=true], [role=menu]:popover-open, [role=dialog]:popover-open';
/** These move a cursor of their own. They get each arrow first, and leave alone one that leads nowhere. */
export const HAS_CURSOR = '[role=tree], [role=grid], ui-toolbar > *';
const SCROLL_STEP = 60;

type TextField = HTMLInputElement | HTMLTextAreaElement;

/** The axis along which a control always uses the arrows. */
export function keptAxis(control: Element): 'x' | 'y' | null {
  if (
    control.matches(
      'select, input:is([type=number], [type=email], [type^=date], [type=time], [type=month], [type=week])',
    )
  )
    return 'x';
  // Until it is held, each handle of a pad or curve moves sideways, and up and down go on to the next item.
  if (control.matches('[data-planar]')) return 'x';
  const vertical = control.ariaOrientation === 'vertical';
  if (control.role === 'separator') return vertical ? 'x' : 'y';
  if (control.role !== 'slider' && control.role !== 'spinbutton' && !control.matches('input[type=range]'))
    return null;
  return vertical || getComputedStyle(control).writingMode.startsWith('vertical') ? 'y' : 'x';
}

/** Whether the focused control uses this itself, so that it is no request. */
export function keeps(control: HTMLElement, intent: Intent): boolean {
  if (closestInFlatTree(control, KEEPS_ALL)) return intent !== 'unlock';
  if (!(intent in VECTORS)) return intent === 'action' && /^(tree|grid)$/.test(control.role ?? '');
  if (closestInFlatTree(control, HAS_CURSOR)) return intent in NATIVE_KEYS;
  const { x, y } = VECTORS[intent as Direction];
  const axis = keptAxis(control);
  if (axis) return axis === 'x' ? x !== 0 : y !== 0;
  if (isTextField(control)) return caretCanMove(control, x, y);
  const { overflowX, overflowY, direction } = getComputedStyle(control);
  const [at, range] = x
    ? [control.scrollLeft, control.scrollWidth - control.clientWidth]
    : [control.scrollTop, control.scrollHeight - control.clientHeight];
  const fromStart = at + (x && direction === 'rtl' ? range : 0);
  return /auto|scroll/.test(x ? overflowX : overflowY) && (x + y > 0 ? range - fromStart : fromStart) >= 1;
}

/** At either end of its text, a field lets the arrow go. */
export function caretCanMove(field: TextField, x: number, y: number): boolean {
  if (y && isTag(field, 'input')) return false;
  const forward = (y || (getComputedStyle(field).direction === 'rtl' ? -x : x)) > 0;
  if (!field.isContentEditable)
    return (
      field.selectionStart !== field.selectionEnd ||
      field.selectionStart !== (forward ? field.value.length : 0)
    );
  const { focusNode, focusOffset, isCollapsed } = field.ownerDocument.getSelection()!;
  if (!focusNode) return false;
  const rest = new Range();
  rest.selectNodeContents(field);
  rest[forward ? 'setStart' : 'setEnd'](focusNode, focusOffset);
  return !isCollapsed || rest.toString() !== '';
}

/** Gives a control the key that a gamepad or a remapped key stands for. Returns whether it used it. */
export function emulate(control: HTMLElement, intent: Intent): boolean {
  const key = NATIVE_KEYS[intent];
  if (!key) return false;
  const send = (type: string): boolean =>
    control.dispatchEvent(
      emulated(new KeyboardEvent(type, { key, bubbles: true, composed: true, cancelable: true })),
    );
  const used = !send('keydown');
  send('keyup');
  // Native controls act only on real keys.
  return used || (intent in VECTORS && stepNative(control, intent as Direction));
}

function stepNative(control: HTMLElement, direction: Direction): boolean {
  const { x, y } = VECTORS[direction];
  const step = -y || (getComputedStyle(control).direction === 'rtl' ? -x : x);
  if (isTag(control, 'select')) stepSelect(control, step, false);
  else if (isTag(control, 'input') && /range|number/.test(control.type)) {
    changing(control, () => {
      if (control.step !== 'any') control.stepUp(step);
      else control.valueAsNumber += (step * (Number(control.max || 100) - Number(control.min))) / 100;
    });
  } else if (isTextField(control) || closestInFlatTree(control, HAS_CURSOR)) return false;
  else control.scrollBy(x * SCROLL_STEP, y * SCROLL_STEP);
  return true;
}

function stepSelect(select: HTMLSelectElement, step: number, wrap: boolean): void {
  const options = [...select.options].filter(
    (option) => option.selected || !option.matches(':disabled, [hidden]'),
  );
  const index = options.findIndex(({ selected }) => selected) + step;
  const next = wrap ? options[index % options.length] : options[index];
  if (next) changing(select, () => (next.selected = true));
}

function changing(control: HTMLInputElement | HTMLSelectElement, change: () => void): void {
  const before = control.value;
  change();
  if (control.value === before) return;
  control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  control.dispatchEvent(new Event('change', { bubbles: true }));
}

/** What Action does to an ordinary item. */
export function activate(item: HTMLElement): void {
  // A gamepad cannot work the browser's own list.
  if (isTag(item, 'select')) stepSelect(item, 1, true);
  const showsPicker = item.shadowRoot && 'showPicker' in item;
  (showsPicker ? item : (deepActiveElement() ?? item)).click();
  if (showsPicker) (item as HTMLSelectElement).showPicker();
}

/** Keys that the kit sent to a control, which must not come back as requests. */
export const emulatedKeys = new WeakSet<Event>();

function emulated(event: KeyboardEvent): KeyboardEvent {
  emulatedKeys.add(event);
  return event;
}
