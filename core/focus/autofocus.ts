import { home } from '../base/windows.js';

/**
 * Honours `autofocus` in the page's markup. The browser passes over a tag that is not defined yet, since that cannot take
 * focus. Like the browser, this does nothing if another element has focus or the URL's fragment names one. Nor does it
 * pull focus into an iframe.
 */
export function autofocus(): void {
  const page = home.document;
  if ((home !== home.top && !page.hasFocus()) || page.querySelector(':target')) return;
  for (const element of page.querySelectorAll<HTMLElement>('[autofocus]'))
    if (page.activeElement === page.body) element.focus();
}
