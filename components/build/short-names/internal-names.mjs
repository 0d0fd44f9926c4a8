// Finds the property names that nothing outside the kit's own code can see. When in doubt, a name is left out.
import ts from 'typescript';

/** The browser and Lit call the kit's objects by the names that these declare, and its own types describe some of theirs. */
const PROTOCOLS = /node_modules\/(typescript|@?lit|@floating-ui)/;
/** The browser calls these on a custom element, but TypeScript's library does not list them. */
const CUSTOM_ELEMENT = /Callback$|^formAssociated$/;

export const wordsIn = (text) => text.match(/[\w$]+/g) ?? [];
const isForeign = (file) => file.fileName.includes('/node_modules/');
const isOwn = (declaration) => !isForeign(declaration.getSourceFile());
const isMember = (node) =>
  ts.isClassElement(node) || ts.isTypeElement(node) || ts.isParameterPropertyDeclaration(node, node.parent);

function eachNode(node, visit) {
  if (visit(node) !== false) ts.forEachChild(node, (child) => eachNode(child, visit));
}

function isHiddenFromUsers(member) {
  const comment = member.getSourceFile().text.slice(member.getFullStart(), member.getStart());
  const isPrivate = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private;
  return isPrivate || comment.includes('@internal') || (member.name && ts.isPrivateIdentifier(member.name));
}

/** The names in the declarations of `symbols` and of all the types that they lead to: those that users see, and the others. */
function namesReachedFrom(symbols, checker) {
  const names = new Set();
  const hidden = new Set();
  const reached = new Set(symbols);
  for (const symbol of reached) {
    for (const declaration of symbol.declarations ?? []) {
      if (!isOwn(declaration)) continue;
      eachNode(declaration, (node) => {
        if (ts.isBlock(node)) return false;
        if (isMember(node) && isHiddenFromUsers(node)) {
          hidden.add(node.name?.text);
          return false;
        }
        const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
        if (!found) return;
        if (isMember(node.parent) || ts.isObjectLiteralElement(node.parent)) names.add(node.text);
        reached.add(found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found);
      });
    }
  }
  return { names, hidden };
}

/** Whether a name is a library's, or might be used as text or without types, as the keys of a plain record are. */
function isShared(node, checker) {
  if (ts.isPropertyAccessExpression(node))
    return !checker.getSymbolAtLocation(node.name)?.declarations?.every(isOwn);
  if (!ts.isObjectLiteralElement(node))
    return ts.canHaveDecorators(node) && ts.getDecorators(node)?.length > 0;
  const type = checker.getContextualType(node.parent)?.getNonNullableType();
  const expected = type?.getProperty(node.name.text);
  if (expected) return !expected.declarations?.every(isOwn);
  return Boolean(type && (type.getStringIndexType() || type.getProperties().length === 0));
}

/** Whether a value is handed to code that takes it by any key, as `cx.shader` takes its uniforms. */
function isUsedAsRecord(node, checker) {
  const { parent } = node;
  if (!parent || !ts.isExpression(node)) return false;
  const isHandedOn =
    parent.arguments?.includes(node) || ts.isReturnStatement(parent) || parent.initializer === node;
  const handed = ts.isSpreadAssignment(parent) ? parent.parent : isHandedOn && node;
  const type = handed && checker.getContextualType(handed)?.getNonNullableType();
  return Boolean(type && type.getStringIndexType());
}

/** The names that a node has as text: a string, a list such as `'a b'`, or the keys of a record or of `Object.keys(x)`. */
function namesAsText(node, checker) {
  if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent))
    return /^[a-z]\w*( [a-z]\w*)+ ?$/.test(node.text) ? wordsIn(node.text) : [node.text];
  if (isUsedAsRecord(node, checker))
    return checker
      .getTypeAtLocation(node)
      .getProperties()
      .map(({ name }) => name);
  if (!ts.isCallExpression(node) || !/^Object\.(keys|entries)$/.test(node.expression.getText())) return [];
  return checker
    .getTypeAtLocation(node.arguments[0])
    .getProperties()
    .map(({ name }) => name);
}

/** The names of the properties that an object gets from this node, if it makes objects. */
function propertiesMadeBy(node, checker) {
  const isAssign = ts.isCallExpression(node) && node.expression.getText() === 'Object.assign';
  if (!isAssign && !ts.isClassLike(node) && !ts.isObjectLiteralExpression(node)) return [];
  const statics = ts.isClassLike(node) ? checker.getTypeOfSymbol(node.symbol).getProperties() : [];
  return [...checker.getTypeAtLocation(node).getProperties(), ...statics].map(({ name }) => name);
}

function extendsLibrary(node, checker) {
  const properties = checker.getTypeAtLocation(node).getProperties();
  return properties.some(({ declarations = [] }) => !declarations.every(isOwn));
}

/** Whether code may ask for this property of an object that lacks it. */
function isOptional(node, checker) {
  if (!ts.isPropertyAccessExpression(node)) return Boolean(node.questionToken);
  const isCast =
    ts.isParenthesizedExpression(node.expression) && ts.isAsExpression(node.expression.expression);
  return isCast || Boolean(checker.getSymbolAtLocation(node.name)?.flags & ts.SymbolFlags.Optional);
}

/**
 * `exported` are the symbols of a TypeScript program's entries, and `reserved` further words that must stay. Returns:
 *
 * - `names`: the internal names, the most used first.
 * - `mayClash`: the names on objects that other code adds to, such as an exported class or an element.
 * - `optional`: the names that may be asked of any object.
 * - `objects`: for each class and object literal, the names that it has.
 * - `taken`: every property name.
 */
export function findInternalNames(program, exported, reserved) {
  const checker = program.getTypeChecker();
  const reached = namesReachedFrom(exported, checker);
  const kept = new Set([...reserved, ...reached.names]);
  const declared = new Set();
  const optional = new Set();
  const objects = [];
  const uses = new Map();
  for (const file of program.getSourceFiles()) {
    eachNode(file, (node) => {
      const name = node.name && ts.isIdentifier(node.name) ? node.name.text : undefined;
      if (isForeign(file))
        return void (name && isMember(node) && PROTOCOLS.test(file.fileName) && kept.add(name));
      if (ts.isImportDeclaration(node)) return false;
      for (const word of namesAsText(node, checker)) kept.add(word);
      objects.push(propertiesMadeBy(node, checker));
      // Lit has short names of its own.
      if (ts.isClassLike(node) && extendsLibrary(node, checker))
        for (const each of objects.at(-1)) reached.hidden.add(each);
      if (!name) return;
      uses.set(name, (uses.get(name) ?? 0) + 1);
      if (isOptional(node, checker)) optional.add(name);
      if (isShared(node, checker)) kept.add(name);
      else if (isMember(node)) declared.add(name);
    });
  }
  const names = [...declared].filter((name) => !kept.has(name) && !CUSTOM_ELEMENT.test(name));
  names.sort((a, b) => uses.get(b) - uses.get(a) || (a < b ? -1 : 1));
  const taken = new Set([...kept, ...declared, ...objects.flat()]);
  return {
    names,
    mayClash: reached.hidden,
    optional,
    objects: objects.filter(({ length }) => length > 1),
    taken,
  };
}
