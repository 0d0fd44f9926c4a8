import { isInstance } from '../../base/nodes.js';

/** How far the rules of a tree let a change to one element restyle others. */
export const Reach = {
  /** Only its descendants. */
  down: 0,
  /** And its siblings, when it is added or removed. */
  structure: 1,
  anywhere: 2,
} as const;

export type Root = Document | ShadowRoot;

const SIDEWAYS = /[+~](?!=)|:has\(| of /;
const STRUCTURAL = /:(nth-|first-(child|of)|last-|only-|empty)/;

const reaches = new WeakMap<StyleSheet, number>();
const knownSheets = new WeakMap<Root, readonly CSSStyleSheet[]>();

/** Call when script has edited it. */
export function forgetSheet(sheet: StyleSheet): void {
  reaches.delete(sheet);
}

/** Also says whether the tree has other style sheets than when it was last asked. */
export function reachIn(root: Root): { reach: number; changed: boolean } {
  const sheets = [...root.styleSheets, ...root.adoptedStyleSheets];
  const before = knownSheets.get(root) ?? sheets;
  knownSheets.set(root, sheets);
  return {
    reach: Math.max(Reach.down, ...sheets.map(reachOfSheet)),
    changed: sheets.length !== before.length || sheets.some((sheet, i) => sheet !== before[i]),
  };
}

function reachOfSheet(sheet: CSSStyleSheet): number {
  let reach = reaches.get(sheet);
  try {
    reach ??= reachOfRules(sheet.cssRules);
  } catch {
    // It is from another origin.
    reach = Reach.anywhere;
  }
  reaches.set(sheet, reach);
  return reach;
}

function reachOfRules(rules: CSSRuleList): number {
  let reach: number = Reach.down;
  for (const rule of rules) {
    // What it imports may not have arrived yet.
    if (isInstance(rule, 'CSSImportRule')) return Reach.anywhere;
    const { selectorText, start, end, cssRules } = rule as Partial<CSSStyleRule & CSSScopeRule>;
    const selector = selectorText ?? `${start} ${end}`;
    if (SIDEWAYS.test(selector.replace(/:nth-[\w-]+\([^o)]*\)/g, ':nth-'))) return Reach.anywhere;
    if (STRUCTURAL.test(selector)) reach = Reach.structure;
    if (cssRules?.length) reach = Math.max(reach, reachOfRules(cssRules));
    if (reach === Reach.anywhere) break;
  }
  return reach;
}
