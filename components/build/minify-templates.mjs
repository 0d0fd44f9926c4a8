import { parseSync, Visitor } from 'vite';

const css = (text) =>
  text
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/([;:,{}]) | (?=[{}!])/g, '$1')
    .replaceAll(';}', '}');

const glsl = (text) =>
  text
    .replace(/^\s*\/\/.*\n/gm, '')
    .replace(/\n +/g, '\n')
    .replace(/ ?([,=?*(+/<&:]) /g, '$1')
    .replace(/([;{])\n+(?![\n#])/g, '$1');

const isCss = (node) => node?.type === 'TaggedTemplateExpression' && node.tag.name === 'css';

function minifyCss(id, code) {
  const edits = [];
  const { program } = parseSync(id, code);
  new Visitor({
    TaggedTemplateExpression(node) {
      // The range of a template's part includes its delimiters.
      for (const { start, value } of isCss(node) ? node.quasi.quasis : [])
        edits.push({ start: start + 1, end: start + 1 + value.raw.length, text: css(value.raw) });
    },
  }).visit(program);
  // A bundler drops an unused export that is a call marked as pure, but never a tagged template.
  for (const { declaration } of program.body)
    for (const { init } of declaration?.declarations ?? [])
      if (isCss(init) || init?.callee?.name === 'unsafeCSS')
        edits.push(
          { start: init.start, end: init.start, text: '/* @__PURE__ */ (() => ' },
          { start: init.end, end: init.end, text: ')()' },
        );
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), code);
}

/**
 * Takes comments and indentation out of CSS and GLSL templates, which minifiers leave alone, and lets unused CSS go.
 * GLSL is known by its file's name, which ends in `shaders.ts`.
 */
export function minifyTemplates() {
  return {
    name: 'minify-templates',
    enforce: 'pre',
    transform(code, id) {
      if (id.includes('node_modules') || !id.endsWith('.ts')) return null;
      if (id.endsWith('shaders.ts')) return { code: glsl(code), map: null };
      return /css`|unsafeCSS/.test(code) ? { code: minifyCss(id, code), map: null } : null;
    },
  };
}
