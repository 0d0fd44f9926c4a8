/** What people type for the letters and signs that Unicode does not split into a plain letter and an accent. */
const PLAIN: Record<string, string> = {
  ł: 'l',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ŧ: 't',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ς: 'σ',
  '‘': "'",
  '’': "'",
  '‐': '-',
  '–': '-',
};
const UNSPLIT = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');
/** The marks of the scripts from Devanagari to Myanmar are vowels, not accents. */
const ACCENT = /(?![\u0900-\u109f])\p{M}/gu;

/** Without case, accents, ligatures or wide forms. */
export function folded(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENT, '')
    .replace(UNSPLIT, (letter) => PLAIN[letter]);
}

/** What the user has typed into a filter. A text matches if it has every one of these. */
export function searchWords(typed: string): string[] {
  return folded(typed).split(/\s+/).filter(Boolean);
}

export function hasWords(text: string, words: readonly string[]): boolean {
  const plain = folded(text);
  for (const word of words) if (!plain.includes(word)) return false;
  return true;
}

/** How well a text matches, from 0 for not at all. The whole text beats its start, then the starts of its words, then the rest. */
export function closeness(text: string, words: readonly string[]): number {
  if (!hasWords(text, words)) return 0;
  const [own, typed] = [searchWords(text), words.join(' ')];
  if (own.join(' ').startsWith(typed)) return own.join(' ') === typed ? 4 : 3;
  return words.every((word) => own.some((each) => each.startsWith(word))) ? 2 : 1;
}
