import { lineAt, MAX_NESTING } from '../base/text-file.js';
import type { Messages } from './catalog.js';
import { canonical } from './locales.js';

/** YAML aliases can make a small file stand for any number of entries. */
const MAX_ENTRIES = 200_000;

/** Turns a parsed file of either rust-i18n layout into messages. `source` is its text, to find lines in. */
export function flatten(data: unknown, localeOfFile: () => string, source: string = ''): Messages {
  const fail = (path: readonly string[], cause: string): never => {
    const at = path.reduce((from, key) => Math.max(from, source.indexOf(key, from)), 0);
    const key = path.length > 0 && `"${path.join('.').slice(0, 120)}"`;
    throw new Error(`${[source && `line ${lineAt(source, at)}`, key].filter(Boolean).join(', ')}: ${cause}`);
  };
  if (!isBranch(data) || Array.isArray(data)) return fail([], 'expected keys with their texts');
  const { _version: version = 1, ...tree } = data;
  if (!/^[12]$/.test(String(version)))
    fail(['_version'], `it is ${String(version)}, and only 1 and 2 are known`);
  const only = String(version) === '1' ? localeOfFile() : null;

  const messages: Messages = new Map();
  const locales = new Map<string, string | null>();
  let entries = 0;
  const add = (path: string[], text: string): void => {
    const written = path.at(-1)!;
    if (!only && !locales.has(written)) locales.set(written, canonical(written));
    if (!only && path.length === 1) fail(path, 'with _version 2, a key holds a text for each locale');
    const locale =
      only ?? locales.get(written) ?? fail(path, `"${written}" is not a locale such as en or zh-TW`);
    if (!messages.has(locale)) messages.set(locale, new Map());
    messages.get(locale)!.set((only ? path : path.slice(0, -1)).join('.'), text);
  };
  const visit = (branch: Record<string, unknown>, above: string[]): void => {
    if (above.length >= MAX_NESTING) fail(above, `it nests more than ${MAX_NESTING} deep`);
    for (const [key, value] of Object.entries(branch)) {
      const path = [...above, key];
      if (++entries > MAX_ENTRIES) fail(path, `it has more than ${MAX_ENTRIES} entries`);
      if (isBranch(value)) visit(value, path);
      // A key with nothing after it has not been translated yet.
      else if (value !== null && value !== undefined)
        add(path, value instanceof Date ? value.toISOString() : String(value));
    }
  };
  visit(tree, []);
  return messages;
}

function isBranch(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !(value instanceof Date);
}
