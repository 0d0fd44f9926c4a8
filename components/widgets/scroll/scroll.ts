import type { CSSResultGroup } from 'lit';
import { create, setStyle } from '../../../core/base/dom.js';
import { attribute, text } from '../../../core/element/attribute.js';
import { Widget } from '../../../core/element/widget.js';
import { engine } from '../../../core/engine/engine.js';
import { createScrollBar } from '../../parts/scroll-bar.js';
import { scrollStyles } from './styles.js';

const FOCUSABLE =
  'a[href], button, input, select, textarea, [tabindex], ui-text-input, ui-select, ui-color, ui-folder, ui-vector, ui-range, ui-pad, ui-curve, ui-inspector, ui-tree, ui-table';
/** A bar that is needed again this soon after it went was needed because it went. */
const FLICKER_MS = 100;

/**
 * A native scroll container with themed bars. Give it a size, and use it as you would a `div` that scrolls.
 *
 * @tag ui-scroll
 * @slot - Widgets and any other content.
 */
export class ScrollArea extends Widget {
  static override styles: CSSResultGroup = scrollStyles;

  /** Names it as a region for assistive technology. */
  @attribute(text) label!: string;

  readonly #bars = { down: createScrollBar(this), across: createScrollBar(this, 'across') };
  readonly #frame = create('div', { class: 'frame' }, this.#bars.down, this.#bars.across);
  readonly #track = create('div', { class: 'track' }, this.#frame);
  /** For each bar: when its room was last given back, and the size at which it must keep that room. */
  readonly #gutters = {
    down: { freedAt: -Infinity, keptAt: '' },
    across: { freedAt: -Infinity, keptAt: '' },
  };
  #connection: AbortController | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    engine().followLayout(() => this.#sync(), (this.#connection = new AbortController()).signal);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }

  /** @internal */
  protected get ownRole(): string | null {
    return this.label ? 'region' : null;
  }

  /** It is a tab stop even when it does not scroll, unless something in it is. @internal */
  protected get alwaysFocusable(): boolean {
    return false;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(create('div', { class: 'anchor' }, this.#track));
    return root;
  }

  protected override updated(): void {
    this.offerAttribute('role', this.ownRole);
    this.offerAttribute('aria-label', this.label || null);
  }

  #sync(): void {
    if (!this.checkVisibility()) return;
    const { down, across } = this.#bars;
    this.#setGutter('down', !down.hidden);
    this.#setGutter('across', !across.hidden);
    const scrolls = !down.hidden || !across.hidden;
    // Keys must be able to scroll it. Focusable content lets them, as in Chromium's own rule.
    this.offerAttribute(
      'tabindex',
      (scrolls || this.alwaysFocusable) && !this.#holdsFocusable() ? '0' : null,
    );
    if (!scrolls) return;
    const { paddingTop, paddingLeft, direction } = getComputedStyle(this);
    const inset = (padding: string): string => `${-parseFloat(padding) || 0}px`;
    const [width, height] = [`${this.clientWidth}px`, `${this.clientHeight}px`];
    // Room to stick in, whichever way it scrolls. Not simply huge: axe-core runs out of memory on such an element.
    const { scrollWidth, scrollHeight } = this;
    setStyle(this.#track, 'inset', `${-scrollHeight}px auto auto ${-scrollWidth}px`);
    setStyle(this.#track, 'width', `${2 * scrollWidth}px`);
    setStyle(this.#track, 'height', `${2 * scrollHeight}px`);
    // Sticky offsets count from inside the padding.
    for (const [name, value] of Object.entries({
      width,
      height,
      direction,
      top: inset(paddingTop),
      left: inset(paddingLeft),
    }))
      setStyle(this.#frame, name, value);
  }

  /** Content that shrinks with its width can fit only while the bar takes room, and would flicker for ever. */
  #setGutter(axis: 'down' | 'across', needed: boolean): void {
    const gutter = this.#gutters[axis];
    const state = `ui-bar-${axis}`;
    if (needed === this.hasState(state)) return;
    const size = `${this.offsetWidth} ${this.offsetHeight}`;
    if (!needed && gutter.keptAt === size) return;
    if (!needed) gutter.freedAt = performance.now();
    else if (performance.now() - gutter.freedAt < FLICKER_MS) gutter.keptAt = size;
    this.setState(state, needed);
    this.ownStylesChanged();
  }

  #holdsFocusable(): boolean {
    if (this.querySelector(FOCUSABLE)) return true;
    const passedOn = [...this.querySelectorAll('slot')].flatMap((slot) =>
      slot.assignedElements({ flatten: true }),
    );
    return passedOn.some((child) => child.matches(FOCUSABLE) || child.querySelector(FOCUSABLE) !== null);
  }
}
