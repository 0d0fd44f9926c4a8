import { create } from '../base/dom.js';
import { languageOf } from '../base/flat-tree.js';
import { addStyles } from '../base/sheets.js';
import { FLOW_PROBE_CLASS, PROBE_CLASS } from '../page/engine-parts.js';
import { hasBackground, readOwnStyle, roundedStyles } from './own-style.js';
import {
  ALONE_ATTRIBUTE,
  COMMON,
  FOLD_SEPARATOR,
  FOLLOWS,
  holderStyles,
  PROBED,
  OWN,
} from './probe-styles.js';
import { resolveTokens } from './resolve.js';
import { sourceOf, type TokenCache, type TokenSource } from './token-cache.js';
import type { Tokens } from './tokens.js';

/** Matches the text of `OWN` when its first part, `is-control`, is set. */
const IS_CONTROL = /^\s*1/;

/** Gives a widget that holds others a second probe, which reports changes to how it lays out its children. */
export function addFlowProbe(root: ShadowRoot, onChange: (event: TransitionEvent) => void): void {
  const probe = create('span', { class: FLOW_PROBE_CLASS });
  probe.addEventListener('transitionrun', onChange);
  addStyles(root, holderStyles);
  root.append(probe);
}

/** A hidden child of a widget's shadow root. The widget's tokens are read on it, and it reports changes to them and to the widget's style. */
export class TokenProbe {
  readonly element = create('span');
  /** No widget above it hands changes down, so the probe must report them all. */
  #alone = false;
  /** Its common tokens are those of the widget above. */
  #follows = false;
  #rounded = false;

  constructor(
    private readonly cache: TokenCache,
    onChange: (event: TransitionEvent) => void,
  ) {
    this.element.className = PROBE_CLASS;
    this.element.addEventListener('transitionrun', onChange);
  }

  /** Call only while the widget is rendered. `above` are the tokens of the widget that will `handDown` their changes, if one will. */
  read(above: Tokens | null = null): Tokens {
    const { element } = this;
    const style = getComputedStyle(element);
    let common = style.getPropertyValue(PROBED);
    // The attribute is switched only where it matters, because that makes the browser restyle the page.
    if (above ? this.#alone : common === FOLLOWS) {
      element.toggleAttribute(ALONE_ATTRIBUTE, (this.#alone = !above));
      common = style.getPropertyValue(PROBED);
    }
    this.#follows = common === FOLLOWS;
    if (this.#follows) common = sourceOf(above!)?.common ?? style.getPropertyValue(COMMON);
    const { color, colorScheme, direction, visibility } = style;
    const lang = languageOf(element);
    const own = style.getPropertyValue(OWN);
    const ownStyle = IS_CONTROL.test(own) ? this.#readControl(style) : [];
    const context = lang + colorScheme + direction + visibility;
    return this.#tokensOf({ common, own: [own, context, ...ownStyle].join(FOLD_SEPARATOR), color });
  }

  /** What `current` becomes when the widget above gets the tokens `above`. It reads no style unless they are new. */
  handDown(current: Tokens, above: Tokens): Tokens {
    return this.#follows
      ? this.#tokensOf({ ...sourceOf(current)!, common: sourceOf(above)!.common })
      : current;
  }

  /** What `current` becomes with the widget's `color` as it is now. Only a reading tells whether that is inherited. */
  readColor(current: Tokens): Tokens {
    const source = sourceOf(current)!;
    const { color } = getComputedStyle(this.element);
    return color === source.color ? current : this.#tokensOf({ ...source, color });
  }

  #readControl(style: CSSStyleDeclaration): string[] {
    const ownStyle = readOwnStyle(style);
    if (hasBackground(ownStyle) && !this.#rounded) {
      this.#rounded = true;
      addStyles(this.element.parentNode as ShadowRoot, roundedStyles);
    }
    return [style.fontFamily, ...ownStyle];
  }

  #tokensOf(source: TokenSource): Tokens {
    const { common, own, color } = source;
    return this.cache.get(source, () =>
      resolveTokens(this.element, `${common}${FOLD_SEPARATOR}${own}`.split(FOLD_SEPARATOR), color),
    );
  }
}
