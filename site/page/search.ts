import { make } from '../apps/mount.js';
import type { Entry, Match } from './search-index.js';

async function loadIndex(): Promise<(query: string) => Match[]> {
  const [{ indexOf }, response] = await Promise.all([import('./search-index.js'), fetch('search.json')]);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return indexOf((await response.json()) as Entry[]);
}

function renderMatch({ url, title, excerpt }: Match): HTMLElement {
  const parts = excerpt.map((part, i) => (i % 2 ? make('mark', {}, part) : part));
  return make('li', {}, make('a', { href: url }, title, make('small', {}, ...parts)));
}

export function startSearch(box: HTMLElement): void {
  const input = box.querySelector('input')!;
  const [found, status, list] = ['.found', 'p', 'ul'].map((selector) =>
    box.querySelector<HTMLElement>(selector)!,
  );
  let index: ReturnType<typeof loadIndex> | undefined;

  async function search(): Promise<void> {
    found.hidden = input.value.trim() === '';
    if (!index) status.textContent = 'Searching…';
    try {
      const matches = (await (index ??= loadIndex()))(input.value);
      list.replaceChildren(...matches.map(renderMatch));
      status.textContent = matches.length > 0 ? '' : 'Nothing matches.';
    } catch (error) {
      index = undefined;
      status.textContent = `The index did not load. ${(error as Error).message}`;
    }
  }

  /** The index may still be loading, and the user may type on or leave before it has. */
  async function openFirst(): Promise<void> {
    const query = input.value;
    await search();
    if (input.value === query && !found.hidden) list.querySelector('a')?.click();
  }

  for (const type of ['input', 'focus', 'click']) input.addEventListener(type, () => void search());
  list.addEventListener('click', () => {
    found.hidden = true;
    // For a section of this page: a phone's keyboard would go on covering it.
    input.blur();
  });
  for (const type of ['pointerdown', 'focusin'])
    addEventListener(type, ({ target }) => (found.hidden ||= !box.contains(target as Node)));
  box.addEventListener('keydown', (event) => {
    if (event.isComposing) return;
    const stops = [input, ...list.querySelectorAll('a')];
    const at = stops.indexOf(event.target as HTMLInputElement);
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      found.hidden = input.value.trim() === '';
      stops[at + step]?.focus();
    } else if (event.key === 'Enter' && at === 0) void openFirst();
    else if (event.key === 'Escape') {
      input.focus();
      found.hidden = true;
    }
  });
}
