// `npm run api` checks the source against the snapshot. `npm run api -- --add` records what is new.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { packageJson } from '../../components/build/entries.mjs';
import { readManifest } from '../../components/build/manifest/manifest.mjs';
import { ownMembers, readEntries, tagsOf } from '../../components/build/manifest/program.mjs';

const SNAPSHOT = 'test/fixtures/public-api.txt';
/** They are made to be extended, so their protected members count too. */
const BASE_CLASSES = ['Widget', 'Control', 'RangeControl'];
const program = readEntries();
const { checker, entries } = program;

function* membersOf(name, symbol) {
  if (tagsOf(symbol, 'tag').length > 0 || symbol.flags & ts.SymbolFlags.Function) return;
  const type =
    symbol.flags & ts.SymbolFlags.Variable
      ? checker.getTypeOfSymbol(symbol)
      : checker.getDeclaredTypeOfSymbol(symbol);
  if (type.isUnion())
    for (const part of type.types) if (part.isStringLiteral()) yield `value ${name} ${part.value}`;
  for (const member of ownMembers(type, BASE_CLASSES.includes(name) ? ts.ModifierFlags.Private : undefined)) {
    yield `member ${name}.${member.name}`;
    if (symbol.flags & ts.SymbolFlags.Variable)
      for (const inner of ownMembers(checker.getTypeOfSymbol(member)))
        yield `member ${name}.${member.name}.${inner.name}`;
  }
}

function* publicNames() {
  for (const path of Object.keys(packageJson.exports)) if (path !== './*') yield `entry ${path}`;
  for (const { name, built } of entries)
    if (/\/(widgets|immediate)\//.test(built)) yield `entry ${name.replace('enamel-ui', '.')}`;
  for (const command of Object.keys(packageJson.bin)) yield `command ${command}`;
  for (const entry of entries) {
    for (const { name, typeOnly, symbol } of entry.exports) {
      yield `${typeOnly ? 'type' : 'export'} ${entry.name} ${name}`;
      yield* membersOf(name, symbol);
    }
  }
  for (const element of readManifest(program).modules.flatMap(({ declarations }) => declarations)) {
    const { tagName, attributes } = element;
    for (const kind of ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssProperties'])
      for (const { name } of element[kind]) yield `<${tagName}> ${kind} ${name || '(default)'}`;
    for (const { name, type } of attributes)
      for (const [word] of type.text.matchAll(/'.+?'/g))
        if (name !== 'variant') yield `<${tagName}> attributes ${name}=${word}`;
  }
  // The tokens that the probe reads. The variants' tokens are the values of `Variant`.
  for (const [, list] of readFileSync('core/tokens/probe-styles.ts', 'utf8').matchAll(
    /const (?:LENGTHS|AS_WRITTEN) = \[([^\]]*)/g,
  ))
    for (const [, name] of list.matchAll(/'(.+?)'/g)) yield `token --ui-${name}`;
  for (const [, name] of readFileSync('core/tokens/probe-styles.ts', 'utf8').matchAll(
    /var\((--ui-[a-z-]+),/g,
  ))
    yield `token ${name}`;
}

const current = new Set(publicNames());
const recorded = new Set(
  existsSync(SNAPSHOT) ? readFileSync(SNAPSHOT, 'utf8').split(/\r?\n/).filter(Boolean) : [],
);
const [removed, added] = [
  [...recorded].filter((line) => !current.has(line)),
  [...current].filter((line) => !recorded.has(line)),
];

if (process.argv.includes('--add')) writeFileSync(SNAPSHOT, `${[...recorded, ...added].sort().join('\n')}\n`);
else if (added.length > 0) {
  console.error(
    `These would become promises. If that is meant, run \`npm run api -- --add\`.\n  ${added.join('\n  ')}`,
  );
  process.exitCode = 1;
}
if (removed.length > 0) {
  console.error(`Released programs may use these, so they must stay:\n  ${removed.join('\n  ')}`);
  process.exitCode = 1;
}
