import { parse, TomlError } from 'smol-toml';
import { MAX_NESTING } from '../../base/text-file.js';

export function read(text: string): unknown {
  try {
    return parse(text, { maxDepth: MAX_NESTING + 2 });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split('\n')[0].replace(/^Invalid TOML document: /, '');
    const cause = /nested/.test(reason)
      ? `it nests more than ${MAX_NESTING} deep`
      : `it is not TOML (${reason})`;
    throw new Error(`line ${error.line}: ${cause}`, { cause: error });
  }
}
