import type { PropertyValues } from 'lit';
import { create } from '../../../core/base/dom.js';
import { phrase } from '../../../core/base/phrases.js';
import { inset, type Point } from '../../../core/base/rect.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { attribute, flag, text, writeAttribute } from '../../../core/element/attribute.js';
import { engine } from '../../../core/engine/engine.js';
import { keepKey } from '../../../core/input/keep-key.js';
import { keyOf } from '../../../core/input/keys.js';
import { Disclosure } from '../../bases/disclosure.js';
import { showInvalidInside } from '../../bases/invalid-inside.js';
import { createPart } from '../../parts/part.js';
import { labelColor } from '../../rows/boxes.js';
import type { TextInput } from '../text-input/text-input.js';
import { RowFilter } from './filter.js';
import { makeMovable } from './floating.js';
import { HEADING_INDENT, inspectorStyles } from './styles.js';

/**
 * A titled panel of compact rows, whose labels share one column through any depth of folders.
 *
 * @tag ui-inspector
 * @slot - The rows: controls, folders and anything else.
 * @fires toggle - It opened or closed.
 * @csspart content - The box around the rows.
 * @cssprop --ui-label-width - The width of the label column, as a length. Defaults to about a third.
 * @cssprop --ui-row-height - The height of a row. The rows see it too, whether or not it is set.
 */
export class Inspector extends Disclosure {
  static override styles = inspectorStyles;

  /** Shows only the rows that have each of its words in their label, or in that of a folder around them. */
  @attribute(text) filter!: string;
  /** Floats over the page, from its top corner at first. The user moves it by its title bar. */
  @attribute(flag) floating!: boolean;
  /** Leaves out the button and the field with which the user sets `filter`. */
  @attribute(flag) noSearch!: boolean;

  readonly #searchButton = createPart('ui-part-button', 'search', (cx) => this.#drawSearch(cx));
  readonly #nothing = createPart('ui-part', 'nothing', (cx) =>
    cx.text(cx.rect, this.#nothing.ariaLabel ?? '', { align: 'center', color: labelColor(cx) }),
  );
  readonly #width = create('div', { class: 'width' }, create('slot', { part: 'content' }));
  readonly #rows = new RowFilter(this, (found) =>
    found ? this.#nothing.remove() : this.#width.append(this.#nothing),
  );
  #field: TextInput | undefined;

  constructor() {
    super();
    engine().customProperties.register('column', '<length>', '0px', true);
    engine().customProperties.register('row', '<length>', '20px', true);
    this.claimAttribute('aria-label', this.getAttribute('label'));
    this.#nothing.role = 'status';
    this.body.append(create('ui-scroll', {}, this.#width));
    this.#searchButton.addEventListener('click', () =>
      this.#field && this.open ? this.#endSearch() : this.#search(),
    );
    makeMovable(this, this.header, () => this.ownStylesChanged());
  }

  override draw(cx: DrawCx): void {
    cx.frame(cx.rect, this.floating ? 'popup' : 'frame');
  }

  /** @internal */
  protected override drawHeader(cx: DrawCx): void {
    const { rect } = cx;
    cx.frame(inset(rect, 1), 'invisible-button');
    if (this.expanded) cx.separator({ x: 1, y: rect.height - 1, width: rect.width - 2, height: 1 });
    this.drawHeading(cx, Math.round(cx.sizes.fontSize * HEADING_INDENT), rect.height + 4);
  }

  protected override listen(): void {
    super.listen();
    showInvalidInside(
      this,
      () => {
        this.#rows.apply('');
        return this.filter !== '';
      },
      (wasReported) => (wasReported ? (this.filter = '') : this.#rows.apply(this.filter)),
    );
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    this.header.after(this.#searchButton);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const { filter, noSearch } = this;
    this.offerAttribute('role', 'group');
    this.offerAttribute('aria-label', this.label || null);
    this.#rows.apply(filter);
    if (noSearch) this.#removeField();
    else if (filter) this.#field ??= this.#createField();
    if (this.#field) this.#field.value = filter;
    this.#nothing.ariaLabel = phrase(this, 'no_rows', 'Nothing matches');
    this.#searchButton.hidden = noSearch;
    writeAttribute(this.#searchButton, 'aria-label', this.#searchName);
    writeAttribute(this.#searchButton, 'aria-expanded', this.#field !== undefined);
    this.#searchButton.requestDraw();
  }

  get #searchName(): string {
    return phrase(this, 'filter', 'Filter');
  }

  #search(): void {
    this.open = true;
    (this.#field ??= this.#createField()).focus();
    this.requestUpdate();
  }

  #endSearch(): void {
    this.filter = '';
    this.#searchButton.focus();
    this.#removeField();
    this.requestUpdate();
  }

  #removeField(): void {
    this.#field?.remove();
    this.#field = undefined;
  }

  #createField(): TextInput {
    const name = this.#searchName;
    const field = create('ui-text-input', {
      type: 'search',
      placeholder: name,
      'aria-label': name,
      autocomplete: 'off',
    });
    field.addEventListener('input', (event) => {
      // The page would take it for a change of a row.
      event.stopPropagation();
      this.filter = field.value;
    });
    field.addEventListener('ui-revert', (event) => event.stopPropagation());
    // It captures, since the field would use Escape to take back only what was last typed.
    field.addEventListener('keydown', (event) => this.#onSearchKey(event), { capture: true });
    this.body.prepend(field);
    return field;
  }

  #onSearchKey(event: KeyboardEvent): void {
    if (keyOf(event) !== 'Escape') return;
    keepKey(event);
    this.#endSearch();
  }

  #drawSearch(cx: DrawCx): void {
    const unit = cx.sizes.fontSize / 12;
    const lens = { x: cx.rect.width / 2 - unit, y: cx.rect.height / 2 - unit };
    const along = (distance: number): Point => ({ x: lens.x + distance * unit, y: lens.y + distance * unit });
    const color = this.#field && !cx.disabled ? cx.colors.accentText : labelColor(cx);
    cx.frame(cx.rect, 'invisible-button');
    cx.arc(lens, 3.6 * unit, 0, 2 * Math.PI, 1.3 * unit, color);
    cx.polyline([along(3), along(5.5)], 1.3 * unit, color);
  }
}
