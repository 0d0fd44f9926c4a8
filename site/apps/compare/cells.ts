import type { Pane } from 'enamel-ui';
import { make } from '../mount.js';

export type CellKind =
  | 'text'
  | 'number'
  | 'slider'
  | 'numberInput'
  | 'knob'
  | 'progress'
  | 'meter'
  | 'checkbox'
  | 'button'
  | 'field';
export type FrameKind = 'scroller' | 'folder' | 'dock' | 'tabs' | 'canvas';

/** An element, and a function that makes it show a number from 0 to 100. */
type Cell = [HTMLElement, ((value: number) => unknown)?];

/** What goes around a grid. `another` makes a second grid like it. */
type Frame = (grid: HTMLElement, another: () => HTMLElement) => HTMLElement;

export interface Side extends Record<CellKind, (number: number) => Cell>, Record<FrameKind, Frame> {
  grid: 'div' | 'ui-stage';
  showTab(tabs: HTMLElement, index: number): void;
}

const textIn = (element: Element): Text => element.firstChild as Text;

/** A window onto a wrapper that is moved by a transform, as in a node editor. */
const canvas: Frame = (grid) => make('div', { className: 'view canvas' }, make('div', {}, grid));

/** Each side makes the same cells and frames. */
export const sides: Record<'native' | 'enamel', Side> = {
  native: {
    grid: 'div',
    text(i) {
      const element = make('div', {}, `Row ${i}`);
      return [element, (value) => (textIn(element).data = `Row ${value}`)];
    },
    number() {
      const element = make('div', {}, '50');
      return [element, (value) => (textIn(element).data = (value * 1.25).toFixed(2))];
    },
    slider(i) {
      const [input, readout] = [make('input', { type: 'range' }), new Text('50')];
      const element = make('label', {}, make('span', {}, `Ch ${i}`), input, make('span', {}, readout));
      return [element, (value) => (input.value = readout.data = String(value))];
    },
    numberInput() {
      const element = make('input', { type: 'number', step: 'any', value: '50' });
      return [element, (value) => (element.value = String(value * 1.25))];
    },
    /** HTML has no knob. */
    knob: (i) => sides.native.numberInput(i),
    progress() {
      const element = make('progress', { max: 100, value: 50 });
      return [element, (value) => (element.value = value)];
    },
    meter() {
      const element = make('meter', { max: 100, low: 60, high: 85, value: 50 });
      return [element, (value) => (element.value = value)];
    },
    checkbox(i) {
      const input = make('input', { type: 'checkbox' });
      return [make('label', {}, input, `On ${i}`), (value) => (input.checked = value % 2 === 1)];
    },
    button: (i) => [make('button', {}, `Go ${i}`)],
    field: (i) => [make('input', { value: `Name ${i}` })],

    scroller: (grid) => make('div', { className: 'view' }, grid),
    folder: (grid) => make('details', {}, make('summary', {}, 'Folder'), grid),
    dock(grid) {
      const pane = make('div', { style: 'width:78%' }, grid);
      const handle = make('div', { style: 'width:6px;background:#888' });
      handle.onpointerdown = ({ pointerId }) => handle.setPointerCapture(pointerId);
      handle.onpointermove = ({ buttons, x }) => buttons && (pane.style.width = `${x - 3}px`);
      handle.role = 'separator';
      return make('div', { className: 'view split' }, pane, handle, make('div', {}, 'Other'));
    },
    tabs: (grid, another) =>
      make('div', { className: 'view' }, make('div', {}, grid), make('div', { hidden: true }, another())),
    showTab(tabs, index) {
      [...tabs.children].forEach((tab, i) => tab.toggleAttribute('hidden', i !== index));
    },
    canvas,
  },

  enamel: {
    grid: 'ui-stage',
    text(i) {
      const element = make('ui-text', {}, `Row ${i}`);
      return [element, (value) => (textIn(element).data = `Row ${value}`)];
    },
    number() {
      const element = make('ui-number', { value: 50, options: { minimumFractionDigits: 2 } });
      return [element, (value) => (element.value = value * 1.25)];
    },
    slider(i) {
      const element = make('ui-slider', { label: `Ch ${i}` });
      return [element, (value) => (element.value = value)];
    },
    numberInput() {
      const element = make('ui-number-input', { value: 50 });
      return [element, (value) => (element.value = value * 1.25)];
    },
    knob() {
      const element = make('ui-knob', { max: 125, step: 0.25 });
      return [element, (value) => (element.value = value * 1.25)];
    },
    progress() {
      const element = make('ui-progress', { max: 100, value: 50 });
      return [element, (value) => (element.value = value)];
    },
    meter() {
      const element = make('ui-meter', { max: 100, low: 60, high: 85, value: 50 });
      return [element, (value) => (element.value = value)];
    },
    checkbox(i) {
      const element = make('ui-checkbox', {}, `On ${i}`);
      return [element, (value) => (element.checked = value % 2 === 1)];
    },
    button: (i) => [make('ui-button', {}, `Go ${i}`)],
    field: (i) => [make('ui-text-input', { value: `Name ${i}` })],

    scroller: (grid) => make('ui-scroll', { className: 'view' }, grid),
    folder: (grid) => make('ui-folder', { label: 'Folder' }, grid),
    dock(grid) {
      const group = (size: number, name: string, content: Node | string): HTMLElement =>
        make('ui-pane-group', { size }, make('ui-pane', { name, label: name }, content));
      const split = make('ui-split', {}, group(0.8, 'Grid', grid), group(0.2, 'Other', 'Other'));
      return make('ui-dock', { className: 'view' }, split);
    },
    tabs(grid, another) {
      const panes = [grid, another()].map((each, i) => make('ui-pane', { label: `Tab ${i + 1}` }, each));
      return make('ui-pane-group', { className: 'view' }, ...panes);
    },
    showTab: (tabs, index) => (tabs.children[index] as Pane).show(),
    canvas,
  },
};
