import type { Tokens } from './tokens.js';

/** The computed text that a set of tokens was resolved from: `common` and `own` are the two folded properties. */
export interface TokenSource {
  readonly common: string;
  readonly own: string;
  /** The CSS `color`. */
  readonly color: string;
}

const MAX_CACHED = 512;
const sources = new WeakMap<Tokens, TokenSource>();

export function sourceOf(tokens: Tokens): TokenSource | undefined {
  return sources.get(tokens);
}

/** Gives widgets that are styled alike one object, so that tokens are resolved once and compared by identity. */
export class TokenCache {
  /** By `common`, then by `own`, then by `color`. Joining the three would hash a new long text for each widget. */
  readonly #tokens = new Map<string, Map<string, Map<string, Tokens>>>();
  #size = 0;

  /** `resolve` makes the tokens if they are not known. */
  get(source: TokenSource, resolve: () => Tokens): Tokens {
    const { common, own, color } = source;
    let tokens = this.#tokens.get(common)?.get(own)?.get(color);
    if (tokens) return tokens;
    if (++this.#size > MAX_CACHED) {
      this.#tokens.clear();
      this.#size = 0;
    }
    tokens = resolve();
    innerMap(innerMap(this.#tokens, common), own).set(color, tokens);
    sources.set(tokens, source);
    return tokens;
  }
}

function innerMap<Value>(outer: Map<string, Map<string, Value>>, key: string): Map<string, Value> {
  if (!outer.has(key)) outer.set(key, new Map());
  return outer.get(key)!;
}
