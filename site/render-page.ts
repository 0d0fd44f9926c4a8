import * as kit from 'enamel-ui';
import { Marked, type Tokens } from 'marked';

/** A block fenced as `html live` is shown running above its source. */
function addExample(token: Tokens.Generic): void {
  if (token.type !== 'code' || token.lang !== 'html live') return;
  const source = markdown.parser([{ ...token, lang: 'html' } as Tokens.Code]);
  Object.assign(token, {
    type: 'html',
    block: true,
    text: `<div class="example">${token.text as string}</div>${source}`,
  });
}

const markdown = new Marked({ walkTokens: addExample });

/** Turns a page of the manual into elements. Its markup is the project's own, and is trusted. */
export function renderPage(source: string): DocumentFragment {
  const page = document.createRange().createContextualFragment(markdown.parse(source, { async: false }));
  for (const link of page.querySelectorAll('a')) {
    link.setAttribute('href', link.getAttribute('href')!.replace(/^([\w-]+)\.md/, '?page=$1'));
  }
  // A region that scrolls must be reachable by keyboard.
  for (const block of page.querySelectorAll<HTMLElement>('pre, table')) block.tabIndex = 0;
  // An inline script cannot resolve a package name, so examples get the exports from here.
  Object.assign(window, { enamel: kit });
  for (const script of page.querySelectorAll('script')) {
    script.text = script.text.replace(/import (\{.*\}) from 'enamel-ui'/, 'const $1 = window.enamel');
  }
  return page;
}
