const tagsIn = (text, pattern) => [...text.matchAll(pattern)].map(([, tag]) => tag);

/** The tags in the calls of `define` in a widget's `index.ts`. */
export const tagsDefinedBy = (index) => tagsIn(index, /\bdefine\(\s*'([\w-]+)'/g);

const has = (list, name) => list.some((each) => each.name === name);
const holdsValue = ({ members, events }) => has(members, 'form') && has(events, 'change');

/**
 * What a widget still needs, as sentences. `files` maps the names in its folder to their text, `page` is its doc page if
 * there is one, `elements` its classes in the manifest, and `sections` the headings that a page may be listed under.
 */
export function* gapsOf({ name, files, page, section, elements, sections, takenPaths }) {
  const [folder, pagePath] = [`components/widgets/${name}`, `site/docs/${name}.md`];
  const index = files['index.ts'];
  if (takenPaths.includes(name)) yield `enamel-ui/${name} is another entry already. Rename ${folder}.`;
  if (index === undefined)
    return yield `${folder}/index.ts is missing. It defines the tags and exports their classes.`;

  const defined = tagsDefinedBy(index);
  const documented = elements.map(({ tagName }) => tagName);
  if (defined.length === 0) yield `${folder}/index.ts defines no tag. Call define('ui-${name}', TheClass).`;
  for (const tag of new Set([...defined, ...documented])) {
    if (!defined.includes(tag)) yield `${folder}/index.ts does not define <${tag}>.`;
    if (!documented.includes(tag))
      yield `${folder}/index.ts must export a class whose JSDoc has "@tag ${tag}".`;
    if (!index.includes(`'${tag}':`))
      yield `${folder}/index.ts does not add '${tag}' to HTMLElementTagNameMap.`;
  }

  if (elements.some(holdsValue)) {
    if (!files['form.test.ts']?.includes('describeFormControl('))
      yield `${folder}/form.test.ts is missing. A control calls describeFormControl() there.`;
    if (!files['immediate.ts']?.includes('addMethods('))
      yield `${folder}/immediate.ts is missing. A control calls addMethods() there, for immediate mode.`;
  }

  if (page === undefined) return yield `${pagePath} is missing.`;
  if (!sections.includes(section))
    yield `${pagePath} needs the line <!-- section: Name -->, with one of: ${sections.join(', ')}.`;
  const shown = tagsIn(page, /^```html live\n([^]*?)^```/gm).flatMap((example) =>
    tagsIn(example, /<([\w-]+)/g),
  );
  for (const tag of defined)
    if (!shown.includes(tag)) yield `${pagePath} has no "html live" example of <${tag}>.`;
}
