import { join, relative } from 'node:path';
import ts from 'typescript';
import { packageEntries, ROOT } from '../entries.mjs';

/** Each import path that has a source, with the symbols that it exports. */
export function readEntries() {
  const sources = packageEntries().filter(({ source }) => source);
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile).config,
    ts.sys,
    ROOT,
  );
  const program = ts.createProgram(
    sources.map(({ source }) => join(ROOT, source)),
    options,
  );
  const checker = program.getTypeChecker();
  const entries = sources.map(({ name, source, built }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(join(ROOT, source)));
    const exports = (module ? checker.getExportsOfModule(module) : []).map((symbol) => ({
      name: symbol.name,
      typeOnly: symbol.declarations.some(ts.isTypeOnlyExportDeclaration),
      symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    }));
    return { name, built, exports };
  });
  return { program, checker, entries };
}

export const pathOf = (node) => relative(ROOT, node.getSourceFile().fileName).replaceAll('\\', '/');

export const tagsOf = (symbol, tag) =>
  symbol
    .getJsDocTags()
    .filter(({ name }) => name === tag)
    .map(({ text }) => ts.displayPartsToString(text));

export const summaryOf = (symbol, checker) =>
  ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s*\n\s*/g, ' ');

/** The members of a type that the kit itself declares for its users. */
export function ownMembers(type, hidden = ts.ModifierFlags.NonPublicAccessibilityModifier) {
  return type.getProperties().filter((member) => {
    const [declaration] = member.declarations ?? [];
    if (
      !declaration ||
      pathOf(declaration).includes('node_modules') ||
      /^(#|__)|Callback$|^(focus|blur|click)$/.test(member.name)
    )
      return false;
    const text = declaration.getSourceFile().text.slice(declaration.getFullStart(), declaration.getStart());
    return !(ts.getCombinedModifierFlags(declaration) & hidden) && !text.includes('@internal');
  });
}
