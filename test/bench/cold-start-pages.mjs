// The pages of the cold start. Both kits show the same rows, in red text, which is how their labels are found.

/** Each takes a label, and gives the row in Enamel's markup, and the call that makes it in lil-gui. */
const KINDS = {
  slider: (label) => [`<ui-slider label="${label}" value="40"></ui-slider>`, `add({ v: 40 }, 'v', 0, 100)`],
  number: (label) => [`<ui-number-input label="${label}" value="2"></ui-number-input>`, `add({ v: 2 }, 'v')`],
  text: (label) => [
    `<ui-text-input label="${label}" value="Cube"></ui-text-input>`,
    `add({ v: 'Cube' }, 'v')`,
  ],
  checkbox: (label) => [`<ui-checkbox checked>${label}</ui-checkbox>`, `add({ v: true }, 'v')`],
  color: (label) => [
    `<ui-color label="${label}" value="#3366cc"></ui-color>`,
    `addColor({ v: '#3366cc' }, 'v')`,
  ],
  select: (label) => [
    `<ui-select label="${label}"><ui-option>Front</ui-option><ui-option>Back</ui-option></ui-select>`,
    `add({ v: 'Front' }, 'v', ['Front', 'Back'])`,
  ],
  button: (label) => [`<ui-button>${label}</ui-button>`, `add({ v() {} }, 'v')`],
};

const FOLDERS = {
  Object: {
    Name: 'text',
    Visible: 'checkbox',
    Width: 'number',
    Height: 'number',
    Depth: 'number',
    Spin: 'slider',
  },
  Material: {
    Colour: 'color',
    Glow: 'color',
    Roughness: 'slider',
    Metalness: 'slider',
    Side: 'select',
    Wireframe: 'checkbox',
  },
  Light: { Intensity: 'slider', Angle: 'slider', Shadows: 'checkbox', Reset: 'button' },
};

const markupOf = (rows) =>
  Object.entries(rows)
    .map(([label, kind]) => KINDS[kind](label)[0])
    .join('');
const callsOf = (rows) =>
  Object.entries(rows)
    .map(([label, kind]) => `rows.${KINDS[kind](label)[1]}.name('${label}');`)
    .join('');

const HEAD = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Start</title><link rel="icon" href="data:,">
  <style>body { width: 300px; --ui-text: red } body .lil-gui { --text-color: red }</style>`;

function sides(markup, script) {
  const enamel = (file) => `${HEAD}<script type="module" src="/dist/${file}"></script>${markup}`;
  return {
    loader: enamel('loader.js'),
    enamel: enamel('enamel.js'),
    'lil-gui': `${HEAD}<script type="module">
      import GUI from '/node_modules/lil-gui/dist/lil-gui.esm.min.js';
      ${script}</script>`,
  };
}

const folders = Object.entries(FOLDERS);
const ONE_SLIDER = { Gain: 'slider' };

export const PAGES = {
  'warm-up': {
    native: `${HEAD}<fieldset style="color: red"><label>Level <input type="range"></label><button>Go</button></fieldset>`,
  },
  // lil-gui's title would be red too, and has no counterpart.
  slider: sides(markupOf(ONE_SLIDER), `const rows = new GUI({ title: '' }); ${callsOf(ONE_SLIDER)}`),
  inspector: sides(
    `<ui-inspector label="Controls" open>${folders.map(([label, rows]) => `<ui-folder label="${label}" open>${markupOf(rows)}</ui-folder>`).join('')}</ui-inspector>`,
    `const gui = new GUI(); ${folders.map(([label, rows]) => `{ const rows = gui.addFolder('${label}'); ${callsOf(rows)} }`).join('')}`,
  ),
};
