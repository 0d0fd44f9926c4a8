import { css, type PropertyValues } from 'lit';
import { setStyle } from '../../../core/base/dom.js';
import { attribute, readAttribute, writeAttribute } from '../../../core/element/attribute.js';
import { engine } from '../../../core/engine/engine.js';
import { slotStyles } from '../../bases/slot-styles.js';
import { Slotted } from '../../bases/slotted.js';
import { type Boundary, createHandle, type SplitHandle } from './handle.js';
import { LayoutEvent } from './layout-event.js';
import { completeSizes, moveBoundary, type Orientation, type Share } from './shares.js';
import { fraction, leastSize, minSizeOf, orientation, partsOf } from './sizing.js';

/** What the user has made of a part. A change of its `size` attribute takes over again. */
interface Choice {
  readonly size: number;
  readonly collapsed: boolean;
  readonly written: string | null;
}

/**
 * Shares its room among its children, with a handle between each two.
 *
 * @tag ui-split
 * @slot - The parts: any elements. Each may have `size` and `min-size`.
 * @fires {LayoutEvent} ui-layout - The user moved a handle.
 */
export class Split extends Slotted {
  static override styles = [
    slotStyles,
    css`
      :host {
        display: flex;
        min-width: 0;
        min-height: 0;
      }
      :host([orientation='vertical' i]) {
        flex-direction: column;
      }
    `,
  ];

  /** `horizontal` puts the parts side by side. */
  @attribute(orientation) orientation!: Orientation;
  /** Its share of the split that it is in. */
  @attribute(fraction) size!: number | null;
  /** How small it may get in that split, in pixels. */
  @attribute(leastSize) minSize!: number | null;

  #choices = new Map<Element, Choice>();
  readonly #handles: SplitHandle[] = [];
  #connection: AbortController | undefined;

  constructor() {
    super();
    this.keepEarlyProperties('sizes');
  }

  /** The fraction of each part. Setting it fires nothing. */
  get sizes(): number[] {
    return this.#shares.map(({ size }) => size);
  }

  set sizes(sizes: readonly number[]) {
    const { length } = partsOf(this);
    if (sizes?.length !== length || !sizes.every((size) => size > 0 && Number.isFinite(size)))
      throw new RangeError(`<${this.localName}>.sizes needs ${length} numbers above 0, not ${String(sizes)}`);
    this.#choose(sizes, () => false);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.setState('ui-docked', this.dock !== null);
    engine().followLayout(
      () => this.hasUpdated && !this.isUpdatePending && this.#syncHandles(),
      (this.#connection = new AbortController()).signal,
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.syncSlots();
    const docked = this.dock !== null;
    this.setState('ui-docked', docked);
    const parts = docked ? [] : partsOf(this);
    for (const handle of this.#handles.splice(Math.max(0, parts.length - 1))) handle.remove();
    parts.slice(1).forEach((part, index) => {
      const handle = (this.#handles[index] ??= createHandle(() => this.#boundary(index)));
      if (handle.nextSibling !== this.slotOf(part)) this.slotOf(part).before(handle);
    });
    if (!docked) this.#layOut();
  }

  get #shares(): Share[] {
    const parts = partsOf(this);
    const isCurrent = (part: Element): boolean =>
      this.#choices.get(part)?.written === part.getAttribute('size');
    if (parts.some((part) => this.#choices.has(part) && !isCurrent(part))) this.#choices.clear();
    const sizes = completeSizes(
      parts.map((part) => this.#choices.get(part)?.size ?? readAttribute(part, 'size', fraction)),
    );
    const collapsed = parts.map((part) => this.#choices.get(part)?.collapsed ?? false);
    return parts.map((part, i) => ({
      size: sizes[i],
      min: minSizeOf(part, this.orientation),
      collapsed: collapsed[i] && collapsed.includes(false),
    }));
  }

  #choose(sizes: readonly number[], collapsed: (index: number) => boolean): void {
    const choice = (part: Element, i: number): Choice => ({
      size: sizes[i],
      collapsed: collapsed(i),
      written: part.getAttribute('size'),
    });
    this.#choices = new Map(partsOf(this).map((part, i) => [part, choice(part, i)]));
    if (this.hasUpdated && !this.dock) this.#layOut();
  }

  /** Flex does the sums, so sizes hold when it is nested, resized, or hidden and shown. */
  #layOut(): void {
    const [parts, shares] = [partsOf(this), this.#shares];
    const across = this.orientation === 'horizontal';
    for (const child of this.children) {
      const [slot, share] = [
        this.slotOf(child),
        shares[parts.indexOf(child as HTMLElement)] as Share | undefined,
      ];
      writeAttribute(slot, 'class', share ? (share.collapsed ? 'box away' : 'box') : null);
      if (!share) continue;
      // Factors that sum to less than one would leave room over.
      setStyle(slot, 'flex', `${Math.round(share.size * 1e5)} 1 0px`);
      setStyle(slot, 'min-width', `${across ? share.min : 0}px`);
      setStyle(slot, 'min-height', `${across ? 0 : share.min}px`);
    }
    this.#syncHandles();
  }

  #syncHandles(): void {
    for (const handle of this.#handles.slice(0, Math.max(0, partsOf(this).length - 1))) handle.sync();
  }

  #boundary(index: number): Boundary {
    const [parts, shares, { orientation: axis }] = [partsOf(this), this.#shares, this];
    const lengthOf = (part: Element): number =>
      parseFloat(getComputedStyle(this.slotOf(part))[axis === 'horizontal' ? 'width' : 'height']) || 0;
    const lengths = parts.map((part, i) => (shares[i].collapsed ? 0 : lengthOf(part)));
    const sizes = shares.map(({ size }) => size);
    const first = parts[index];
    return {
      orientation: axis,
      label:
        first.getAttribute('label') ??
        first.ariaLabel ??
        first.querySelector('ui-pane')?.getAttribute('label') ??
        '',
      lengths: [lengths[index], lengths[index + 1]],
      mins: [shares[index].min, shares[index + 1].min],
      move: (length) =>
        this.#choose(
          moveBoundary(shares, lengths, index, length),
          (i) => shares[i].collapsed && i !== index && i !== index + 1,
        ),
      toggle: () => this.#choose(sizes, (i) => shares[i].collapsed !== (i === index)),
      snapshot: () => () => this.#choose(sizes, (i) => shares[i].collapsed),
      commit: () => this.dispatchEvent(new LayoutEvent()),
    };
  }
}
