import { warnOnce } from '../base/report.js';
import { isSame } from '../base/same.js';
import { editOf } from '../input/open-edits.js';
import { isTruthy, keepBound } from './bound-attribute.js';
import { type Bound, formResets } from './form-reset.js';
import { asText, type StoreValue, storeValues } from './values.js';

type Control = HTMLInputElement & { open: boolean };

/** How one kind of control holds a value. */
interface Access {
  /** `stored` is what the store has now. */
  read(stored: StoreValue | undefined): StoreValue | undefined;
  write(value: StoreValue): void;
}

function accessFor(control: Control): Access | null {
  const { localName, type } = control;
  if (/^(ui-)?dialog$|^details$|^ui-(folder|inspector)$/.test(localName))
    return { read: () => control.open, write: (value) => (control.open = isTruthy(value)) };
  if (type === 'radio')
    return {
      read: (stored) => (control.checked ? like(stored, control.value) : stored),
      write: (value) => (control.checked = asText(value) === control.value),
    };
  if (type === 'checkbox' || /^ui-(checkbox|switch)$/.test(localName)) {
    // Bound to a list, a box stands for its own value in it.
    const isOwn = (item: StoreValue): boolean => asText(item) === control.value;
    const inList = (list: readonly StoreValue[]): StoreValue =>
      list.some(isOwn) === control.checked
        ? list
        : control.checked
          ? [...list, like(list[0], control.value)]
          : list.filter((item) => !isOwn(item));
    return {
      read: (stored) => (Array.isArray(stored) ? inList(stored) : control.checked),
      write: (value) => (control.checked = Array.isArray(value) ? value.some(isOwn) : isTruthy(value)),
    };
  }
  if (type === 'select-multiple')
    return {
      read: (stored) => chosenIn(control).map((value) => like([stored].flat()[0] as StoreValue, value)),
      write: (value) => choose(control, (Array.isArray(value) ? value : [value]).map(asText)),
    };
  if (!('value' in control)) return null;
  if (Array.isArray(control.value))
    return { read: () => control.value, write: (value) => Reflect.set(control, 'value', value) };
  const numeric = type === 'range' || type === 'number';
  return {
    // A bar with no value is indeterminate, which is not zero.
    read: (stored) =>
      Reflect.get(control, 'position') === -1 ? stored : like(stored ?? (numeric ? 0 : ''), control.value),
    // Typing "1." must not come back as "1".
    write(value) {
      if (like(value, control.value) !== value || Reflect.get(control, 'position') === -1)
        control.value = asText(value);
    },
  };
}

function chosenIn(select: Element): string[] {
  if ('values' in select) return select.values as string[];
  return [...(select as HTMLSelectElement).selectedOptions].map(({ value }) => value);
}

function choose(select: Element, values: string[]): void {
  if ('values' in select) return void (select.values = values);
  // Writing back what the user picked must not select another option that has the same value.
  if (isSame(chosenIn(select), values)) return;
  const wanted = new Set(values);
  for (const option of (select as HTMLSelectElement).options) option.selected = wanted.has(option.value);
}

/** Text becomes a number if the store has a number there. */
function like(stored: StoreValue | undefined, value: string | number): StoreValue {
  return typeof stored === 'number' && String(value ?? '').trim() !== '' && Number.isFinite(Number(value))
    ? Number(value)
    : value;
}

/** Binds a control to a key both ways. A key that has no value gets the control's. */
export function bindModel(element: HTMLElement, key: string): (() => void) | undefined {
  const isOurs = element.localName.startsWith('ui-');
  if (!key || !(isOurs || element.matches('input, select, textarea, progress, meter, details, dialog')))
    return;
  const control = element as Control;
  const access = accessFor(control);
  if (!access) return void warnOnce(`<${element.localName} model="${key}">: it has no value to bind.`);

  const values = storeValues();
  const binding = new AbortController();
  const { signal } = binding;
  const send = (): void => {
    const value = access.read(values.get(key));
    if (value !== null) values.set(key, value);
    values.touch(key);
  };
  const receive = (value: StoreValue | undefined): void => void (value === undefined || access.write(value));
  // The value of these is their attribute, which a morph may set back.
  const stopKeeping = element.matches('ui-progress, ui-meter, ui-number, progress, meter')
    ? keepBound(element, 'value', () => receive(values.get(key)))
    : undefined;
  if (values.get(key) === undefined) send();
  else receive(values.get(key));

  const bound: Bound = { key, signal, send, receive };
  // A form reset reverts a drag. The `input` event of that revert must not replace the reset value in the store.
  const onEdit = (event: Event): unknown =>
    event.target !== element || (editOf(element)?.reverting && formResets().isOvertaken(bound)) || send();
  for (const type of ['input', 'change']) element.addEventListener(type, onEdit, { signal });
  control.form?.addEventListener('reset', (event) => formResets().follow(bound, event), { signal });
  const opening = new MutationObserver(send);
  opening.observe(element, { attributeFilter: ['open'] });
  const unsubscribe = values.subscribe(key, (value) => formResets().isOvertaken(bound) || receive(value));
  return () => {
    binding.abort();
    opening.disconnect();
    stopKeeping?.();
    unsubscribe();
  };
}
