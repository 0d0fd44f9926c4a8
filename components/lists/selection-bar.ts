import { fade } from '../../core/base/color.js';
import { phrase } from '../../core/base/phrases.js';
import { inset } from '../../core/base/rect.js';
import type { DrawCx } from '../../core/draw/draw-cx.js';
import { createPart, type Part, type PartButton } from '../parts/part.js';
import { fromStart } from '../rows/boxes.js';

const TINT = 0.04;

/** A tree or table, as its selection bar uses it. */
export interface BarOwner {
  /** Puts the bar in the shadow root, after the scroller. */
  attach(bar: HTMLElement): void;
  count(): number;
  chooseAll(): void;
  /** Resolves to whether it worked. */
  copy(): Promise<boolean>;
  focusRows(): void;
  announce(message: string): void;
}

/** A finger has no Ctrl, Shift or Ctrl+C. While this bar is open, taps add and remove rows, and its buttons do the rest. */
export class SelectionBar {
  #bar: Part | undefined;
  #message = '';
  #count = 0;

  constructor(private readonly owner: BarOwner) {}

  get open(): boolean {
    return this.#bar !== undefined;
  }

  show(): void {
    if (this.#bar) return;
    const bar = (this.#bar = createPart('ui-part', 'selecting', (cx) => this.#draw(cx, bar)));
    this.owner.attach(bar);
    bar.role = 'group';
    bar.ariaLabel = phrase(bar, 'selection', 'Selection');
    bar.append(
      button(phrase(bar, 'select_all', 'All'), () => this.owner.chooseAll()),
      button(phrase(bar, 'copy', 'Copy'), () => void this.#copy(bar)),
      button(phrase(bar, 'done', 'Done'), () => this.close()),
    );
    // Focus stays on the rows.
    bar.addEventListener('mousedown', (event) => event.preventDefault());
    this.recount();
  }

  /** The selection stays. */
  close(): void {
    if (this.#bar?.matches(':focus-within')) this.owner.focusRows();
    this.#bar?.remove();
    this.#bar = undefined;
    this.#count = 0;
  }

  /** Call when rows have been selected, or have left the data. It closes with the last one. */
  recount(): void {
    if (!this.#bar) return;
    const count = this.owner.count();
    if (count === 0) return this.close();
    if (count !== this.#count) this.#say(phrase(this.#bar, 'selected_count', '%{count} selected', { count }));
    this.#count = count;
  }

  async #copy(bar: Part): Promise<void> {
    const copied = await this.owner.copy();
    this.#say(
      copied ? phrase(bar, 'rows_copied', 'Copied') : phrase(bar, 'rows_not_copied', 'Could not copy'),
    );
  }

  #say(message: string): void {
    this.owner.announce((this.#message = message));
    this.#bar?.requestDraw();
  }

  #draw(cx: DrawCx, bar: Part): void {
    const { rect, sizes, colors } = cx;
    const radius = cx.radiusOf(rect);
    cx.roundedBox(rect, [0, 0, radius, radius], fade(colors.text, TINT));
    cx.separator({ ...rect, height: 1 });
    const taken = [...bar.children].reduce((sum, each) => sum + (each as HTMLElement).offsetWidth, 0);
    cx.text(
      inset(fromStart(cx, rect, 0, rect.width - taken + sizes.padding), sizes.padding, 0),
      this.#message,
    );
  }
}

function button(label: string, onClick: () => void): PartButton {
  const part = createPart('ui-part-button', '', (cx) => {
    const box = inset(cx.rect, 2);
    cx.frame(box, 'invisible-button');
    cx.focusRing(inset(box, 2));
    cx.content(cx.colors.accentText);
  });
  part.append(label);
  part.addEventListener('click', onClick);
  return part;
}
