import { forThisBrowser } from '../base/older-css.js';
import { singleton } from '../base/singleton.js';
import { engine } from '../engine/engine.js';
import type { NodeHost } from '../scene/node.js';
import { firstFamily } from '../text/fonts.js';
import { DEFAULT_FONT_FAMILY } from '../tokens/tokens.js';
import { LocaleFontStyles } from './locale-font-styles.js';
import { BeforeTokensAreRead } from './widget-host.js';

/** A CSS list of families, or one for each family that it stands in for. The key `*` is for all others. */
export type LocaleFont = string | Readonly<Record<string, string>>;

const OTHERS = '*';

/** CSS cannot select by font, so each family that `setLocaleFonts` names gets a custom state, which its widgets have. */
class FamilyStates {
  readonly #stateOfFamily = new Map<string, string>();
  readonly #stateOfWidget = new WeakMap<NodeHost, string | undefined>();

  constructor() {
    singleton(BeforeTokensAreRead).listeners.push((host) => this.#mark(host));
  }

  /** The selector for the widgets whose `--ui-font-family` starts with `family`. */
  selectorFor(family: string): string {
    const states = this.#stateOfFamily;
    if (!states.has(family)) states.set(family, `ui-family-${states.size}`);
    return forThisBrowser(`:where(:state(${states.get(family)}))`);
  }

  /** Call after naming a family, for the widgets that have read their tokens already. */
  markAll(): void {
    const { nodes } = engine().scene;
    for (const { host, tokens } of nodes.values()) if (tokens) this.#mark(host);
  }

  #mark(host: NodeHost): void {
    const list = getComputedStyle(host.element).getPropertyValue('--ui-font-family');
    const old = this.#stateOfWidget.get(host);
    const state = this.#stateOfFamily.get(firstFamily(list || DEFAULT_FONT_FAMILY));
    if (old === state) return;
    this.#stateOfWidget.set(host, state);
    if (old) host.setState?.(old, false);
    if (state) host.setState?.(state, true);
  }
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
      const first = firstFamily(family);
      const state = first === OTHERS ? '' : singleton(FamilyStates).selectorFor(first);
      return { locale, state, families, depth: locale.split('-').length };
    });
  });
  // The later rule wins: first by the locale, and then by naming the family.
  rules.sort((a, b) => a.depth - b.depth || Number(a.state !== '') - Number(b.state !== ''));
  singleton(LocaleFontStyles).replace((target) => {
    for (const { locale, state, families } of rules) {
      const index = target.insertRule(`:host(:lang(${locale})${state}) {}`, target.cssRules.length);
      (target.cssRules[index] as CSSStyleRule).style.setProperty('--_ui-locale-font', `${families},`);
    }
  });
  if (rules.some(({ state }) => state)) singleton(FamilyStates).markAll();
}
