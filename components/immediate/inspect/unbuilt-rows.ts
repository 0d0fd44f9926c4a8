import { css } from 'lit';
import { setStyle } from '../../../core/base/dom.js';
import { flatParent } from '../../../core/base/flat-tree.js';
import { singleton } from '../../../core/base/singleton.js';
import { inNextFrame } from '../../../core/base/timing.js';
import { nearnessObservers } from '../../../core/base/window-observers.js';
import { listenEverywhere } from '../../../core/base/windows.js';
import { Widget } from '../../../core/element/widget.js';
import { WINDOW_MARGIN } from '../../../core/page/measure.js';
import { define } from '../../define.js';
import { rowHeight } from '../../rows/label-styles.js';

export const UNBUILT_ROWS = 'ui-unbuilt-rows';

export interface UnbuiltRow {
  readonly label: string;
  /** For the filter: its label, and for a folder that of each row inside too, after those of the folders around that row. */
  texts(): Iterable<string>;
  /** Has the next run build it. */
  want(): void;
}

/** Rows may turn out taller than their stand-in. A scroller around it that is at its end is there again once they are built. */
function stayAtEnd(standIn: Element): void {
  for (let each = flatParent(standIn); each; each = flatParent(each)) {
    const scroller = each;
    const { scrollTop, scrollHeight, clientHeight } = scroller;
    if (scrollTop === 0 || scrollTop < scrollHeight - clientHeight - 1) continue;
    // The frame that builds the rows was requested first.
    inNextFrame(() => {
      if (scroller.scrollTop >= scrollTop)
        scroller.scrollTo({ top: scroller.scrollHeight, behavior: 'instant' });
    });
  }
}

/** Tells each stand-in when it is near the screen. For print, all are. */
class Nearness {
  readonly #watched = new Set<UnbuiltRows>();
  readonly #observers = nearnessObservers(WINDOW_MARGIN, (rows, isNear) => {
    (rows as UnbuiltRows).setNear(isNear);
    if (isNear) stayAtEnd(rows);
  });

  constructor() {
    listenEverywhere('beforeprint', () => {
      const shown = [...this.#watched].filter((each) => each.checkVisibility());
      for (const each of shown) each.setNear(true);
      for (const each of shown) if (each.isConnected) each.runner.runNow();
    });
  }

  watch(rows: UnbuiltRows, watched: boolean): void {
    this.#watched[watched ? 'add' : 'delete'](rows);
    this.#observers[watched ? 'observe' : 'unobserve'](rows);
  }
}

/**
 * Stands in for some rows of a large panel, until they come near the screen or focus reaches them. It takes their room, and
 * holds their labels as unseen text for find-in-page and screen readers.
 *
 * @internal
 */
export class UnbuiltRows extends Widget {
  static override styles = css`
    :host {
      --_ui-pitch: calc(${rowHeight} + var(--_ui-gap, 6px));
      height: calc(var(--_ui-count) * var(--_ui-pitch) - var(--_ui-gap, 6px));
      contain: size;
      line-height: var(--_ui-pitch);
      white-space: pre;
      -webkit-text-fill-color: transparent;
    }
    slot {
      display: block;
      height: 100%;
      content-visibility: auto;
    }
  `;

  runner!: { request(): void; runNow(): void };
  #rows: readonly UnbuiltRow[] = [];
  #labels = '';
  #test: ((text: string) => boolean) | null = null;
  /** The indexes of the rows that pass the filter. */
  #passing: number[] = [];
  #isNear = false;

  /** Call in every run. */
  standInFor(rows: readonly UnbuiltRow[]): void {
    const labels = rows.map(({ label }) => label).join('\n');
    this.#rows = rows;
    if (labels === this.#labels) return;
    this.textContent = this.#labels = labels;
    this.narrow(this.#test);
  }

  /** Leaves out the rows that fail an inspector's filter. Returns whether any is left. */
  narrow(test: ((text: string) => boolean) | null): boolean {
    this.#test = test;
    this.#passing = this.#rows.flatMap((row, i) => (!test || [...row.texts()].some(test) ? i : []));
    // Text that `content-visibility` skips gives no name.
    this.ariaLabel = this.#passing.map((index) => this.#rows[index].label).join(', ');
    setStyle(this, '--_ui-count', String(this.#passing.length));
    this.setNear(this.#isNear);
    return this.#passing.length > 0;
  }

  setNear(isNear: boolean): void {
    this.#isNear = isNear;
    if (!isNear || this.#passing.length === 0) return;
    for (const index of this.#passing) this.#rows[index].want();
    this.runner.request();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.tabIndex = 0;
    this.role = 'button';
    singleton(Nearness).watch(this, true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    singleton(Nearness).watch(this, false);
  }

  protected override listen(): void {
    this.addEventListener('focus', ({ relatedTarget }) => this.#passFocusOn(relatedTarget as Node | null));
    this.addEventListener('click', () => this.#passFocusOn(this));
  }

  /** Builds the rows, and focuses the first of them, or the last if focus is going backwards. */
  #passFocusOn(from: Node | null): void {
    const { parentNode, previousElementSibling: before, nextElementSibling: after } = this;
    const goesForward = from && !(this.compareDocumentPosition(from) & Node.DOCUMENT_POSITION_FOLLOWING);
    this.setNear(true);
    this.runner.runNow();
    const siblings = [...parentNode!.children] as Widget[];
    const end = siblings.indexOf(after as Widget);
    const built = siblings.slice(siblings.indexOf(before as Widget) + 1, end < 0 ? undefined : end);
    for (const row of goesForward ? built : built.reverse()) {
      if (row instanceof UnbuiltRows) continue;
      row.renderNow();
      row.focus();
      if (row.matches(':focus-within')) return;
    }
  }
}

define(UNBUILT_ROWS, UnbuiltRows);
