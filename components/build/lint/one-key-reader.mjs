// An ESLint rule: only core/input/keys.ts reads which key a keyboard event is for.

const NAMES = new Set(['key', 'code', 'keyCode', 'which', 'isComposing']);
const message = 'Layouts, AltGr and input methods change this. Ask a function of core/input/keys.ts.';

const isKeyboardType = (type, source) => Boolean(type) && /\bKeyboardEvent\b/.test(source.getText(type));

/** Whether a parameter is the event of a listener that is passed along with 'keydown' or 'keyup'. */
function isListenerEvent(parameter) {
  const listener = parameter.parent;
  const siblings = listener.params?.[0] === parameter ? (listener.parent.arguments ?? []) : [];
  return siblings.some(({ value }) => /^key(down|up|press)$/.test(value));
}

/** There is no type information here, so an event is known by its name, its annotation or its listener. */
function isEvent(node, source) {
  if (!node) return false;
  if (node.type === 'TSAsExpression') return isKeyboardType(node.typeAnnotation, source);
  if (node.type !== 'Identifier') return false;
  const reference = source.getScope(node).references.find(({ identifier }) => identifier === node);
  const declared = reference?.resolved?.identifiers[0];
  return node.name === 'event' || (Boolean(declared) && isDeclaredEvent(declared, source));
}

function isDeclaredEvent(target, source) {
  return (
    isKeyboardType(target.typeAnnotation, source) ||
    isListenerEvent(target) ||
    (target.parent.type === 'VariableDeclarator' && isEvent(target.parent.init, source))
  );
}

export const oneKeyReader = {
  create(context) {
    const source = context.sourceCode;
    return {
      MemberExpression(node) {
        if (!node.computed && NAMES.has(node.property.name) && isEvent(node.object, source))
          context.report({ node, message });
      },
      'ObjectPattern > Property'(node) {
        if (NAMES.has(node.key.name) && isDeclaredEvent(node.parent, source))
          context.report({ node, message });
      },
    };
  },
};
