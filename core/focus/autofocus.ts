import { home } from '../base/windows.js';

/**
 * Honours `autofocus` in the page's markup. The browser passes over a tag that is not defined yet, since that cannot take
 * focus. Like the browser, it takes focus from no other element, no link's target and no page around this one.
 */
export function autofocus(): void {
  const page = home.document;
  if ((home !== home.top && !page.hasFocus()) || page.querySelector(':target')) return;
  for (const element of page.querySelectorAll<HTMLElement>('[autofocus]'))
    if (page.activeElement === page.body) element.focus();
}
