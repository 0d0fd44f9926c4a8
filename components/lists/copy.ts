import { windowOf } from '../../core/base/windows.js';

const PLAIN_NUMBER = /^[+-]?(\d+([.,]\d+)*|[.,]\d+)(e[+-]?\d+)?%?$/i;
/** What a spreadsheet would run. Some also take the wide forms, and skip white space first. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

/** Text as one field of tab-separated values, which a spreadsheet shows and does not run. */
export function asField(text: string): string {
  const inert = FORMULA.test(text) && !PLAIN_NUMBER.test(text) ? `'${text}` : text;
  if (!/["\t\n\r]/.test(inert)) return inert;
  // Not every spreadsheet heeds quotes. There, what follows a tab or line break starts a cell.
  return `"${inert.replace(/[\t\n\r](?= *[=+\-@＝＋－＠])/g, "$&'").replaceAll('"', '""')}"`;
}

/**
 * Answers Copy with `text()` while an element has focus, if it `canCopy()`. With no text selected, browsers differ in where
 * they send these events. All of them pass the document.
 */
export function listenForCopy(element: HTMLElement, canCopy: () => boolean, text: () => string): void {
  let focus: AbortController | undefined;
  const onCopy = (event: Event): void => {
    if (event.defaultPrevented || !element.matches(':focus') || !canCopy()) return;
    // Safari has Copy switched off unless `beforecopy` is prevented.
    event.preventDefault();
    if (event.type === 'copy') (event as ClipboardEvent).clipboardData?.setData('text/plain', text());
  };
  const start = (): void => {
    focus?.abort();
    const { signal } = (focus = new AbortController());
    for (const type of ['beforecopy', 'copy'])
      element.ownerDocument.addEventListener(type, onCopy, { signal });
  };
  element.addEventListener('focus', start);
  element.addEventListener('blur', () => focus?.abort());
  if (element.matches(':focus')) start();
}

/** Copies from an element that `listenForCopy` serves, as Ctrl+C would. Resolves to whether that worked. */
export async function copyFrom(element: HTMLElement, text: () => string): Promise<boolean> {
  element.focus({ preventScroll: true });
  // The old call comes first, since only it fires `copy` for the app, and works on a page without HTTPS.
  if (element.ownerDocument.execCommand('copy')) return true;
  try {
    await windowOf(element).navigator.clipboard.writeText(text());
    return true;
  } catch {
    return false;
  }
}
