import { widgetOf } from '../../components/build/entries.mjs';
import { apiTables } from './api-tables.mjs';
import { readPage } from './contents.mjs';
import { renderMarkdown } from './markdown.mjs';
import { frameShowcase, listSource, showcaseOf, sourcePages } from './showcases.mjs';

const textOf = (html) =>
  html
    .replace(/<div class="tools">.*?<\/div>|<\/?(span|code|a)\b[^>]*>/g, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/&(#x?\w+|\w+);/g, (_, name) =>
      name[0] === '#'
        ? String.fromCodePoint(`0${name.slice(1)}`)
        : { lt: '<', gt: '>', amp: '&', quot: '"' }[name],
    )
    .replace(/\s+/g, ' ')
    .trim();

/** A tag's reference follows the page that is named after its folder. */
function renderBody(name, elements) {
  const own = elements.filter(({ source }) => widgetOf(source.href) === name);
  const mainFirst = own.toSorted((a, b) => (b.tagName === `ui-${name}`) - (a.tagName === `ui-${name}`));
  return renderMarkdown([readPage(name), ...mainFirst.map(apiTables)].join('\n'));
}

const titleOf = (body) => textOf(/<h1.*?<\/h1>/.exec(body)[0]);

/** The links of contents.md, under its headings. */
function renderNav(current) {
  return readPage('contents')
    .split(/^## /m)
    .slice(1)
    .map((section) => {
      const links = [...section.matchAll(/\[(.+?)\]\(([\w-]+)\.md\)/g)].map(
        ([, label, name]) =>
          `<li><a href="${name}.html"${name === current ? ' aria-current="page"' : ''}>${label}</a></li>`,
      );
      return `<p>${section.split('\n')[0]}</p><ul>${links.join('')}</ul>`;
    })
    .join('');
}

export function renderPage(frame, name, elements) {
  const listed = sourcePages().get(name);
  const body = listed ? renderMarkdown(listSource(listed)) : renderBody(name, elements);
  const app = !listed && showcaseOf(readPage(name));
  const layout = name === 'index' ? 'landing' : listed || body.includes('class="app"') ? 'wide' : 'text';
  const parts = {
    title: name === 'index' ? 'Enamel' : `${titleOf(body)} · Enamel`,
    nav: renderNav(listed ?? name),
    ...(app ? { layout: 'full', ...frameShowcase(body, app) } : { layout, showcase: '', body }),
  };
  return frame.replace(/\{\{(\w+)\}\}/g, (_, part) => parts[part]);
}

/** What a page is called: its title, its file, its tag, and the words in its `keywords` comment. */
function namesOf(name, body) {
  const keywords = /^<!-- keywords: (.+) -->$/m.exec(readPage(name))?.[1].split(', ') ?? [];
  return [titleOf(body), name, `ui-${name}`, ...keywords];
}

/** One entry for each section. Its code is searched, but only its prose is quoted. */
export function searchEntries(name, elements) {
  if (name === 'contents') return [];
  const body = renderBody(name, elements);
  return body.split(/(?=<h2)/).map((section) => {
    const [, anchor, heading] = /^<h2 id="(.+?)">(.*?)<\/h2>/.exec(section) ?? [];
    const prose = section
      .replace(/<(pre|thead|h1|h2)\b[^]*?<\/\1>/g, '')
      .replace(/<\/td>\s*<td[^>]*>|<small>/g, ' · ');
    return {
      id: `${name}.html${anchor ? `#${anchor}` : ''}`,
      page: titleOf(body),
      names: anchor ? [] : namesOf(name, body),
      heading: textOf(heading ?? ''),
      text: textOf(prose),
      code: textOf(section.match(/<pre[^]*?<\/pre>/g)?.join(' ') ?? ''),
    };
  });
}
