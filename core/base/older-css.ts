import { singleton } from './singleton.js';
import { hasPage } from './windows.js';

class CssSupport {
  /** Before version 125, Chromium wants the names of states to start with two dashes, and matches them as `:--name`. */
  readonly dashedStates = hasPage && !CSS.supports('selector(:state(a))');
}

export function stateName(name: string): string {
  return singleton(CssSupport).dashedStates ? `--${name}` : name;
}

/**
 * The same CSS, as this browser can read it. Those that lack `:state()` lack `round()` too. They also match no rule that is
 * nested in one for `:host`, so write none.
 */
export function forThisBrowser(text: string): string {
  if (!singleton(CssSupport).dashedStates) return text;
  return text
    .replace(/:state\(([\w-]+)\)/g, ':--$1')
    .replaceAll('round(', 'calc(')
    .replace(/, ?1px\)/g, ')');
}
