import type { Folder } from 'enamel-ui';
import { make } from '../mount.js';
import { type CellKind, type FrameKind, type Side, sides } from './cells.js';

export interface Scene {
  side: Side;
  grid: HTMLElement;
  /** The outermost element. */
  frame: HTMLElement;
  setters: ((value: number) => unknown)[];
}

/** A work with neither `step` nor `byHand` is the mounting of its grid. */
export interface Work {
  title: string;
  cells: CellKind[];
  count?: number;
  frame?: FrameKind;
  /** Each cell is in a `div`. */
  wrapped?: boolean;
  /** The grid has one column. */
  column?: boolean;
  /** The cells are in no grid and no stage. */
  loose?: boolean;
  /** It repaints most cells. */
  most?: boolean;
  /** It takes a pointer or a keyboard. */
  byHand?: boolean;
  step?(scene: Scene, tick: number): unknown;
}

const MIXED: CellKind[] = ['text', 'slider', 'checkbox', 'button', 'field'];

function setEvery({ setters }: Scene, tick: number): void {
  for (let i = 0; i < setters.length; i++) setters[i]((i * 7 + tick * 3) % 101);
}

function flipEvery({ setters }: Scene, tick: number): void {
  for (let i = 0; i < setters.length; i++) setters[i](i + tick);
}

function appendOrRemove({ grid, side }: Scene, tick: number): void {
  if (tick % 2) grid.append(side.slider(0)[0]);
  else grid.lastElementChild!.remove();
}

function resize({ grid }: Scene, tick: number): void {
  grid.style.width = `calc(min(100%, 1900px) - ${10 * (1 - (tick % 2))}px)`;
}

/** Counts from `most` down to 0 and up again. */
const swing = (tick: number, most: number): number => Math.abs((tick % (2 * most)) - most);

const mixed = (work: Omit<Work, 'cells'>): Work => ({ cells: MIXED, ...work });

/** What users do all day, one step a frame. The benchmark times these same works. */
export const works: Record<string, Work> = {
  sliders: { title: 'Set every slider', cells: ['slider'], step: setEvery, most: true },
  'number-inputs': { title: 'Set every number input', cells: ['numberInput'], step: setEvery, most: true },
  knobs: { title: 'Set every knob, against number inputs', cells: ['knob'], step: setEvery, most: true },
  numbers: { title: 'Set every number', cells: ['number'], step: setEvery, most: true },
  progress: { title: 'Set every progress bar', cells: ['progress'], step: setEvery, most: true },
  meters: { title: 'Set every meter', cells: ['meter'], step: setEvery, most: true },
  checks: { title: 'Flip every check box', cells: ['checkbox'], step: flipEvery, most: true },
  texts: { title: "Set every text node's data", cells: ['text'], step: setEvery, most: true },
  append: mixed({ title: 'Append one slider, then remove it', step: appendOrRemove }),
  'append-many': mixed({
    title: 'Append and remove among 10,000',
    count: 10_000,
    step: appendOrRemove,
  }),
  class: mixed({
    title: "Toggle a class that sets one slider's accent",
    step: ({ grid }) => grid.children[1].classList.toggle('lit'),
  }),
  hide: mixed({
    title: 'Hide and show the last cell',
    step: ({ grid }) => grid.lastElementChild!.toggleAttribute('hidden'),
  }),
  outside: mixed({
    title: 'Change text outside the stage',
    step: (_, tick) => (document.getElementById('outside')!.firstChild!.nodeValue = `Outside ${tick}`),
  }),
  pointer: mixed({
    title: 'Move the pointer along a row',
    byHand: true,
  }),
  type: mixed({
    title: 'Type in one field',
    byHand: true,
  }),
  width: mixed({
    title: "Change the grid's width by 10 px",
    step: resize,
    most: true,
  }),
  accent: mixed({
    title: "Change the grid's accent",
    step({ grid }, tick) {
      for (const name of ['--ui-accent', 'accent-color'])
        grid.style.setProperty(name, `hsl(${tick * 37} 70% 40%)`);
    },
    most: true,
  }),
  color: mixed({
    title: "Change the grid's text colour",
    step: ({ grid }, tick) => (grid.style.color = `hsl(${tick * 37} 70% 30%)`),
    most: true,
  }),
  'wrapped-append': mixed({
    title: 'Append and remove, each cell in a div',
    wrapped: true,
    step: appendOrRemove,
  }),
  'wrapped-width': mixed({
    title: 'Change the width, each cell in a div',
    wrapped: true,
    step: resize,
    most: true,
  }),
  loose: { title: 'Set 40 sliders with no stage', cells: ['slider'], count: 40, loose: true, step: setEvery },
  splitter: mixed({
    title: "Drag a dock's splitter",
    frame: 'dock',
    byHand: true,
    most: true,
  }),
  folder: mixed({
    title: 'Open and close a folder',
    frame: 'folder',
    step: ({ frame }) => ((frame as Folder).open = !(frame as Folder).open),
    most: true,
  }),
  scroll: mixed({
    title: 'Scroll 50 px among 5,000',
    frame: 'scroller',
    count: 5000,
    step: ({ frame }, tick) => (frame.scrollTop = 50 * swing(tick, 70)),
    most: true,
  }),
  tabs: mixed({
    title: 'Switch between two tabs',
    frame: 'tabs',
    step: ({ side, frame }, tick) => side.showTab(frame, tick % 2),
    most: true,
  }),
  pan: mixed({
    title: 'Pan by fractions of a pixel',
    frame: 'canvas',
    step: ({ grid }, tick) =>
      (grid.parentElement!.style.translate = `${-7.3 * swing(tick, 40)}px ${-3.1 * swing(tick, 40)}px`),
    most: true,
  }),
  zoom: mixed({
    title: 'Zoom',
    frame: 'canvas',
    step: ({ grid }, tick) => (grid.parentElement!.style.scale = `${0.7 + 0.02 * swing(tick, 40)}`),
    most: true,
  }),
  'mount-column': mixed({
    title: 'Mount 5,000 in one column, in a scroller',
    frame: 'scroller',
    count: 5000,
    column: true,
    most: true,
  }),
  'mount-sliders': { title: 'Mount sliders', cells: ['slider'], most: true },
  mount: mixed({ title: 'Mount the mixed grid', most: true }),
};

export function buildScene(
  sideName: keyof typeof sides,
  { cells, count = 1000, loose, column, frame, wrapped }: Work,
): Scene {
  const side = sides[sideName];
  const setters: Scene['setters'] = [];
  /** The cells are numbered from `first`, so that two grids look different. */
  function buildGrid(first: number): HTMLElement {
    const className = column ? 'grid column' : 'grid';
    const grid = loose ? make('div', { className: 'loose' }) : make(side.grid, { className });
    for (let i = 0; i < count; i++) {
      const [element, set] = side[cells[i % cells.length]](first + i);
      grid.append(wrapped ? make('div', { className: 'cell' }, element) : element);
      if (set) setters.push(set);
    }
    return grid;
  }
  const grid = buildGrid(1);
  return { side, grid, setters, frame: frame ? side[frame](grid, () => buildGrid(count + 1)) : grid };
}
