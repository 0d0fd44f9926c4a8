import { forThisBrowser } from '../base/older-css.js';
import { engine } from '../engine/engine.js';
import type { NodeHost } from '../scene/node.js';
import { localeFontStyles } from '../tokens/locale-fonts.js';
import { DEFAULT_FONT_FAMILY } from '../tokens/tokens.js';
import { beforeTokensAreRead } from './widget-host.js';

/** A CSS list of families, or one for each family that it stands in for. The key `*` is for all others. */
export type LocaleFont = string | Readonly<Record<string, string>>;

const OTHERS = '*';
/** CSS cannot select by a font. So a widget has a custom state for its family, if that was ever named. */
const stateOfFamily = new Map<string, string>();
const stateOfWidget = new WeakMap<NodeHost, string | undefined>();

const firstFamily = (list: string): string => list.split(',')[0].replace(/["']/g, '').trim().toLowerCase();

function markFamily(host: NodeHost): void {
  const list = getComputedStyle(host.element).getPropertyValue('--ui-font-family');
  const [old, state] = [stateOfWidget.get(host), stateOfFamily.get(firstFamily(list || DEFAULT_FONT_FAMILY))];
  if (old === state) return;
  stateOfWidget.set(host, state);
  if (old) host.setState?.(old, false);
  if (state) host.setState?.(state, true);
}

/**
 * Sets the font families for each locale, replacing any set before. Text in `zh-TW` uses the families of
 * `zh-TW`, else those of `zh`, else `--ui-font-family`.
 */
export function setLocaleFonts(fonts: Readonly<Record<string, LocaleFont>>): void {
  const rules = Object.entries(fonts).flatMap(([written, font]) => {
    const locale = written.replaceAll('_', '-');
    if (!/^[a-z]{2,8}(-[a-z\d]{1,8})*$/i.test(locale))
      throw new RangeError(`"${written}" is not a locale such as zh-TW`);
    const byFamily = font && typeof font === 'object' && !Array.isArray(font) ? font : { [OTHERS]: font };
    return Object.entries(byFamily).map(([family, families]) => {
      // Inside a list, so that `inherit` and the like are refused too.
      if (typeof families !== 'string' || !CSS.supports('font-family', `${families}, serif`))
        throw new TypeError(`The font for ${written} is not a CSS font family: ${String(families)}`);
      return { locale, family: firstFamily(family), families, depth: locale.split('-').length };
    });
  });
  for (const { family } of rules)
    if (family !== OTHERS && !stateOfFamily.has(family))
      stateOfFamily.set(family, `ui-family-${stateOfFamily.size}`);
  // The later rule wins: first by the locale, and then by naming the family.
  rules.sort((a, b) => a.depth - b.depth || Number(a.family !== OTHERS) - Number(b.family !== OTHERS));
  localeFontStyles.replace((target) => {
    for (const { locale, family, families } of rules) {
      const state = family === OTHERS ? '' : forThisBrowser(`:where(:state(${stateOfFamily.get(family)}))`);
      const index = target.insertRule(`:host(:lang(${locale})${state}) {}`, target.cssRules.length);
      (target.cssRules[index] as CSSStyleRule).style.setProperty('--_ui-locale-font', `${families},`);
    }
  });
  if (stateOfFamily.size === 0) return;
  beforeTokensAreRead(markFamily);
  for (const { host, tokens } of engine().scene.nodes.values()) if (tokens) markFamily(host);
}
