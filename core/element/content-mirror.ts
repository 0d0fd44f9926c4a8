import { css } from 'lit';
import { type Color, toCss } from '../base/color.js';
import { fromEdges, type Rect } from '../base/rect.js';
import type { ContentSource } from '../draw/subject.js';
import type { SceneNode } from '../scene/node.js';
import type { Content } from '../text/content.js';
import { fontGeneration, shapeLine } from '../text/line.js';
import { locateWords } from '../text/words.js';
import { fontOf, localSpaceOf } from './dom-text.js';

/** The real text stays, for layout, selection, find-in-page and translation. Only its ink goes. */
export const contentStyles = css`
  :host(:state(ui-mirrored)) slot:not([name]) {
    -webkit-text-fill-color: transparent;
  }
  /* Elements are the page's own content. That includes those that a translator wraps text in. */
  :host(:state(ui-mirrored)) ::slotted(:not(slot)) {
    -webkit-text-fill-color: currentColor;
  }
  /* A selection's background covers the drawn text, so there the browser paints it. */
  :host(:state(ui-mirrored)) slot::selection {
    -webkit-text-fill-color: HighlightText;
    color: HighlightText;
    background: Highlight;
  }
`;

/** Text with any other value of these is left to the browser, which alone can draw it right. */
const PLAIN_TEXT = Object.entries({
  letterSpacing: 'normal',
  textTransform: 'none',
  textShadow: 'none',
  writingMode: 'horizontal-tb',
  fontVariantCaps: 'normal',
  fontVariantNumeric: 'normal',
  fontFeatureSettings: 'normal',
}) as [keyof CSSStyleDeclaration, string][];

const MAX_STYLED_PARTS = 64;

/** Follows DOM text that the kit draws. */
export interface Mirror extends ContentSource {
  invalidate(): void;
  release(): void;
}

/** Measures the text in a widget's default slot, so that the kit can draw it in the same font and place. */
export class ContentMirror implements Mirror {
  readonly #changes = new MutationObserver(() => this.invalidate());
  #content: Content | null = null;
  #measuredFor = '';
  #ink = '';

  constructor(
    private readonly element: HTMLElement,
    private readonly node: SceneNode,
  ) {
    element.shadowRoot!.addEventListener('slotchange', () => this.invalidate());
    element.addEventListener('scroll', () => this.invalidate(), { passive: true });
  }

  invalidate(): void {
    this.#measuredFor = '';
    this.node.invalidate();
  }

  release(): void {
    this.#changes.disconnect();
    this.#measuredFor = '';
  }

  read(): Content | null {
    const { box, scale, turned } = this.node;
    const conditions = `${box.width} ${box.height} ${scale} ${turned} ${fontGeneration()}`;
    if (conditions !== this.#measuredFor) this.#content = this.#measure();
    this.#measuredFor = conditions;
    return this.#content;
  }

  show(drawn: boolean, color: Color): void {
    const ink = toCss(color);
    // After the frame's measurements, each of which a write would make restyle the page.
    queueMicrotask(() => {
      this.node.host.setState?.('ui-mirrored', drawn);
      const slot = this.#slot;
      const browserPaints = !drawn || this.element.firstElementChild !== null;
      if (slot && browserPaints && ink !== this.#ink) slot.style.color = this.#ink = ink;
    });
  }

  get #slot(): HTMLSlotElement | null {
    return this.element.shadowRoot!.querySelector('slot:not([name])');
  }

  #measure(): Content | null {
    const { element, node } = this;
    const slot = this.#slot;
    if (!slot) return null;
    const texts = slot.assignedNodes({ flatten: true }).filter((child) => child instanceof Text);
    this.#changes.disconnect();
    for (const target of [element, ...texts]) {
      this.#changes.observe(target, { subtree: true, childList: true, characterData: true });
    }

    const style = getComputedStyle(slot);
    const font = fontOf(style, node.tokens!.lang);
    // Shaping loads the kit's fonts, which the text that the browser paints needs too.
    for (const part of [element, ...element.querySelectorAll('*')].slice(0, MAX_STYLED_PARTS)) {
      shapeLine(part.textContent ?? '', part === element ? font : fontOf(getComputedStyle(part), font.lang));
    }
    const outer = getComputedStyle(element);
    const plain =
      PLAIN_TEXT.every(([property, value]) => style[property] === value) &&
      outer.textDecorationLine === 'none';
    // The boxes of rotated text say nothing of its layout.
    if (!plain || node.turned) return null;

    const toLocal = localSpaceOf(element);
    const hasBox = style.display !== 'contents';
    const [container, containerStyle] = hasBox ? [slot, style] : [element, outer];
    const clips = containerStyle.overflowX !== 'visible';
    const truncates = containerStyle.textOverflow === 'ellipsis' || containerStyle.webkitLineClamp !== 'none';
    const box = toLocal(container.getBoundingClientRect());
    return {
      words: texts
        .flatMap((text) => locateWords(text))
        .map(({ text, rect }) => ({ text, rect: toLocal(rect) })),
      font,
      clip: clips ? box : null,
      room: clips && truncates ? contentBox(box, containerStyle) : null,
    };
  }
}

function contentBox({ x, y, width, height }: Rect, style: CSSStyleDeclaration): Rect {
  const side = (name: 'Left' | 'Top' | 'Right' | 'Bottom'): number =>
    parseFloat(style[`padding${name}`]) + parseFloat(style[`border${name}Width`]);
  return fromEdges(x + side('Left'), y + side('Top'), x + width - side('Right'), y + height - side('Bottom'));
}
