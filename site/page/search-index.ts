import MiniSearch from 'minisearch';

/** A section of the manual, as build/pages.mjs writes it. */
export interface Entry {
  id: string;
  page: string;
  /** What people call the page. Only its first section has them. */
  names: string[];
  heading: string;
  text: string;
  code: string;
}

export interface Match {
  url: string;
  title: string;
  /** Plain text and matching words in turn. */
  excerpt: string[];
}

const [MOST_MATCHES, MOST_OF_A_PAGE] = [8, 3];
/** In characters: an excerpt's length, and how much of it comes before the match. */
const [EXCERPT, LEAD_IN] = [140, 24];
const NOT_IN_WORD = /[^\p{L}\p{N}]+/gu;
/** Not as the last word, which may be half typed. */
const FILLER = /\b(a|an|the|to|of|in|do|i|how|with|for|is|can|my) (?=\S)/gi;

/** The same for "Drop-downs" and "dropdown". */
const spelling = (name: string): string =>
  name
    .toLowerCase()
    .replace(NOT_IN_WORD, '')
    .replace(/e?s$|e$/, '');

/** The whole words around the first match in `text`, or its start if the match was elsewhere. */
function excerptOf(text: string, terms: readonly string[]): string[] {
  const words = new RegExp(`\\b(${terms.join('|')})\\b`, 'i');
  const at = text.search(words);
  const from = at > LEAD_IN ? text.lastIndexOf(' ', at - LEAD_IN) + 1 : 0;
  const rest = text.slice(from);
  const cut = rest.length > EXCERPT ? `${rest.slice(0, EXCERPT).replace(/\s\S*$/, '')}…` : rest;
  return `${from > 0 ? '…' : ''}${cut}`.split(words);
}

/** Returns a function that gives the best sections for a query. A page that is called just that comes first. */
export function indexOf(entries: readonly Entry[]): (query: string) => Match[] {
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  const index = new MiniSearch<Entry>({
    fields: ['page', 'names', 'heading', 'text', 'code'],
    tokenize: (text) => text.split(NOT_IN_WORD),
    searchOptions: { prefix: true, fuzzy: 0.15, boost: { names: 8, page: 3, heading: 4, code: 0.3 } },
  });
  index.addAll(entries);
  /** A page may start with a heading, and a section may be all code. */
  const textOf = (entry: Entry): string =>
    entry.text || (entries.find(({ page, text }) => page === entry.page && text)?.text ?? '');

  return (query) => {
    const words = query.replace(FILLER, '');
    const withAllWords = index.search(words, { combineWith: 'AND' });
    const found = withAllWords.length > 0 ? withAllWords : index.search(words);
    const terms = new Map(found.map(({ id, terms }) => [byId.get(id as string)!, terms]));
    const named = entries.filter(({ names }) => names.some((name) => spelling(name) === spelling(query)));
    const ranked = [...new Set([...named, ...terms.keys()])];
    const varied = ranked.filter(
      (entry, i) => ranked.slice(0, i).filter(({ page }) => page === entry.page).length < MOST_OF_A_PAGE,
    );
    return varied.slice(0, MOST_MATCHES).map((entry) => ({
      url: entry.id,
      title: entry.heading ? `${entry.page} › ${entry.heading}` : entry.page,
      excerpt: excerptOf(textOf(entry), terms.get(entry) ?? [spelling(query)]),
    }));
  };
}
