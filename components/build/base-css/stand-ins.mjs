// Until the script runs, a tag has no shadow root. These rules take the room of the boxes that will be in it.
import postcss from 'postcss';
import { declared, declaredList } from './widget-rules.mjs';

const MAX_ROWS = 30;
const ABSENT = { display: 'none!important' };
const UNSEEN = { visibility: 'hidden' };
/** What decides the width of a label, besides the font of its control. */
const SETTING = 'letter-spacing word-spacing text-indent text-transform text-rendering'.split(' ');
const LINE = { 'line-height': declaredList('ui-button', 'slot', 'font')[2] };
/** A label shows once the control is painted around it. */
const NO_INK = { '-webkit-text-fill-color': 'transparent' };

/** Room as a border, so that the page's own padding still adds to it. WebKit drops a logical shorthand that has `var()`. */
function room(block, inline) {
  const sides = Object.entries({ block, inline }).flatMap(([axis, widths]) => {
    const [start, end = start] = postcss.list.space(widths);
    return Object.entries({ start, end }).map(([side, width]) => [`border-${axis}-${side}-width`, width]);
  });
  return { border: 'solid transparent', ...Object.fromEntries(sides) };
}

const copied = (tag, selector, properties) =>
  Object.fromEntries(properties.map((name) => [name, declared(tag, selector, name)]));

function button() {
  const slot = (property) => declared('ui-button', 'slot', property);
  const [, padding] = declaredList('ui-button', 'slot', 'padding');
  const withIcon = declared('ui-button', ":host([icon]:not([icon=''])) slot", 'padding-inline-start');
  const side = {
    content: "''",
    display: 'inline-block',
    flex: 'none',
    width: `calc(${padding} - ${slot('gap')})`,
    height: slot('min-height'),
    'vertical-align': 'top',
  };
  const row = copied('ui-button', 'slot', [
    ...SETTING,
    'gap',
    'align-items',
    'justify-content',
    'white-space',
  ]);
  return {
    '': { display: 'inline-flex', ...row, ...LINE, ...NO_INK },
    ':empty': { gap: `calc(${slot('gap')} * 2)` },
    '[icon]:not(:empty)::before': { width: `calc(${withIcon} - ${slot('gap')})` },
    '[icon]:empty': { gap: '0', 'min-width': slot('min-height') },
    '::before': side,
    '::after': side,
  };
}

/** A row of text that can wrap. */
function labelled(tag, slot) {
  const height = declared(tag, slot, 'min-height');
  return {
    '': {
      ...room('0', declared(tag, slot, 'padding-inline')),
      ...copied(tag, slot, SETTING),
      ...LINE,
      ...NO_INK,
    },
    '::before': { content: "''", float: 'left', height },
  };
}

function menuItem() {
  const slot = 'slot:not([name])';
  const own = (property) => declared('ui-menu-item', slot, property);
  const rules = labelled('ui-menu-item', slot);
  const gap = `calc(${own('gap')} + ${declared('ui-menu-item', `${slot}::after`, 'margin-inline-start')})`;
  return {
    ...rules,
    '': { ...rules[''], display: 'flow-root', 'white-space': own('white-space') },
    '::after': { content: 'attr(shortcut)', 'margin-inline-start': gap },
  };
}

function folder() {
  const slot = (property) => declared('ui-folder', 'slot', property);
  const header = declared('ui-folder', '.header', 'height');
  const [top, bottom] = declaredList('ui-folder', 'slot', 'padding-block');
  return {
    '': { 'box-sizing': 'border-box', 'min-width': declared('ui-folder', '.header', 'min-width') },
    ':not([open])': { ...room(`${header} 0`, '0'), 'content-visibility': 'hidden' },
    '[open]': {
      ...room(`calc(${header} + ${top}) ${bottom}`, `${slot('padding-inline-start')} 0`),
      ...copied('ui-folder', 'slot', ['display', 'grid-template-columns', 'gap']),
    },
  };
}

function inspector() {
  const host = (property) => declared('ui-inspector', ':host', property);
  const [top, bottom] = declaredList('ui-inspector', 'ui-scroll', 'padding-block');
  const side = declared('ui-inspector', 'ui-scroll', 'padding-inline-start');
  const forRows = ['--_ui-row-font', '--_ui-row-height', '--_ui-indent', '--_ui-absent'];
  return {
    '': Object.fromEntries(forRows.map((name) => [name, host(name)])),
    ':not([open])': { ...room('var(--_ui-title) 0', '0'), 'content-visibility': 'hidden' },
    '[open]': {
      ...room(`calc(var(--_ui-title) + ${top}) ${bottom}`, side),
      ...copied('ui-inspector', 'slot', ['display', 'grid-template-columns', 'gap']),
      'align-content': 'start',
    },
    ' > *': {
      '--_ui-flush': '0px',
      '--ui-font-size': 'var(--_ui-row-font)',
      '--ui-row-height': 'var(--_ui-row-height)',
    },
  };
}

function radio() {
  const joined = "ui-radio-group[appearance='buttons' i] > *";
  const padding = declared('ui-radio', ':host(:state(ui-segment)) slot', 'padding-inline');
  return { ...labelled('ui-radio', 'slot'), [`:is(${joined})`]: { ...room('0', padding), flex: '1 1 auto' } };
}

function radioGroup() {
  const row = "[appearance='buttons' i]:not([orientation='vertical' i])";
  const label = "[label]:not([label=''])";
  const height = declared('ui-radio-group', `:host(${label})::before`, 'height');
  return {
    [row]: { 'flex-flow': 'row' },
    [row + label]: room(`var(--_ui-flush, ${height}) 0`, '0'),
    [`${row}${label}::before`]: { display: 'none' },
  };
}

function paneGroup() {
  const slot = (property) => declared('ui-pane-group', ':host(:not(:state(ui-docked))) slot.box', property);
  return {
    ' > ui-pane': { flex: slot('flex'), margin: slot('margin') },
    ':has(> [selected]) > ui-pane:not([selected])': ABSENT,
    ':not(:has(> [selected])) > ui-pane:not(:first-of-type)': ABSENT,
  };
}

function textInput() {
  const rows = Array.from({ length: MAX_ROWS }, (_, i) => [`[rows='${i + 1}']`, { '--_ui-rows': i + 1 }]);
  return { '[multiline]': { '--_ui-rows': 3 }, ...Object.fromEntries(rows) };
}

function bar(tag) {
  const padding = declared(tag, '.row', 'padding');
  return {
    '': { ...copied(tag, '.row', ['display', 'gap', 'align-items', 'overflow']), ...room(padding, padding) },
    ' > ui-separator': copied(tag, '.row ::slotted(ui-separator)', ['width', 'height', 'margin-block']),
  };
}

function menuBar() {
  const inBar = declared('ui-menu-item', ':host(:state(ui-in-bar)) slot:not([name])', 'padding-inline');
  const item = ':is(ui-menu-bar > *)';
  return {
    bar: bar('ui-menu-bar'),
    item: { [item]: room('0', inBar), [`${item}::after`]: { display: 'none' } },
  };
}

function toast() {
  const slot = (property) => declared('ui-toast', 'slot:not([name])', property);
  const [start, end] = declaredList('ui-toast', 'slot:not([name])', 'padding-inline');
  return {
    '': {
      ...copied('ui-toast', 'slot:not([name])', ['font']),
      ...room(
        `calc(${slot('padding-block')} + ${declared('ui-toast', 'ui-scroll', 'margin-block')})`,
        `${start} calc(${end} + ${declared('ui-toast', '.close', 'width')} + 8px)`,
      ),
      ...NO_INK,
      'justify-content': 'space-between',
    },
    ' > [slot]': { 'margin-block': '-1em' },
  };
}

const menuPadding = declared('ui-menu', 'ui-scroll', 'padding-block');

/** By tag, and then by what follows the tag in the selector. What CSS cannot put in its place stays unseen. */
export const STAND_INS = {
  'ui-box': { '': UNSEEN },
  'ui-button': button(),
  'ui-checkbox': labelled('ui-checkbox', 'slot'),
  'ui-dialog': { '': ABSENT },
  'ui-dock': { '': { 'content-visibility': 'hidden' } },
  'ui-folder': folder(),
  'ui-image': {
    '': { contain: 'size', 'contain-intrinsic-size': 'attr(width px, 0px) attr(height px, 0px)' },
  },
  'ui-inspector': inspector(),
  'ui-menu': {
    '': { ...room(menuPadding, menuPadding), 'box-sizing': 'border-box' },
    ':is([for], ui-menu-item > *)': ABSENT,
  },
  'ui-menu-bar': menuBar().bar,
  'ui-menu-item': { ...menuItem(), ...menuBar().item },
  'ui-number': { ':empty::before': { content: 'attr(value)', ...NO_INK } },
  'ui-option': { '': ABSENT },
  'ui-option-group': { '': ABSENT },
  'ui-pane-group': paneGroup(),
  'ui-popup': { '': ABSENT },
  'ui-radio': radio(),
  'ui-radio-group': radioGroup(),
  'ui-route': { ':not(:first-of-type)': ABSENT },
  'ui-router': { ':is([home], [hash]) > ui-route': UNSEEN },
  'ui-split': {
    '': { gap: declaredList('ui-split-handle', ':host', 'flex')[2] },
    ' > *': { flex: '1 1 0px', 'min-width': '0' },
    ':has(> [size]) > *': UNSEEN,
  },
  'ui-switch': labelled('ui-switch', 'slot'),
  'ui-text': { '[template]:empty::before': { content: "'\\200b'" } },
  'ui-text-input': textInput(),
  'ui-toast': toast(),
  'ui-toolbar': { ...bar('ui-toolbar'), "[orientation='vertical' i]": { 'flex-direction': 'column' } },
  'ui-tooltip': { '': ABSENT },
};
