import { css } from 'lit';
import { findableLabel, findableLabelStyles } from '../../../core/controls/findable-label.js';
import { MIN_LABEL_ROOM } from '../../../core/draw/draw-cx.js';
import { BAR_THICKNESS } from '../../parts/scroll-bar.js';
import { DENSE_INDENT, filteredRows } from '../../rows/label-styles.js';

/** From the window's edge to a floating inspector, in CSS pixels. */
export const MARGIN = 8;
/** From its edge to its label, in ems. */
export const HEADING_INDENT = 1.9;
/** How much taller than a row the title bar is, in CSS pixels. */
export const TITLE_EXTRA = 6;

/** The properties that end in `room`, and those after them, are read by the rows. See `label-styles.ts`. */
export const inspectorStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    min-width: 0;
    --_ui-usual-font: 12px;
    --_ui-usual-row: 1.6667;
    --_ui-font-size: calc(var(--ui-font-size, var(--_ui-usual-font)) * var(--_ui-size));
    --_ui-row-font: var(--_ui-font-size);
    --_ui-row-radius: var(--ui-radius, 4px);
    --_ui-row: var(--ui-row-height, round(var(--_ui-font-size) * var(--_ui-usual-row), 1px));
    --_ui-row-height: var(--_ui-row);
    --_ui-title: calc(var(--_ui-row) + ${TITLE_EXTRA}px);
    --_ui-gap: 3px;
    --_ui-indent: ${DENSE_INDENT};
    --_ui-absent: none;
  }
  @media (pointer: coarse) {
    :host {
      --_ui-usual-font: 14px;
      --_ui-usual-row: 2.6;
      --_ui-gap: 5px;
    }
  }
  :host([floating]) {
    position: fixed;
    top: ${MARGIN}px;
    inset-inline-end: ${MARGIN}px;
    z-index: 1000;
    width: round(var(--_ui-font-size) * 24, 1px);
    max-width: calc(100% - ${2 * MARGIN}px);
    max-height: calc(100% - ${2 * MARGIN}px);
  }
  :host > * {
    --ui-font-size: var(--_ui-row-font);
    --ui-radius: var(--_ui-row-radius);
    --_ui-size: 1;
  }
  .header {
    display: block;
    flex: none;
    height: var(--_ui-title);
  }
  :host([floating]) .header {
    cursor: grab;
    touch-action: none;
  }
  ${findableLabelStyles}
  ${findableLabel} {
    contain: inline-size;
    margin-inline-start: round(${HEADING_INDENT}em, 1px);
    font: 700 var(--_ui-font-size) / var(--_ui-title) var(--_ui-font-family);
  }
  .search {
    position: absolute;
    top: ${TITLE_EXTRA / 2}px;
    inset-inline-end: 6px;
    width: var(--_ui-row);
    height: var(--_ui-row);
  }
  #body:not([hidden]) {
    display: flex;
    flex-direction: column;
    flex: auto;
    min-height: 0;
    /* With the container inside the scroller, WebKit would scroll to the top whenever a row came or went. */
    container-type: inline-size;
    contain-intrinsic-inline-size: round(var(--ui-font-size) * 24, 1px);
  }
  ui-text-input {
    flex: none;
    margin: 4px 8px 0;
  }
  ui-scroll {
    flex: auto;
    min-height: 0;
    overflow-x: hidden;
    padding-block: 4px 5px;
    padding-inline-start: 8px;
    scroll-padding: 4px;
    &:not(:state(ui-bar-down)) {
      padding-inline-end: 8px;
    }
  }
  /* What lies under a floating panel is not around it. */
  :host([floating]) ui-scroll:state(ui-bar-down) {
    overscroll-behavior: contain;
  }
  /* The width of a row: that of the body, less the scroller's padding. */
  .width {
    --_ui-width: calc(100cqw - 16px);
  }
  :state(ui-bar-down) > .width {
    --_ui-width: calc(100cqw - ${8 + BAR_THICKNESS + 4}px);
  }
  slot {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--_ui-gap);
    --ui-row-height: var(--_ui-row-height);
    /* Counted from the end, which rows share however deep their folders indent them. */
    --_ui-column: round(var(--_ui-width) - var(--ui-label-width, var(--_ui-width) * 0.34), 1px);
    --_ui-grid: var(--_ui-column) var(--_ui-row);
    --_ui-value-room: min(var(--_ui-column), 100% - ${MIN_LABEL_ROOM} * var(--_ui-row-font));
    --_ui-label-room: calc(100% - var(--_ui-value-room));
    --_ui-inset: round(var(--_ui-row-font) * 0.5, 1px);
    --_ui-flush: 0px;
    /* A line that is centred on half a pixel would be off the baseline of the drawn labels. */
    --_ui-leading: calc(var(--_ui-row) - 2 * round(var(--_ui-row) / 2 - var(--_ui-row-font) * 0.65, 1px));
    --_ui-value-align: start;
    --_ui-beside: row;
    --_ui-box: flex;
  }
  ${filteredRows}
  .nothing {
    display: block;
    height: var(--_ui-row);
  }
`;
