const code = (text) => (text ? `\`\`${text}\`\``.replaceAll('``', '`') : '');
const row = (cells) =>
  `| ${cells.map((cell) => (cell ?? '').replaceAll('|', '\\|').replaceAll('\n', ' ')).join(' | ')} |`;

function table(headings, rows) {
  return rows.length > 0
    ? [row(headings), row(headings.map(() => '---')), ...rows.map(row), ''].join('\n')
    : '';
}

function signature({ name, parameters }) {
  return `${name}(${parameters.map((each) => `${each.rest ? '...' : ''}${each.name}${each.optional ? '?' : ''}`).join(', ')})`;
}

/** A long list of keywords reads better as a list, which can also wrap. */
const typeOf = ({ text }) =>
  text.startsWith("'")
    ? text
        .replace(/ \| null$/, '')
        .split(' | ')
        .map((word) => code(word.replaceAll("'", '')))
        .join(', ')
    : code(text);

/** The reference of one element of the manifest, as Markdown. */
export function apiTables({ tagName, attributes, members, events, slots, cssParts, cssProperties }) {
  const named = (list) => list.map(({ name, description }) => [code(name) || 'Default', description]);
  const properties = members.filter(({ kind, attribute }) => kind === 'field' && !attribute);
  return [
    `## API of \`<${tagName}>\`\n`,
    table(
      ['Attribute', 'Type', 'Default', 'Meaning'],
      attributes.map((each) => [
        code(each.name),
        typeOf(each.type),
        code(each.default?.replaceAll("'", '')),
        each.description,
      ]),
    ),
    table(
      ['Property', 'Type', 'Meaning'],
      properties.map((each) => [
        code(each.name),
        typeOf(each.type),
        `${each.description}${each.readonly ? ' Read-only.' : ''}`,
      ]),
    ),
    table(
      ['Method', 'Does'],
      members
        .filter(({ kind }) => kind === 'method')
        .map((each) => [code(signature(each)), each.description]),
    ),
    table(['Event', 'When'], named(events)),
    table(['Slot', 'Holds'], named(slots)),
    table(['Part', 'Is'], named(cssParts)),
    table(['Custom property', 'Sets'], named(cssProperties)),
  ].join('\n');
}
