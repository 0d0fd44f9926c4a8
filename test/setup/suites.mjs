import { readdirSync, readFileSync } from 'node:fs';

const FOLDERS = ['test', 'components', 'core', 'themes'];
const IN_NODE = /\.node\.test\.ts$/;
/** The site and the package are built and served by Node, which does not differ between browsers. */
const BUILT = /^test\/built\//;
/** What users do in the showcases, which does differ. */
const TASKS = /^test\/built\/.+-tasks\.test\.ts$/;
/** Only Chromium's driver gives the accessibility tree, makes touch gestures and stands in for other keyboards. */
const NEEDS_CHROMIUM = /^test\/aria\/|[/-](touch|keyboards)\.test\.ts$/;

const runsAnywhere = (file) => !IN_NODE.test(file) && !BUILT.test(file) && !NEEDS_CHROMIUM.test(file);

/** Logic whose pixels, input and focus other suites check too. Leaks need a collection, which only Chromium can force. */
const ENGINE_NEUTRAL =
  /\/(cost|debug|frame|i18n|immediate|in-cell|in-inspector|inspect|leaks|listeners|load-styles|presets|random|scene|store|undo|values)\.test\.ts$/;
/** What the painter decides. All else is the same Chromium with WebGL or without. */
const PAINTED =
  /^(core\/(draw|focus|gl|surfaces|text)|themes|components\/widgets\/(color|graph|image|text))\/|\/drawing\.test|^test\/(environments|host-pages|sharpness)/;

/** What hands a picture to the compositor. */
const COMPOSITED = /^core\/gl\/|\/(engine|sharpness|three)\.test\.ts$/;

/** The short suite of older Chromium: tokens, paint, input, forms, pop-ups, navigation and the dock. */
const IN_OLDER_CHROMIUM =
  /^core\/tokens\/|\/(shapes|shader|load-styles|older-browsers|checkbox|pointer|text-input|select|menu|dialog|nav|dock|scroll|table|(checkbox|slider|text-input|select)\/form|three)\.test\.ts$/;
/** They count reads and compare glyphs to the pixel, and some of their figures hold only in today's Chromium. */
const NOT_IN_OLDER_CHROMIUM = /\/(cost|text)\.test\.ts$/;
const older = {
  runs: (file) => runsAnywhere(file) && !NOT_IN_OLDER_CHROMIUM.test(file),
  differsIn: (file) => IN_OLDER_CHROMIUM.test(file),
};

/** Where older Firefox has differed: scrollable room, move sensors, `@scope` and moves between windows. */
const IN_OLDER_FIREFOX = /\/(base-css|host-pages|windows|scroll|dialog)\.test\.ts$/;

const ENGINES = {
  node: { runs: (file) => IN_NODE.test(file) },
  chromium: { runs: (file) => !IN_NODE.test(file) },
  'chromium-gpu': { runs: runsAnywhere, differsIn: (file) => COMPOSITED.test(file) },
  'chromium-119': older,
  'chromium-138': older,
  canvas: {
    runs: (file) => runsAnywhere(file) && !file.endsWith('/three.test.ts'),
    differsIn: (file) => PAINTED.test(file),
  },
  firefox: {
    runs: (file) => runsAnywhere(file) || TASKS.test(file),
    differsIn: (file) => !ENGINE_NEUTRAL.test(file),
  },
};
ENGINES['firefox-140'] = { runs: runsAnywhere, differsIn: (file) => IN_OLDER_FIREFOX.test(file) };
ENGINES.webkit = ENGINES.firefox;

export const engineNames = Object.keys(ENGINES);

/** The long files in test/ come first, so that the pages that run side by side end together. */
export function allTestFiles() {
  return FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith('.test.ts'))
      .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
      .sort(),
  );
}

/** Those of `files` that an engine runs. With `onlyDiffering`, just the ones in which it may differ from Chromium. */
export function filesFor(engine, files, onlyDiffering) {
  const { runs, differsIn = () => true } = ENGINES[engine];
  return files.filter((file) => runs(file) && (!onlyDiffering || differsIn(file)));
}

/** Whether a file opens the built site. */
export const needsSite = (file) => BUILT.test(file) && readFileSync(file, 'utf8').includes('support/site.js');
