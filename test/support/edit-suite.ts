import { expect } from 'chai';
import { commitEdits, undoHistory } from '../../components/index.js';
import { deepActiveElement } from '../../core/base/flat-tree.js';
import { user } from './driver.js';
import { at, recordEvents } from './fixture.js';
import { untilAtRest } from './rest.js';

const inside = (control, selector) => control.shadowRoot.querySelector(selector);
const OPTIONS = ['a', 'b', 'c'];

/** Opens the control's text field, if it has none open, and replaces the text. */
const typing = (text) => async (control) => {
  if (!control.matches(':focus-within')) control.focus();
  // In a table's cell, F2 in an open field ends the edit.
  if (!deepActiveElement().matches('input, textarea')) await user.press('F2');
  await user.press('Control+a');
  await user.type(text);
};
const dragging = (from, to) => async (control) => {
  await user.down(at(control, ...from));
  await user.move(at(control, ...to), 2);
};
const pressing =
  (...keys) =>
  async (control) => {
    if (!control.matches(':focus-within')) control.focus();
    await user.press(...keys);
  };

/**
 * Each control, with a first value, another for script to set, and its ways to begin an edit. `typed` is the value that its
 * text stands for. `options` are those of `ui.inspect`.
 */
export const CONTROLS = [
  {
    tag: 'slider',
    first: 20,
    other: 40,
    drag: dragging([0.6, 0.5], [0.8, 0.5]),
    type: typing('70'),
    typed: 70,
  },
  {
    tag: 'knob',
    first: 20,
    other: 40,
    drag: dragging([0.6, 0.4], [0.9, 0.1]),
    type: typing('70'),
    typed: 70,
  },
  {
    tag: 'number-input',
    method: 'numberInput',
    first: 20,
    other: 40,
    drag: dragging([0.6, 0.5], [0.8, 0.5]),
    type: typing('70'),
    typed: 70,
  },
  {
    tag: 'vector',
    first: [1, 2],
    other: [3, 2],
    drag: dragging([0.4, 0.5], [0.6, 0.5]),
    type: typing('7'),
    typed: [7, 2],
  },
  {
    tag: 'range',
    first: [10, 30],
    other: [20, 30],
    drag: dragging([0.7, 0.5], [0.9, 0.5]),
    type: typing('5'),
    typed: [5, 30],
  },
  {
    tag: 'pad',
    first: [0, 0],
    other: [-1, 0],
    drag: dragging([0.6, 0.6], [0.8, 0.8]),
    type: typing('0.5'),
    typed: [0.5, 0],
  },
  {
    tag: 'curve',
    first: [
      [0, 0],
      [1, 1],
    ],
    other: [
      [0, 0.2],
      [1, 1],
    ],
    drag: dragging([0.6, 0.8], [0.7, 0.85]),
    type: typing('0.5'),
    typed: [
      [0, 0.5],
      [1, 1],
    ],
  },
  {
    tag: 'color',
    first: '#336699',
    other: '#00ff00',
    async drag(control) {
      control.showPicker();
      await untilAtRest();
      await dragging([0.3, 0.3], [0.8, 0.2])(inside(control, '.pad-area'));
    },
    type: typing('red'),
    typed: '#ff0000',
  },
  {
    tag: 'text-input',
    method: 'textInput',
    first: 'old',
    other: 'other',
    type: typing('new'),
    typed: 'new',
    isLive: true,
  },
  { tag: 'checkbox', property: 'checked', first: false, pick: pressing('Space'), picked: true },
  { tag: 'switch', property: 'checked', first: false, pick: pressing('Space'), picked: true },
  {
    tag: 'radio-group',
    method: 'radio',
    item: 'ui-radio',
    first: 'a',
    pick: pressing('ArrowDown'),
    picked: 'b',
  },
  {
    tag: 'select',
    item: 'ui-option',
    property: 'values',
    options: { multiple: true },
    first: ['a'],
    async pick(control) {
      control.showPicker();
      await user.press('End', 'Space');
      if (control.getRootNode() === document) await user.press('Escape');
      else await user.press('F4');
    },
    picked: ['a', 'c'],
  },
].map((spec) => ({
  property: 'value',
  ...spec,
  options: { control: spec.method ?? spec.tag, ...(spec.item && { choices: OPTIONS }), ...spec.options },
}));

/** The control on its own, with its first value as that to which a form resets. */
export function createControl({ tag, item, first, options }) {
  const control = Object.assign(document.createElement(`ui-${tag}`), options.multiple && { multiple: true });
  if (item) control.innerHTML = OPTIONS.map((option) => `<${item}>${option}</${item}>`).join('');
  if (first !== false) control.setAttribute('value', [first].flat(2).join(' '));
  return control;
}

/** A form around `markup`, and after it a target for Tab and a canvas that keeps focus where it is. */
export const scene = (
  markup,
) => `<form id="form" onsubmit="return false" style="padding:20px;width:340px">${markup}</form><input id="next">
  <canvas id="canvas" width="100" height="40" style="position:absolute;left:600px;top:0" onpointerdown="event.preventDefault()"></canvas>`;

/**
 * The table of `site/docs/edits.md`: what each interruption does to a drag and to typed text. With `goes on`, the test
 * then ends the edit as a user would.
 */
const INTERRUPTIONS = {
  Escape: ['reverts', 'reverts', () => user.press('Escape')],
  Enter: ['goes on', 'commits', () => user.press('Enter')],
  Tab: ['goes on', 'commits', () => user.press('Tab')],
  'a press elsewhere': [null, 'commits', ({ canvas }) => user.click(at(canvas))],
  'a shortcut': ['goes on', 'commits', pressShortcut],
  'commitEdits()': ['goes on', 'commits', () => expect(commitEdits()).to.equal(true)],
  'a value from script': ['goes on', 'goes on', (place, { other }) => other && place.setValue(other)],
  'new data': ['goes on', 'goes on', (place) => place.replaceData()],
  'being disabled': ['reverts', 'commits', ({ host }) => (host.disabled = true)],
  'being hidden': ['commits', 'commits', ({ host }) => (host.style.visibility = 'hidden')],
  'being removed': ['reverts', 'commits', ({ host }) => host.remove()],
  "a form's reset": ['reverts', 'reverts', ({ form }) => form.reset()],
  'a cancelled pointer': ['reverts', null, (place) => place.cancelPointer()],
};

async function pressShortcut(place) {
  const onKey = (event) => {
    if (event.key !== 's') return;
    event.preventDefault();
    place.seenByShortcut = structuredClone(place.stored());
  };
  document.addEventListener('keydown', onKey);
  await user.press('Control+s');
  document.removeEventListener('keydown', onKey);
}

/**
 * Runs each interruption against each control. `show(spec)` puts the control in its place, and gives `control`, the `host`
 * to disable, hide or remove, `stored()`, `setValue()` and `replaceData()`. `differs` may replace an expected outcome.
 */
export function describeInterruptions(where, show, differs = () => undefined) {
  for (const spec of CONTROLS) {
    describe(`a ui-${spec.tag} ${where}`, () => {
      for (const way of ['drag', 'type', 'pick'].filter((each) => spec[each])) {
        for (const [name, [ofDrag, ofTyping, interrupt]] of Object.entries(INTERRUPTIONS)) {
          const usual = way === 'drag' ? ofDrag : ofTyping;
          const outcome = usual && (differs(spec, way, name, usual) ?? usual);
          if (outcome && outcome !== 'does not apply')
            it(`${way}, ${name}: ${outcome}`, () => run(spec, show, way, outcome, interrupt));
        }
      }
    });
  }
}

async function run(spec, show, way, outcome, interrupt) {
  const place = await show(spec, way);
  const { control, host, form } = place;
  const edits = undoHistory(form);
  const shown = () => structuredClone(control[spec.property]);
  const log = recordEvents(control, ['input', 'change', 'ui-revert']);
  control.addEventListener('pointerdown', (press) => {
    const [target] = press.composedPath();
    place.cancelPointer = () =>
      target.dispatchEvent(new PointerEvent('pointercancel', { pointerId: press.pointerId }));
  });

  let entered;
  try {
    await spec[way](control);
    entered = way === 'type' ? spec.typed : shown();
    expect(entered)
      .to.eql(spec.picked ?? entered)
      .and.not.eql(spec.first);
    await interrupt(place, spec);
    await untilAtRest();
    if (way === 'drag' && outcome === 'goes on') {
      expect(log.join()).to.not.match(/change|revert/);
      entered = shown();
    }
  } finally {
    if (way === 'drag') await user.up();
  }
  if (outcome === 'goes on' || (way === 'drag' && outcome !== 'reverts')) commitEdits();
  await untilAtRest();

  const expected = { reverts: spec.first, 'script wins': spec.other }[outcome] ?? entered;
  expect(place.stored(), 'what is stored').to.eql(expected);
  if ('seenByShortcut' in place && way !== 'drag') expect(place.seenByShortcut).to.eql(expected);
  if (place.showsStored?.() ?? true) expect(shown(), 'what is shown').to.eql(expected);
  place.check?.();
  if (outcome !== 'script wins')
    expect(log.map((line) => line[0]).join(''), log.join()).to.match(/^(i+[cu])*$/);
  if (host.isConnected && outcome !== 'script wins') {
    expect([edits.undo(), edits.canUndo], 'one step of undo').to.eql([outcome !== 'reverts', false]);
    expect(place.stored(), 'after undo').to.eql(place.beforeEdit ?? spec.first);
  }
  edits.dispose();
}
