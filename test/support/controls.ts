import { user } from './driver.js';
import { at } from './fixture.js';

const OPTIONS = '<ui-option value="a">Ant</ui-option><ui-option value="b">Bee</ui-option>';
const RADIOS = '<ui-radio value="a">Ant</ui-radio><ui-radio value="b">Bee</ui-radio>';

const toggle = (tag, role) => ({
  tag,
  role,
  property: 'checked',
  initial: { attributes: '', value: false, entry: null },
  changed: { value: true, entry: 'on' },
  empty: '',
  keys: ['Space'],
  point: (control) => user.click(at(control)),
  entersSubmit: true,
});

/** Every form control: how it starts, and how a user takes it to another value by keys and by pointer. */
export const CONTROLS = {
  slider: {
    tag: 'ui-slider',
    role: 'slider',
    initial: { attributes: 'value="30" step="10"', value: 30, entry: '30' },
    changed: { value: 100, entry: '100' },
    keys: ['End'],
    point: (control) => user.click(at(control, 1, 0.5, -0.5)),
    entersSubmit: true,
  },
  checkbox: toggle('ui-checkbox', 'checkbox'),
  switch: toggle('ui-switch', 'switch'),
  'radio group': {
    tag: 'ui-radio-group',
    role: 'radiogroup',
    content: RADIOS,
    initial: { attributes: 'value="a"', value: 'a', entry: 'a' },
    changed: { value: 'b', entry: 'b' },
    empty: '',
    keys: ['ArrowDown'],
    point: (control) => user.click(at(control.lastElementChild)),
    entersSubmit: true,
  },
  'text input': {
    tag: 'ui-text-input',
    role: 'textbox',
    initial: { attributes: 'value="a"', value: 'a', entry: 'a' },
    changed: { value: 'ab', entry: 'ab' },
    empty: '',
    keys: ['End', 'b', 'Tab'],
    point: (control) => user.click(at(control, 0.9)).then(() => user.press('b', 'Tab')),
    entersSubmit: true,
  },
  'text area': {
    tag: 'ui-text-input',
    role: 'textbox',
    initial: { attributes: 'multiline value="a"', value: 'a', entry: 'a' },
    changed: { value: 'ab', entry: 'ab' },
    empty: 'multiline',
    keys: ['End', 'b', 'Tab'],
    point: (control) => user.click(at(control, 0.8)).then(() => user.press('b', 'Tab')),
    entersSubmit: false,
  },
  select: {
    tag: 'ui-select',
    role: 'combobox',
    content: OPTIONS,
    initial: { attributes: '', value: 'a', entry: 'a' },
    changed: { value: 'b', entry: 'b' },
    empty: 'placeholder="Pick"',
    keys: ['Enter', 'End', 'Enter'],
    point: (control) => user.click(at(control)).then(() => user.click(at(control, 0.5, 1, 0, 50))),
    entersSubmit: false,
  },
  'colour picker': {
    tag: 'ui-color',
    role: 'textbox',
    initial: { attributes: 'value="red"', value: '#ff0000', entry: '#ff0000' },
    changed: { value: '#0000ff', entry: '#0000ff' },
    empty: '',
    keys: ['Control+a', ...'blue', 'Tab'],
    point: (control) => user.click(at(control, 0.7)).then(() => user.press('Control+a', ...'blue', 'Tab')),
    entersSubmit: true,
  },
};

export function markupOf({ tag, content = '', initial }, extra = '', attributes = initial.attributes) {
  return `<${tag} id="control" name="field" ${attributes} ${extra}>${content}</${tag}>`;
}
