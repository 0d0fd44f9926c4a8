// The tests that each engine may skip. On disk, a list is `{ file: { 'firefox webkit': [title] } }`.
import { readFileSync, writeFileSync } from 'node:fs';

export const SKIPS_FILE = 'test/fixtures/expected-skips.json';

/** Stands in the list for any engine whose Chromium is unpacked from `@sparticuz/chromium`. */
const UNPACKED = 'unpacked';

const entriesOf = (list) =>
  Object.entries(list).flatMap(([file, groups]) =>
    Object.entries(groups).flatMap(([engines, titles]) =>
      engines.split(' ').flatMap((engine) => titles.map((title) => ({ engine, file, title }))),
    ),
  );

/** The skips in `results` that `list` does not allow. `isUnpacked` takes the name of an engine. */
export function unexpectedSkips(list, results, isUnpacked) {
  const expected = entriesOf(list);
  return results.flatMap(({ engine, file, skips }) => {
    const names = isUnpacked(engine) ? [engine, UNPACKED] : [engine];
    const allowed = expected.filter((entry) => entry.file === file && names.includes(entry.engine));
    return skips
      .filter((title) => !allowed.some((entry) => entry.title === title))
      .map((title) => ({ engine, file, title }));
  });
}

/** A sorted copy of `list` with `skips` in it. Each title is under all the engines that skip it. */
export function withSkips(list, skips) {
  const entries = [...entriesOf(list), ...skips];
  const sorted = (some, key) => [...new Set(some.map((entry) => entry[key]))].sort();
  const next = {};
  for (const file of sorted(entries, 'file')) {
    const inFile = entries.filter((entry) => entry.file === file);
    next[file] = {};
    for (const title of sorted(inFile, 'title')) {
      const ofTest = inFile.filter((entry) => entry.title === title);
      (next[file][sorted(ofTest, 'engine').join(' ')] ??= []).push(title);
    }
  }
  return next;
}

export const skipFailure = ({ engine, file, title }) =>
  `FAILED  ${engine}, ${file}: ${title}: skipped, but not listed in ${SKIPS_FILE}. ` +
  `If that is meant, run: npm run test:browsers -- --add-skips ${engine} ${file}`;

export const readSkips = () => JSON.parse(readFileSync(SKIPS_FILE, 'utf8'));

export async function addSkips(skips) {
  const { format, resolveConfig } = await import('prettier');
  const text = JSON.stringify(withSkips(readSkips(), skips), null, 2);
  writeFileSync(SKIPS_FILE, await format(text, { ...(await resolveConfig(SKIPS_FILE)), parser: 'json' }));
}
