import { type CSSResultGroup, nothing, type PropertyValues } from 'lit';
import { fade } from '../../core/base/color.js';
import { create, setStyle } from '../../core/base/dom.js';
import { inset, intersection, isEmpty, type Point, type Rect } from '../../core/base/rect.js';
import { singleton } from '../../core/base/singleton.js';
import { SizeWatch } from '../../core/base/size-watch.js';
import type { DrawCx } from '../../core/draw/draw-cx.js';
import { attribute, flag, keyword, text, writeAttribute } from '../../core/element/attribute.js';
import { Interactive } from '../../core/element/interactive.js';
import { ReferencedText } from '../../core/element/referenced-text.js';
import { engine } from '../../core/engine/engine.js';
import { watchLongPress } from '../../core/input/long-press.js';
import { modality } from '../../core/input/modality.js';
import { UNPAINTED_CLASS } from '../../core/page/engine-parts.js';
import { controlStyles } from '../../core/tokens/own-style.js';
import { fromStart } from '../rows/boxes.js';
import type { Hit } from './access.js';
import { AriaRows } from './aria-rows.js';
import { type Aim, type Choosing, ListController } from './controller.js';
import { copyFrom, listenForCopy } from './copy.js';
import { Editing } from './editing.js';
import { ActivateEvent, SelectionEvent } from './events.js';
import { Pacer } from './pacer.js';
import { type RowInput, RowListener } from './row-input.js';
import { idsOf, type RowId, type Rows } from './rows.js';
import { type ListContent, Scroller } from './scroller.js';
import { SelectionBar } from './selection-bar.js';
import { EDGE, listStyles } from './styles.js';
import type { Alignment } from './viewport.js';

const HOVER_TINT = 0.06;
const NAMING = ['aria-label', 'aria-labelledby', 'aria-describedby', 'tabindex'];

/** The lists that have changed since the last frame. However many changes one has had, it catches up once. */
class UnsettledLists extends Set<RowList> {
  constructor() {
    super();
    engine().loop.addSystem('update', () => {
      for (const list of [...this]) list.settle();
    });
  }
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
  readonly list = new ListController(() => this.source);
  /** @internal */
  readonly view = this.list.view;
  /** @internal */
  readonly selectionBar = new SelectionBar({
    attach: (bar) => this.#status.before(bar),
    count: () => this.selection.length,
    chooseAll: () => this.chooseAll(),
    copy: () => copyFrom(this.scroller.element, () => this.selectionAsText()),
    focusRows: () => this.scroller.element.focus({ preventScroll: true }),
    announce: (message) => this.announce(message),
  });
  /** @internal */
  protected readonly scroller = new Scroller(this.view);
  /** @internal */
  protected readonly aria = new AriaRows(this.scroller, {
    rows: () => this.source,
    describe: (element, index) => {
      // Without `false`, browsers report the active row as selected.
      writeAttribute(element, 'aria-selected', this.list.isSelected(index));
      this.describeRow(element, index);
    },
  });
  /** @internal */
  protected readonly editing = new Editing(this, this.scroller, () => this.activeChanged());
  readonly #references = new ReferencedText(this, () => this.#syncScroller());
  readonly #status = create('div', { class: UNPAINTED_CLASS, role: 'status' });
  /** Not during a press, since the browser fires no click if the pressed element has been moved or removed. */
  readonly #ariaPacer = new Pacer(() => this.#listener?.isPressed || this.writeAria());
  readonly #sizes = new SizeWatch(() => this.#settleSoon());
  #listener: RowListener | undefined;
  #changed = true;
  #pointer: Point | null = null;

  constructor() {
    super();
    this.keepEarlyProperties('selection');
    const { element } = this.scroller;
    element.addEventListener('scroll', () => this.#settleSoon(), { passive: true });
    element.addEventListener('focus', () => this.#onFocus());
    watchLongPress(element, { onHold: () => this.#listener?.hold() });
  }

  /** The ids of the selected rows. Setting it fires nothing. */
  get selection(): RowId[] {
    return this.list.selection;
  }

  set selection(given: readonly RowId[] | null | undefined) {
    this.list.select(idsOf(given, `The selection of <${this.localName}>`));
    this.selectionBar.recount();
    this.rowsChanged();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#sizes.follow(...this.scroller.measured);
    this.#syncScroller();
    this.rowsChanged();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.editing.interrupt('remove');
    this.#sizes.stop();
    this.#ariaPacer.stop();
    this.#references.stop();
    this.selectionBar.close();
    this.scroller.release();
    this.#pointer = null;
    singleton(UnsettledLists).delete(this);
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

  /** @internal */
  rowsChanged(): void {
    this.#changed = true;
    this.#settleSoon();
  }

  /** @internal */
  settle(): void {
    singleton(UnsettledLists).delete(this);
    if (!this.isConnected || !(this.scroller.measure(this.extent()) || (this.#changed && this.view.shown)))
      return;
    this.#changed = false;
    this.viewChanged();
    // Rows may come after focus has.
    if (this.list.active < 0 && this.scroller.element.matches(':focus')) this.list.enter();
    setStyle(this.editing.layer, 'top', `${EDGE + this.view.header}px`);
    this.editing.place();
    this.#ariaPacer.changed();
    this.requestDraw();
  }

  /** @internal */
  choose(index: number, how: Choosing, aim?: Aim): void {
    const changed = this.list.choose(index, how, aim);
    // The view does not chase a row that has left from under the pointer.
    if (!aim || aim.row.index === index) this.showRow(index);
    this.activeChanged();
    if (changed) this.#selectionChanged();
  }

  /** @internal */
  chooseAll(): void {
    if (this.list.chooseAll()) this.#selectionChanged();
  }

  /** @internal */
  showRow(index: number, alignment?: Alignment): void {
    this.settle();
    this.scroller.reveal(index, alignment);
    this.rowsChanged();
  }

  /** The user has changed the active row, or gone to another. A screen reader hears of this at once, whatever else streams. @internal */
  activeChanged(): void {
    writeAttribute(this.scroller.element, 'aria-activedescendant', this.activeElement()?.id);
    this.rowsChanged();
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
  pointOf(event: MouseEvent): Point {
    return this.scroller.pointOf(event);
  }

  /** @internal */
  hitOn(element: HTMLElement): Hit | null {
    const index = this.aria.indexAround(element);
    if (index < 0 && element.role !== 'columnheader') return null;
    return { index, part: Number(element.dataset.part ?? 0) };
  }

  /** @internal */
  hitAt({ x, y }: Point): Hit | null {
    const index = y < this.view.header ? -1 : Math.floor(this.view.rowAt(y));
    return index < this.source.count ? { index, part: this.partAt(index, x) } : null;
  }

  /** What Copy gives. */
  abstract selectionAsText(): string;
  /** @internal */
  abstract readonly source: Rows;
  /** @internal */
  abstract dataAt(index: number): object;
  /** Which part of a row is `x` from its start: a column, or a button in it. @internal */
  protected abstract partAt(index: number, x: number): number;
  /** @internal */
  protected abstract extent(): ListContent;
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
    const { active } = this.list;
    return active < 0 ? undefined : this.aria.writeOne(active);
  }

  /** @internal */
  protected writeAria(): void {
    this.aria.write(this.list.active);
    writeAttribute(this.scroller.element, 'aria-activedescendant', this.activeElement()?.id);
  }

  /** Draws what is behind each row in view, and has `paint` draw the rest. @internal */
  protected eachRow(cx: DrawCx, body: Rect, paint: (row: Rect, index: number) => void): void {
    const { view, list, source, hovered } = this;
    const [first, end] = view.near();
    cx.withClipRegion(body, () => {
      for (let index = first; index < Math.min(end, source.count); index++) {
        const row = this.rowBox(body, index);
        const band = inset(row, 1, 0.5);
        if (list.isSelected(index)) cx.selection(band);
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
    this.#listener = new RowListener(this, this.scroller.element, this.createInput());
    listenForCopy(
      this.scroller.element,
      () => this.source.count > 0,
      () => this.selectionAsText(),
    );
  }

  protected override disabledChanged(): void {
    super.disabledChanged();
    if (this.effectivelyDisabled) this.editing.interrupt('disable');
    this.#syncScroller();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(...this.scroller.parts, this.editing.layer, this.#status);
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

  #selectionChanged(): void {
    this.rowsChanged();
    this.selectionBar.recount();
    this.dispatchEvent(new SelectionEvent(() => this.selection));
  }

  #settleSoon(): void {
    if (!this.isConnected) return;
    singleton(UnsettledLists).add(this);
    engine().loop.requestFrame();
  }

  #syncScroller(): void {
    const [scroller, disabled] = [this.scroller.element, this.effectivelyDisabled];
    const { label, description } = this.#references.read();
    if (disabled || !this.multiple) this.selectionBar.close();
    writeAttribute(scroller, 'aria-label', label || this.ariaLabel || this.label || null);
    writeAttribute(scroller, 'aria-description', description || null);
    writeAttribute(scroller, 'aria-multiselectable', this.multiple || null);
    writeAttribute(scroller, 'aria-disabled', disabled || null);
    // Browsers make a scroller with no `tabindex` a tab stop.
    writeAttribute(scroller, 'tabindex', disabled ? -1 : (this.getAttribute('tabindex') ?? 0));
  }

  #onFocus(): void {
    this.settle();
    if (this.list.enter() && modality().focusShows(this.scroller.element)) this.showRow(this.list.active);
    this.activeChanged();
  }
}
