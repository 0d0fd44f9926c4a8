import { css } from 'lit';
import { BAR_THICKNESS, withoutNativeBars } from '../../parts/scroll-bar.js';
import { centredLines, rowHeight, textPadding, rowWidth } from '../../rows/label-styles.js';

/** For a field and its mirror. In right-to-left text, the signs and groups of a code or phone number would change places. */
export const leftToRight = css`
  direction: ltr;
  text-align: -webkit-match-parent;
  text-align: match-parent;
`;

export const textInputStyles = css`
  :host {
    cursor: text;
    --_ui-line: var(--_ui-leading, round(var(--_ui-font-size) * 1.4, 1px));
    --_ui-edge: round((${rowHeight} - var(--_ui-line)) / 2, 1px);
  }
  /* As in a slider or a select. */
  :host([label]:not([label=''], [multiline])) {
    text-align: var(--_ui-value-align, end);
  }
  :host([aria-disabled='true']) {
    cursor: default;
  }
  .area {
    /* Not positioned, nor what is in it: each layer costs time in every frame that the page paints. */
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    flex: 1;
    min-width: 0;
    min-height: 0;
    margin-inline: ${textPadding};
    /* iOS zooms the page in on a field with smaller text. */
    @supports (-webkit-touch-callout: none) {
      font-size: max(16px, 1em);
    }
  }
  input,
  textarea,
  .mirror {
    all: unset;
    grid-area: 1 / 1;
    display: block;
    contain: size;
    box-sizing: border-box;
    width: 100%;
    height: 100%;
    hyphens: none;
    white-space: pre;
  }
  input,
  textarea {
    color: var(--_ui-ink, inherit);
    -webkit-user-select: text;
    user-select: text;
    forced-color-adjust: none;
  }
  ${withoutNativeBars('textarea')}
  .mirror {
    overflow: clip;
    visibility: hidden;
    color: CanvasText;
    ${centredLines}
  }
  [type='tel'],
  [type='tel'] ~ .mirror {
    ${leftToRight}
  }
  ::placeholder {
    color: inherit;
    opacity: 1;
  }
  /* A browser paints its own background and text over a field that it has filled in. */
  [data-mirrored]:not(:autofill) {
    -webkit-text-fill-color: transparent;
    /* A fixed colour keeps a change of the page's colour from restyling this transparent text. */
    color: var(--_ui-ink, CanvasText);
    caret-color: transparent;
    &::selection {
      background: transparent;
    }
    /* Touch handles take their colour from the caret. */
    @media (pointer: coarse) {
      caret-color: auto;
    }
  }

  :host([multiline]) {
    --_ui-label-row: 0px;
    contain-intrinsic-size: ${rowWidth}
      calc(var(--_ui-line) * var(--_ui-rows) + var(--_ui-edge) * 2 + var(--_ui-label-row)) !important;
  }
  :host([multiline]) .row {
    flex-direction: var(--_ui-beside, column);
    padding-block: inherit;
    line-height: var(--_ui-line);
  }
  :host([multiline]) :is(.label, .area) {
    margin-block: var(--_ui-edge);
    margin-inline-end: ${BAR_THICKNESS + 2}px;
  }
  :host([multiline]) .label {
    align-self: stretch;
    max-width: var(--_ui-label-room, none);
    margin-inline-end: var(--_ui-flush, ${BAR_THICKNESS + 2}px);
    margin-bottom: calc(-1 * var(--_ui-edge));
  }
  :host([multiline]) :is(textarea, .mirror) {
    align-content: normal;
    -webkit-box-pack: start;
    white-space: pre-wrap;
    overflow-wrap: break-word;
  }
  :host([multiline][label]:not([label=''])) {
    --_ui-label-row: var(--_ui-flush, var(--_ui-line));
  }
  textarea {
    overflow: hidden auto;
  }
  ui-scroll-bar {
    inset-block: 2px;
    inset-inline-end: 2px;
  }
`;
