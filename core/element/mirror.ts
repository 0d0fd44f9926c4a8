import { css } from 'lit';
import { toCss } from '../base/color.js';
import type { ContentSource } from '../draw/subject.js';
import { afterMeasuring } from '../base/after-measuring.js';

/** The real text stays, for layout, selection, find-in-page and translation. Only its ink is hidden. */
export const contentStyles = css`
  slot[data-mirrored] {
    -webkit-text-fill-color: transparent;
    /* A fixed colour keeps a change of the page's colour from restyling this transparent text. */
    color: CanvasText;
  }
  /* Elements are the page's own content. That includes those that a translator wraps text in. */
  slot[data-mirrored]::slotted(:not(slot)) {
    -webkit-text-fill-color: currentColor;
  }
  /* A selection's background covers the drawn text, so there the browser paints it. */
  slot[data-mirrored]::selection {
    -webkit-text-fill-color: HighlightText;
    color: HighlightText;
    background: Highlight;
  }
`;

/** Follows some text of the DOM, so that the kit can draw it in the same font and place. */
export interface Mirror extends ContentSource {
  /** Call when the text may be laid out differently. */
  invalidate(): void;
  /** Call when only the characters have changed. With `replaced`, so have the nodes that hold them. */
  textChanged?(replaced: boolean): void;
  /** Hides the browser's painting of the text ahead of the first drawing, which then need not write to the DOM. */
  takeOver?(): void;
  /** Has the browser paint the text again. */
  handBack?(): void;
  /** Drops what was measured. */
  release(): void;
}

export function defaultSlotOf(widget: HTMLElement): HTMLSlotElement | null {
  return widget.shadowRoot!.querySelector('slot:not([name])');
}

/** Stands in while `ContentMirror` downloads. The browser goes on painting the text, in the colour that the widget asks for. */
export function browserPaintedText(widget: HTMLElement): ContentSource & Pick<Mirror, 'handBack'> {
  const setColor = (color: string): void =>
    afterMeasuring(() => defaultSlotOf(widget)?.style.setProperty('color', color));
  return { read: () => null, show: (_, color) => setColor(toCss(color)), handBack: () => setColor('') };
}
