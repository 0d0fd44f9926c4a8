const code = (text) => (text ? `\`${text}\`` : '');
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

function typeOf({ name, type: { text } }) {
  if (name === 'variant') return 'A [variant](theming.md#variants-and-sizes)';
  const keywords = text.startsWith("'") && text.replace(/ \| null$/, '').split(' | ');
  return keywords ? keywords.map((word) => code(word.replaceAll("'", ''))).join(', ') : code(text);
}

/** Its type and default go under its meaning, so that a table has two columns and fits a phone. */
function field(each) {
  const fallback = each.default?.replaceAll("'", '');
  const facts = [
    typeOf(each),
    fallback && fallback !== 'false' && `default ${code(fallback)}`,
    each.readonly && 'read-only',
  ];
  return [code(each.name), `${each.description}<small>${facts.filter(Boolean).join(' · ')}</small>`];
}

/** The reference of one element of the manifest, as Markdown. */
export function apiTables({ tagName, attributes, members, events, slots, cssParts, cssProperties }) {
  const named = (list) => list.map(({ name, description }) => [code(name) || 'Default', description]);
  const properties = members.filter(({ kind, attribute }) => kind === 'field' && !attribute);
  return [
    `## API of \`<${tagName}>\`\n`,
    table(['Attribute', 'Meaning'], attributes.map(field)),
    table(['Property', 'Meaning'], properties.map(field)),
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
