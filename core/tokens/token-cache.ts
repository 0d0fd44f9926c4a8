import type { Tokens } from './tokens.js';

/** The computed text that a set of tokens was resolved from: `common` and `own` are the two folded properties. */
export interface TokenSource {
  readonly common: string;
  readonly own: string;
}

const MAX_CACHED = 512;
const sources = new WeakMap<Tokens, TokenSource>();

export function sourceOf(tokens: Tokens): TokenSource | undefined {
  return sources.get(tokens);
}

/** Whether two sets of tokens differ at most in what a widget can take over from the one above it. */
export function differOnlyInCommon(a: Tokens, b: Tokens): boolean {
  return sources.get(a)?.own === sources.get(b)?.own;
}

/** Gives widgets that are styled alike one object, so that tokens are resolved once and compared by identity. */
export class TokenCache {
  /** By `common`, then by `own`. */
  readonly #tokens = new Map<string, Map<string, Tokens>>();
  #size = 0;

  get(common: string, own: string): Tokens | undefined {
    return this.#tokens.get(common)?.get(own);
  }

  add(tokens: Tokens, source: TokenSource): void {
    if (++this.#size > MAX_CACHED) {
      this.#tokens.clear();
      this.#size = 0;
    }
    const { common, own } = source;
    this.#tokens.set(common, (this.#tokens.get(common) ?? new Map<string, Tokens>()).set(own, tokens));
    sources.set(tokens, source);
  }
}
