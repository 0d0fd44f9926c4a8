import { isInstance } from '../../../base/nodes.js';
import type { StyleRoot } from '../page-watcher.js';

/** Which other elements the selectors of a tree can restyle when one element changes. */
export const Reach = {
  /** Only its descendants. */
  down: 0,
  /** Also its siblings, when it is added or removed, as with `:nth-child`. */
  siblings: 1,
  /** Any element, as with `+` or `:has`. */
  anywhere: 2,
} as const;

export interface RootSelectors {
  readonly reach: number;
  /** The tree has other style sheets than when it was last read. */
  readonly sheetsChanged: boolean;
}

const SIDEWAYS = /[+~](?!=)|:has\(| of /;
const STRUCTURAL = /:(nth-|first-(child|of)|last-|only-|empty)/;

const reaches = new WeakMap<StyleSheet, number>();
const knownSheets = new WeakMap<StyleRoot, readonly CSSStyleSheet[]>();

/** Call when script has edited a sheet, so that its rules are read again. */
export function forgetSheet(sheet: StyleSheet): void {
  reaches.delete(sheet);
}

export function readSelectors(root: StyleRoot): RootSelectors {
  const sheets = [...root.styleSheets, ...root.adoptedStyleSheets];
  const before = knownSheets.get(root) ?? sheets;
  knownSheets.set(root, sheets);
  return {
    reach: Math.max(Reach.down, ...sheets.map(reachOfSheet)),
    sheetsChanged: sheets.length !== before.length || sheets.some((sheet, i) => sheet !== before[i]),
  };
}

function reachOfSheet(sheet: CSSStyleSheet): number {
  let reach = reaches.get(sheet);
  try {
    reach ??= reachOfRules(sheet.cssRules);
  } catch {
    // The rules of a sheet from another origin cannot be read.
    reach = Reach.anywhere;
  }
  reaches.set(sheet, reach);
  return reach;
}

function reachOfRules(rules: CSSRuleList): number {
  let reach: number = Reach.down;
  for (const rule of rules) {
    // The imported sheet may not have arrived yet.
    if (isInstance(rule, 'CSSImportRule')) return Reach.anywhere;
    const { selectorText, start, end, cssRules } = rule as Partial<CSSStyleRule & CSSScopeRule>;
    const selector = selectorText ?? `${start} ${end}`;
    // The plus of `:nth-child(2n+1)` is no combinator.
    if (SIDEWAYS.test(selector.replace(/:nth-[\w-]+\([^o)]*\)/g, ':nth-'))) return Reach.anywhere;
    if (STRUCTURAL.test(selector)) reach = Reach.siblings;
    if (cssRules?.length) reach = Math.max(reach, reachOfRules(cssRules));
    if (reach === Reach.anywhere) break;
  }
  return reach;
}
