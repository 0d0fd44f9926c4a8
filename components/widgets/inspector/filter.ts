import { folded, searchWords } from '../../../core/base/search.js';
import { writeAttribute } from '../../../core/element/attribute.js';
import { FILTERED } from '../../rows/label-styles.js';

/** They take no room among the rows, and hiding one could hide what the user is in. */
const NO_ROW = 'ui-dialog, dialog, ui-tooltip, ui-menu[for], [popover], script, style, template';

interface Revealable extends Element {
  reveal(revealed: boolean): void;
}

/** It stands in for rows that `ui.inspect` has not built. */
interface StandIn extends Element {
  narrow(test: ((text: string) => boolean) | null): boolean;
}

/** Takes out the rows that do not have every word of a text in their label or in those of their folders. */
export class RowFilter {
  #hidden = new Set<Element>();
  #revealed = new Set<Revealable>();
  #narrowed = new Set<StandIn>();
  #words: string[] = [];
  readonly #changes = new MutationObserver(() => this.#run());

  /** `onResult` is told whether any row is left. */
  constructor(
    private readonly panel: HTMLElement,
    private readonly onResult: (found: boolean) => void,
  ) {}

  apply(text: string): void {
    const words = searchWords(text);
    if (words.join(' ') === this.#words.join(' ')) return;
    this.#words = words;
    this.#changes.disconnect();
    const attributeFilter = ['label', 'aria-label', 'hidden', FILTERED];
    if (words.length > 0)
      this.#changes.observe(this.panel, {
        subtree: true,
        childList: true,
        characterData: true,
        attributeFilter,
      });
    this.#run();
  }

  #run(): void {
    const hidden = this.#hidden;
    const revealed = this.#revealed;
    const narrowed = this.#narrowed;
    this.#hidden = new Set();
    this.#revealed = new Set();
    this.#narrowed = new Set();
    const found = this.#words.length === 0 || this.#visitChildren(this.panel, '');
    for (const row of hidden) if (!this.#hidden.has(row)) writeAttribute(row, FILTERED, null);
    for (const row of this.#hidden) writeAttribute(row, FILTERED, '');
    for (const folder of revealed) if (!this.#revealed.has(folder)) folder.reveal(false);
    for (const rows of narrowed) if (!this.#narrowed.has(rows)) rows.narrow(null);
    // One that the user has closed again stays so.
    for (const folder of this.#revealed) if (!revealed.has(folder)) folder.reveal(true);
    this.#changes.takeRecords();
    this.onResult(found);
  }

  #visitChildren(parent: Element, above: string): boolean {
    let found = false;
    for (const row of parent.children) {
      if (row.matches(`${NO_ROW}, [hidden]`)) continue;
      if (this.#visit(row, above)) found = true;
      else this.#hidden.add(row);
    }
    return found;
  }

  #visit(row: Element, above: string): boolean {
    if ('narrow' in row) {
      this.#narrowed.add(row as StandIn);
      return (row as StandIn).narrow((text) => this.#matches(`${above} ${folded(text)}`));
    }
    const isFolder = 'reveal' in row;
    const holdsRows =
      !row.matches('label') && !('form' in row && !row.matches('fieldset')) && holdsControls(row);
    const own = row.getAttribute('label') || row.ariaLabel || (isFolder || holdsRows ? '' : row.textContent);
    const path = `${above} ${folded(own)}`;
    const matches = this.#matches(path);
    const inside = !matches && (isFolder || holdsRows) && this.#visitChildren(row, path);
    if (isFolder && (matches || inside)) this.#revealed.add(row as Revealable);
    return matches || inside;
  }

  #matches(path: string): boolean {
    return this.#words.every((word) => path.includes(word));
  }
}

function holdsControls(row: Element): boolean {
  return [...row.children].some(
    (child) => 'form' in child || 'narrow' in child || child.hasAttribute('label') || holdsControls(child),
  );
}
