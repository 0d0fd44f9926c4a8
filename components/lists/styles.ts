import { css } from 'lit';
import { controlFont } from '../../core/controls/fonts.js';
import { BAR_THICKNESS, withoutNativeBars } from '../parts/scroll-bar.js';
import { centredLines, outsideRows, textPadding } from '../rows/label-styles.js';

/** From the widget's edge to its rows, in CSS pixels. */
export const EDGE = 1;
/** From an editor's edge to its text. */
export const EDITOR_INSET = 4;

/** For a `Scroller` and its `AriaRows`. Their owner sets `--_ui-list-row`, and the scroller's `inset`. */
export const scrollerStyles = css`
  .ruler,
  div[role='status'] {
    position: absolute;
    top: 0;
    width: 0;
    height: var(--_ui-list-row);
    overflow: clip;
  }
  .scroller {
    position: absolute;
    display: grid;
    grid-template: max-content / minmax(max-content, 1fr);
    overflow: auto;
    overflow-anchor: none;
    outline: none;
  }
  ${withoutNativeBars('.scroller')}
  .scroller > * {
    grid-area: 1 / 1;
  }
  .scroller > .ui-unpainted {
    position: relative;
    contain: strict;
    opacity: 0;
    white-space: pre;
  }
  .list-row {
    position: absolute;
    inset-inline: 0;
    height: var(--_ui-list-row);
    contain: strict;
  }
`;

const barHeight = css`round(var(--_ui-font-size) * 3, 1px)`;

export const listStyles = css`
  :host {
    display: block;
    min-width: 0;
    min-height: 0;
    contain: size !important;
    contain-intrinsic-size: 20em 20em;
    --_ui-list-row: var(--ui-row-height, round(var(--_ui-font-size) * 1.85, 1px));
  }
  @media (pointer: coarse) {
    :host {
      --_ui-list-row: var(--ui-row-height, round(var(--_ui-font-size) * 2.75, 1px));
    }
  }
  ${scrollerStyles}
  .scroller {
    ${controlFont}
    inset: ${EDGE}px;
  }
  .cell {
    position: absolute;
    inset-block: 0;
    contain: strict;
  }
  .editing {
    ${outsideRows}
    position: absolute;
    inset: ${EDGE}px;
    overflow: clip;
    pointer-events: none;
    &:empty {
      display: none;
    }
  }
  .editing > * {
    position: absolute;
    max-width: none;
    font: inherit;
    pointer-events: auto;
    --_ui-size: inherit;
    --_ui-inset: ${EDITOR_INSET}px;
    --_ui-row-height: var(--_ui-list-row);
  }
  ui-scroll-bar.down {
    inset-block: ${EDGE}px;
    inset-inline-end: ${EDGE}px;
    &:has(+ :not([hidden])) {
      bottom: ${EDGE + BAR_THICKNESS}px;
    }
  }
  ui-scroll-bar.across {
    inset: auto ${EDGE}px ${EDGE}px;
  }
  ui-scroll-bar:not([hidden]) + ui-scroll-bar.across {
    inset-inline-end: ${EDGE + BAR_THICKNESS}px;
  }
  .selecting {
    ${controlFont}
    position: absolute;
    inset: auto ${EDGE}px ${EDGE}px;
    display: flex;
    justify-content: end;
    height: ${barHeight};
    overflow: clip;
  }
  .selecting > * {
    ${centredLines}
    min-width: ${barHeight};
    padding-inline: ${textPadding};
    text-align: center;
    white-space: pre;
  }
  :is(.scroller, ui-scroll-bar, .editing):has(~ .selecting) {
    margin-bottom: ${barHeight};
  }
`;
