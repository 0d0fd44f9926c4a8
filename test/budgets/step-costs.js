// Runs in an empty page, and counts what one step of a tab switch, a pan and a zoom costs among many widgets.
import { countStyleReads, totals } from './widget-costs.js';

const STEPS = 4;
const CELLS =
  '<ui-text>Row</ui-text><ui-slider label="Gain"></ui-slider><ui-button>Go</ui-button><ui-checkbox>On</ui-checkbox>';
const GRID = `<ui-stage style="display:grid;grid:auto-flow 20px/repeat(8,70px)">${CELLS.repeat(30)}</ui-stage>`;
const WRAPPED = `<div style="transform-origin:0 0">${GRID}</div>`;

/** Each has its markup, and a step that is given the outermost element and a count. */
const WORKS = {
  'tab switch': [
    `<ui-pane-group style="height:400px"><ui-pane label="A">${GRID}</ui-pane><ui-pane label="B">${GRID}</ui-pane></ui-pane-group>`,
    (group, tick) => group.children[tick % 2].show(),
  ],
  'pan step': [WRAPPED, ({ style }, tick) => (style.translate = `${tick * 0.3}px`)],
  'zoom step': [WRAPPED, ({ style }, tick) => (style.scale = 1 + tick / 100)],
};

const counts = { measurements: 0, writes: 0 };
const writes = new MutationObserver(({ length }) => (counts.writes += length));

function countMeasurements() {
  for (const { prototype } of [Element, Range]) {
    for (const name of ['getBoundingClientRect', 'getClientRects']) {
      const native = prototype[name];
      prototype[name] = function () {
        counts.measurements++;
        return native.call(this);
      };
    }
  }
}

/** The kit writes in shadow roots, which an observer of the document does not see into. */
function watchShadowRoots(parent) {
  for (const { shadowRoot } of parent.querySelectorAll('*')) {
    if (!shadowRoot) continue;
    writes.observe(shadowRoot, { subtree: true, childList: true, attributes: true, characterData: true });
    watchShadowRoots(shadowRoot);
  }
}

async function frames(count) {
  for (let left = count; left > 0; left--) await new Promise(requestAnimationFrame);
}

const isLoading = () =>
  performance.getEntriesByType('mark').length > performance.getEntriesByType('measure').length;

async function costOf([markup, step], isMotion) {
  document.body.innerHTML = markup;
  do await frames(20);
  while (isLoading());
  let tick = 0;
  // A motion has a step in every frame, and so never comes to rest.
  async function run(steps) {
    for (let left = steps; left > 0; left--) {
      step(document.body.firstChild, ++tick);
      await frames(isMotion ? 1 : 15);
    }
  }
  await run(2 * STEPS);
  watchShadowRoots(document);
  const census = () => ({ styleReads: totals.styleReads, ...counts });
  const before = census();
  await run(STEPS);
  writes.disconnect();
  return Object.fromEntries(
    Object.entries(census()).map(([name, count]) => [name, (count - before[name]) / STEPS]),
  );
}

export async function measureSteps() {
  countStyleReads();
  countMeasurements();
  await import('/dist/enamel.js');
  const figures = {};
  for (const [name, work] of Object.entries(WORKS)) figures[name] = await costOf(work, work[0] === WRAPPED);
  return figures;
}
