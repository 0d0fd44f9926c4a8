import { type CSSResultGroup, nothing, type PropertyValues } from 'lit';
import { fade } from '../../core/base/color.js';
import { create, setStyle } from '../../core/base/dom.js';
import { inset, intersection, isEmpty, type Point, type Rect } from '../../core/base/rect.js';
import { SizeWatch } from '../../core/base/size-watch.js';
import type { DrawCx } from '../../core/draw/draw-cx.js';
import { attribute, flag, keyword, text, writeAttribute } from '../../core/element/attribute.js';
import { Interactive } from '../../core/element/interactive.js';
import { byId } from '../../core/element/target-link.js';
import { addSystem, requestFrame } from '../../core/frame/loop.js';
import { UNPAINTED_CLASS } from '../../core/page/engine-parts.js';
import { controlStyles } from '../../core/tokens/own-style.js';
import { fromStart } from '../rows/boxes.js';
import { AriaRows } from './aria-rows.js';
import { Editing } from './editing.js';
import { ActivateEvent, SelectionEvent } from './events.js';
import { Pacer } from './pacer.js';
import { type Hit, listenToRows, type RowInput } from './row-input.js';
import { describe, isRowId, listOf, type RowId, type Rows } from './rows.js';
import { type Choosing, RowSelection } from './selection.js';
import { EDGE, listStyles } from './styles.js';
import { type Alignment, type Extent, Viewport } from './viewport.js';

const HOVER_TINT = 0.06;
const NAMING = ['aria-label', 'aria-labelledby', 'tabindex'];

/** However many changes a list has had, it catches up once a frame. */
const unsettled = new Set<RowList>();

function settleLists(): void {
  for (const list of [...unsettled]) list.settle();
}

/** What a tree and a table share: rows that are drawn while they are in view, with a selection and one tab stop. */
export abstract class RowList extends Interactive {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  static override styles: CSSResultGroup = [Interactive.styles, controlStyles, listStyles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...NAMING];
  }

  /** Its accessible name. */
  @attribute(text) label!: string;
  /** The user can select several rows. */
  @attribute(flag) multiple!: boolean;
  /** Shown while it has no rows. */
  @attribute(text) placeholder!: string;
  /** `plain` draws no frame, for one that fills a pane. */
  @attribute(keyword('framed', 'plain')) appearance!: 'framed' | 'plain';

  /** @internal */
  readonly view = new Viewport();
  /** @internal */
  readonly chosen = new RowSelection(() => this.source);
  /** @internal */
  readonly aria = new AriaRows(this.view, {
    rows: () => this.source,
    describe: (element, index) => {
      const selected = this.chosen.has(this.source.idAt(index));
      writeAttribute(element, 'aria-selected', selected || this.multiple ? selected : null);
      this.describeRow(element, index);
    },
  });
  /** @internal */
  readonly editing = new Editing(this, this.view, () => this.rowsChanged());
  readonly #status = create('div', { class: UNPAINTED_CLASS, role: 'status' });
  readonly #ariaPacer = new Pacer(() => this.writeAria());
  readonly #sizes = new SizeWatch(() => this.#settleSoon());
  #changed = true;
  #pointer: Point | null = null;

  constructor() {
    super();
    this.keepEarlyProperties('selection');
    this.view.scroller.append(this.aria.layer);
    this.view.scroller.addEventListener('scroll', () => this.#settleSoon(), { passive: true });
    this.view.scroller.addEventListener('focus', () => this.#onFocus());
  }

  /** The ids of the selected rows. Setting it fires nothing. */
  get selection(): RowId[] {
    return this.chosen.ids;
  }

  set selection(given: readonly RowId[] | null | undefined) {
    const ids = listOf(given, `The selection of <${this.localName}>`);
    const stray = ids.findIndex((id) => !isRowId(id));
    if (stray >= 0) throw new TypeError(`A selection holds ids, not ${describe(ids[stray])}`);
    this.chosen.replace(ids);
    this.rowsChanged();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#sizes.follow(...this.view.parts.slice(0, 2));
    this.#syncScroller();
    this.rowsChanged();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.editing.interrupt('remove');
    this.#sizes.stop();
    this.#ariaPacer.stop();
    this.view.release();
    this.#pointer = null;
    unsettled.delete(this);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (NAMING.includes(name)) this.#syncScroller();
  }

  override draw(cx: DrawCx): void {
    const { view } = this;
    const inner = inset(cx.rect, EDGE);
    if (this.appearance === 'framed') cx.frame(cx.rect);
    // Nothing else tells it of a new writing direction.
    if (cx.rtl !== view.rtl && view.shown) this.#settleSoon();
    const body = { ...fromStart(cx, inner, 0, view.width), y: inner.y + view.header, height: view.height };
    if (this.source.count === 0)
      cx.text(inset(body, cx.sizes.padding, 0), this.placeholder, {
        align: 'center',
        color: cx.colors.mutedText,
      });
    cx.focusRing(cx.rect);
    // After a resize, the view catches up a frame later.
    cx.withClipRegion(inner, () => this.drawRows(cx, body));
  }

  /** Call when what the rows show has changed. @internal */
  rowsChanged(): void {
    this.#changed = true;
    this.#settleSoon();
  }

  /** Catches up with the data and the page now. Reads layout. @internal */
  settle(): void {
    unsettled.delete(this);
    if (!this.isConnected || !(this.view.measure(this.extent()) || (this.#changed && this.view.shown)))
      return;
    this.#changed = false;
    this.viewChanged();
    setStyle(this.editing.layer, 'top', `${EDGE + this.view.header}px`);
    this.editing.place();
    this.#ariaPacer.changed();
    this.requestDraw();
  }

  /** Does what a click or key does to a row: makes it active, shows it and tells of a new selection. @internal */
  choose(index: number, how: Choosing): void {
    const changed = this.chosen.choose(index, how);
    this.showRow(index);
    this.activeMoved();
    if (changed) this.selectionChanged();
  }

  /** @internal */
  showRow(index: number, alignment?: Alignment): void {
    this.settle();
    this.view.reveal(index, alignment);
    this.rowsChanged();
  }

  /** A screen reader hears of this at once, whatever else streams. @internal */
  activeMoved(): void {
    writeAttribute(this.view.scroller, 'aria-activedescendant', this.activeElement()?.id);
    this.rowsChanged();
  }

  /** @internal */
  selectionChanged(): void {
    this.rowsChanged();
    this.dispatchEvent(new SelectionEvent(() => this.selection));
  }

  /** @internal */
  activate(index: number): void {
    this.dispatchEvent(new ActivateEvent(this.source.idAt(index)!, this.dataAt(index)));
  }

  /** @internal */
  announce(message: string): void {
    this.#status.textContent = message;
  }

  /** @internal */
  pointAt(point: Point | null): void {
    const before = JSON.stringify(this.hovered);
    this.#pointer = point;
    if (JSON.stringify(this.hovered) !== before) this.requestDraw();
  }

  /** @internal */
  get hovered(): Hit | null {
    return this.#pointer && !this.effectivelyDisabled ? this.hitAt(this.#pointer) : null;
  }

  /** @internal */
  get isDisabled(): boolean {
    return this.effectivelyDisabled;
  }

  /** @internal */
  hitAt({ x, y }: Point): Hit | null {
    const index = y < this.view.header ? -1 : Math.floor(this.view.rowAt(y));
    return index < this.source.count ? { index, part: this.partAt(index, x) } : null;
  }

  /** @internal */
  abstract readonly source: Rows;
  /** @internal */
  abstract dataAt(index: number): object;
  /** Which part of a row is `x` from its start: a column, or a button in it. @internal */
  protected abstract partAt(index: number, x: number): number;
  /** @internal */
  protected abstract extent(): Extent;
  /** @internal */
  protected abstract describeRow(element: HTMLElement, index: number): void;
  /** `body` is the room for rows, below any header. @internal */
  protected abstract drawRows(cx: DrawCx, body: Rect): void;
  /** @internal */
  protected abstract createInput(): RowInput;

  /** @internal */
  protected viewChanged(): void {}

  /** Writes what the keys are on, and returns its element. @internal */
  protected activeElement(): HTMLElement | undefined {
    const { active } = this.chosen;
    return active < 0 ? undefined : this.aria.writeOne(active);
  }

  /** @internal */
  protected writeAria(): void {
    this.aria.write(this.chosen.active);
    writeAttribute(this.view.scroller, 'aria-activedescendant', this.activeElement()?.id);
  }

  /** Draws what is behind each row in view, and has `paint` draw the rest. @internal */
  protected eachRow(cx: DrawCx, body: Rect, paint: (row: Rect, index: number) => void): void {
    const { view, chosen, source, hovered } = this;
    const [first, end] = view.near();
    cx.withClipRegion(body, () => {
      for (let index = first; index < Math.min(end, source.count); index++) {
        const row = this.rowBox(body, index);
        const band = inset(row, 1, 0.5);
        if (chosen.has(source.idAt(index))) cx.selection(band);
        else if (index === hovered?.index)
          cx.roundedBox(band, cx.radiusOf(band), fade(cx.colors.text, HOVER_TINT));
        cx.row = index === hovered?.index ? 'pointed' : 'other';
        paint(row, index);
      }
    });
  }

  /** @internal */
  protected rowBox(body: Rect, index: number): Rect {
    return { ...body, y: EDGE + this.view.offsetOf(index), height: this.view.rowHeight };
  }

  /** Has the ring go inside `box`. With that out of view, it stays round the whole widget. @internal */
  protected ringInside(cx: DrawCx, box: Rect, within: Rect): void {
    const { focusRingWidth, focusRingOffset } = cx.sizes;
    const ring = inset(intersection(box, within), focusRingWidth + focusRingOffset);
    if (!isEmpty(ring))
      cx.focusRing(ring, Math.max(0.5, cx.radiusOf(box) - focusRingWidth - focusRingOffset));
  }

  protected override get holdsFocus(): boolean {
    return false;
  }

  /** @internal */
  protected override listen(): void {
    super.listen();
    listenToRows(this, this.createInput());
  }

  protected override disabledChanged(): void {
    super.disabledChanged();
    if (this.effectivelyDisabled) this.editing.interrupt('disable');
    this.#syncScroller();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(...this.view.parts, this.editing.layer, this.#status);
    return root;
  }

  protected override render(): unknown {
    return nothing;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#syncScroller();
    this.rowsChanged();
  }

  #settleSoon(): void {
    if (!this.isConnected) return;
    unsettled.add(this);
    addSystem('update', settleLists);
    requestFrame();
  }

  #syncScroller(): void {
    const [{ scroller }, disabled] = [this.view, this.effectivelyDisabled];
    // References by id cannot reach into a shadow root, so their text is passed on.
    const labels = this.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
    const labelledBy = labels
      .map((id) => byId(this, id)?.textContent.trim())
      .join(' ')
      .trim();
    writeAttribute(scroller, 'aria-label', labelledBy || this.ariaLabel || this.label || null);
    writeAttribute(scroller, 'aria-multiselectable', this.multiple || null);
    writeAttribute(scroller, 'aria-disabled', disabled || null);
    // Browsers make a scroller with no `tabindex` a tab stop.
    writeAttribute(scroller, 'tabindex', disabled ? -1 : (this.getAttribute('tabindex') ?? 0));
  }

  #onFocus(): void {
    this.settle();
    const [first, end] = this.view.near();
    if (this.chosen.active < 0 && first < end)
      this.chosen.moveTo(Math.min(end - 1, Math.ceil(this.view.rowAt(this.view.header))));
    this.activeMoved();
  }
}
