// Lists the widget folders for the root entry and for immediate mode, in components/generated.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseAst } from 'rolldown/parseAst';
import { ROOT, widgetNames } from './entries.mjs';

/** Defined first, so that the widgets inside them find their parents as they upgrade. */
const CONTAINERS = ['stage', 'panel', 'inspector'];

const pathOf = (widget, file) => join(ROOT, 'components/widgets', widget, file);
const widgetsWith = (file) =>
  [...new Set([...CONTAINERS, ...widgetNames()])].filter((widget) => existsSync(pathOf(widget, file)));

/** Two widgets may share the type of an event. */
const exportedNames = new Set();

/** The root entry has classes as types only, and functions and objects as they are. */
function rootExports(widget) {
  const { body } = parseAst(readFileSync(pathOf(widget, 'index.ts'), 'utf8'), { lang: 'ts' });
  const names = body
    .filter(({ type }) => type === 'ExportNamedDeclaration')
    .flatMap(({ specifiers }) => specifiers.map(({ exported }) => exported.name))
    .filter((name) => !exportedNames.has(name) && exportedNames.add(name))
    .map((name) => (/^[A-Z]/.test(name) ? `type ${name}` : name));
  const from = `'../widgets/${widget}/index.js'`;
  return `import ${from};\nexport { ${names.join(', ')} } from ${from};\n`;
}

function write(file, lines) {
  const path = join(ROOT, 'components/generated', file);
  const text = `// Written by components/build/write-indexes.mjs.\n${lines.join('')}`;
  // Rewriting an unchanged file would reload a running site.
  if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
}

mkdirSync(join(ROOT, 'components/generated'), { recursive: true });
write('widgets.ts', widgetsWith('index.ts').map(rootExports));
write(
  'immediate-methods.ts',
  widgetsWith('immediate.ts').map((widget) => `import '../widgets/${widget}/immediate.js';\n`),
);

/** The keys of the object that a widget's `immediate.ts` gives to `addMethods`. */
function methodsOf(widget) {
  const { body } = parseAst(readFileSync(pathOf(widget, 'immediate.ts'), 'utf8'), { lang: 'ts' });
  return body
    .filter(({ expression }) => expression?.callee?.name === 'addMethods')
    .flatMap(({ expression }) => expression.arguments[0].properties.map(({ key }) => key.name));
}

const folders = widgetsWith('immediate.ts').flatMap((widget) =>
  methodsOf(widget).map((name) => [name, widget]),
);
write('immediate-folders.ts', [
  `export const FOLDERS_OF_METHODS = ${JSON.stringify(Object.fromEntries(folders))};\n`,
]);
