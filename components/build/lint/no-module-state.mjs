// An ESLint rule: importing a module does no work, and a module holds no state.

const messages = {
  variable: 'A module holds no state. Make this a field of its owner, or of a class for `singleton`.',
  work: 'Importing a module does no work. Only entries register things.',
};
/** These only attach data to their keys, and let go of it with them. */
const SIDE_TABLES = new Set(['WeakMap', 'WeakSet']);
/** What is made of these can be a constant. Instances of any other class are taken to have state. */
const VALUE_CLASSES = new Set(['Map', 'Set', 'RegExp', 'Float32Array', 'Shader', 'WidgetId']);
const MUTATORS = /^(add|set|delete|clear|push|pop|shift|unshift|splice|sort|reverse|fill)$/;
/** Defining a tag is what its module is imported for. */
const TAG_DEFINITION = /^define\(/;

const unwrap = (node) => (/^TS(As|Satisfies)Expression$/.test(node?.type) ? unwrap(node.expression) : node);

/** Whether this use of a name changes the object that it refers to, or one inside that. */
function isMutation(identifier) {
  let target = identifier;
  while (target.parent.type === 'MemberExpression' && target.parent.object === target) target = target.parent;
  const { parent } = target;
  if (target === identifier) return false;
  if (parent.type === 'CallExpression')
    return parent.callee === target && MUTATORS.test(target.property.name);
  return parent.type === 'AssignmentExpression'
    ? parent.left === target
    : parent.type === 'UpdateExpression' || parent.operator === 'delete';
}

/** An empty collection is there to be filled, if only by another module. */
function isStateful(value) {
  if (value?.type !== 'NewExpression' || SIDE_TABLES.has(value.callee.name)) return false;
  const isEmpty = /^(Map|Set)$/.test(value.callee.name) && value.arguments.length === 0;
  return isEmpty || !VALUE_CLASSES.has(value.callee.name);
}

export const noModuleState = {
  meta: { messages, schema: [{ type: 'object', properties: { entry: { type: 'boolean' } } }] },
  create(context) {
    const source = context.sourceCode;
    const checkVariables = (declaration) => {
      for (const node of declaration.declarations) {
        const value = unwrap(node.init);
        const isChanged =
          !SIDE_TABLES.has(value?.callee?.name) &&
          source
            .getDeclaredVariables(node)
            .some(({ references }) => references.some(({ identifier }) => isMutation(identifier)));
        if (declaration.kind !== 'const' || isChanged || isStateful(value))
          context.report({ node, messageId: 'variable' });
      }
    };
    return {
      'Program > VariableDeclaration, Program > ExportNamedDeclaration > VariableDeclaration': checkVariables,
      'PropertyDefinition[static=true]'(node) {
        if (isStateful(unwrap(node.value))) context.report({ node, messageId: 'variable' });
      },
      'Program > :statement'(node) {
        const isWork = node.type.endsWith('Statement') && !TAG_DEFINITION.test(source.getText(node));
        if (isWork && !context.options[0]?.entry) context.report({ node, messageId: 'work' });
      },
    };
  },
};
