import { gzipSync } from 'node:zlib';
import { fileHolding, reachedFrom } from '../chunk-graph.mjs';
import { widgetNames } from '../entries.mjs';
import { bundleOf, indexOf, STORE, WHOLE_KIT, widgetIn } from './bundle.mjs';
import { mergeChunks } from './merge-chunks.mjs';

/** How many chunks `enamel.js` imports. More would fit a page's tags closer, but over HTTP/1.1 only six load at a time. */
const CHUNKS = 22;
/** The chunks are cut to suit a page of each widget alone, and above all these. */
const COMMON_PAGES = [
  ['slider'],
  ['panel', 'slider', 'checkbox', 'button'],
  [
    'inspector',
    'folder',
    'slider',
    'checkbox',
    'button',
    'select',
    'color',
    'text-input',
    'number-input',
    'vector',
  ],
];
/** A common page counts as much as this many others. */
const COMMON_WEIGHT = 20;

/**
 * A trial build with an entry for each widget, which shows who needs what. Returns `groupOf`, the chunk that each module
 * should go into, and `widgetsFrom`.
 */
export async function survey() {
  const imports = new Map();
  const recordImports = {
    name: 'record-imports',
    moduleParsed: ({ id, importedIds }) => void imports.set(id, importedIds),
  };
  const entries = {
    ...Object.fromEntries(widgetNames().map((widget) => [widget, indexOf(widget)])),
    store: STORE,
    rest: WHOLE_KIT,
  };
  const bundle = await bundleOf(entries, { write: false, plugins: [recordImports] });

  /** The widgets that a module brings, in the order in which they would be defined. */
  function widgetsFrom(path) {
    const [seen, widgets] = [new Set(), []];
    const visit = (id) => {
      if (seen.has(id)) return;
      seen.add(id);
      for (const each of imports.get(id) ?? []) visit(each);
      if (widgetIn(id)) widgets.push(widgetIn(id));
    };
    visit([...imports.keys()].find((id) => id.replaceAll('\\', '/').endsWith(`/${path}`)));
    return widgets;
  }

  const wholeKit = fileHolding(bundle, WHOLE_KIT);
  const chunks = Object.fromEntries(
    [...reachedFrom(bundle, [wholeKit])].map((file) => [
      file,
      { size: gzipSync(bundle[file].code).length, imports: bundle[file].imports },
    ]),
  );
  const page = (paths, weight) => ({ chunks: paths.map((path) => fileHolding(bundle, path)), weight });
  // What the engine loads on demand, such as the focus ring, must not be merged with widgets that the page lacks.
  const slider = fileHolding(bundle, indexOf('slider'));
  const onDemand = new Set([...reachedFrom(bundle, [slider])].flatMap((file) => bundle[file].dynamicImports));
  const pages = [
    ...[...onDemand]
      .filter((file) => file in chunks)
      .map((file) => ({ chunks: [slider, file], weight: COMMON_WEIGHT })),
    ...[...widgetNames().map(indexOf), STORE].map((path) => page([path], 1)),
    ...COMMON_PAGES.map((widgets) => page(widgets.map(indexOf), COMMON_WEIGHT)),
  ];
  const groupOf = new Map();
  const engine = fileHolding(bundle, 'core/engine/engine.ts');
  for (const files of mergeChunks(chunks, pages, CHUNKS)) {
    // A group is named after its largest chunk, and two of those may have one name.
    let name = files.includes(engine) ? 'engine' : bundle[files[0]].name;
    while ([...groupOf.values()].includes(name)) name += '2';
    for (const id of files.flatMap((file) => bundle[file].moduleIds)) groupOf.set(id, name);
  }
  // `enamel.js` itself stays a list of imports, which arrives at once and holds no state.
  groupOf.delete(bundle[wholeKit].facadeModuleId);
  return { groupOf, widgetsFrom };
}
