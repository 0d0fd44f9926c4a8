import type MiniSearch from 'minisearch';
import type { SearchResult } from 'minisearch';

const MOST_RESULTS = 8;

async function loadIndex(): Promise<MiniSearch> {
  const [{ default: Index }, response] = await Promise.all([import('minisearch'), fetch('search.json')]);
  const fields = ['page', 'heading', 'text'];
  const index = new Index({
    fields,
    storeFields: fields,
    tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
    searchOptions: { prefix: true, fuzzy: 0.15, combineWith: 'AND', boost: { page: 5, heading: 3 } },
  });
  index.addAll((await response.json()) as object[]);
  return index;
}

function renderResult({ id, page, heading, text, terms }: SearchResult): HTMLElement {
  const start = Math.max(0, (text as string).toLowerCase().indexOf(terms[0]) - 30);
  const link = Object.assign(document.createElement('a'), {
    href: id as string,
    textContent: heading ? `${page} › ${heading}` : page,
  });
  link.append(
    Object.assign(document.createElement('small'), {
      textContent: (text as string).slice(start, start + 110),
    }),
  );
  const item = document.createElement('li');
  item.append(link);
  return item;
}

export function startSearch(box: HTMLElement): void {
  const input = box.querySelector('input')!;
  const [found, status, list] = ['.found', 'p', 'ul'].map((selector) =>
    box.querySelector<HTMLElement>(selector)!,
  );
  let index: Promise<MiniSearch> | undefined;

  async function search(): Promise<void> {
    try {
      const results = (await (index ??= loadIndex())).search(input.value).slice(0, MOST_RESULTS);
      list.replaceChildren(...results.map(renderResult));
      status.textContent = results.length > 0 ? '' : 'Nothing matches.';
    } catch (error) {
      index = undefined;
      status.textContent = `The index did not load. ${String(error)}`;
    }
    found.hidden = input.value.trim() === '';
  }

  input.addEventListener('input', () => void search());
  list.addEventListener('click', () => (found.hidden = true));
  addEventListener('pointerdown', ({ target }) => (found.hidden ||= !box.contains(target as Node)));
  box.addEventListener('keydown', (event) => {
    const stops = [input, ...list.querySelectorAll('a')];
    const at = stops.indexOf(event.target as HTMLInputElement);
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      stops[at + step]?.focus();
    } else if (event.key === 'Enter' && at === 0 && !found.hidden) stops[1]?.click();
    else if (event.key === 'Escape') {
      input.focus();
      found.hidden = true;
    }
  });
}
