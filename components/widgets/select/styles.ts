import { css } from 'lit';
import { BAR_THICKNESS } from '../../parts/scroll-bar.js';
import { scrollerStyles } from '../../lists/styles.js';
import { controlFont } from '../../../core/controls/fonts.js';
import { rowHeight, rowPadding } from '../../rows/label-styles.js';

/** Around the rows of the list, in CSS pixels. */
export const LIST_PADDING = 4;

export const selectStyles = css`
  ${scrollerStyles}
  div[role='combobox'] {
    position: absolute;
    inset: 0;
    overflow: clip;
    white-space: pre;
    outline: none;
    -webkit-text-fill-color: transparent;
    forced-color-adjust: none;
  }
  .label:not(:empty) + [role='combobox'] {
    inset-inline-start: var(--_ui-label-room, 0);
  }
  .list {
    ${controlFont}
    flex-direction: column;
    &:popover-open {
      display: flex;
    }
  }
  .search:not([hidden]) {
    all: unset;
    flex: none;
    box-sizing: border-box;
    width: 0;
    min-width: 100%;
    height: calc(${rowHeight} + ${LIST_PADDING}px);
    padding-inline: calc(${rowPadding} + ${LIST_PADDING}px);
    cursor: text;
    -webkit-user-select: text;
    user-select: text;
    /* iOS zooms the page in on a field with smaller text. */
    @media (pointer: coarse) {
      font-size: max(16px, 1em);
    }
  }
  .search::placeholder {
    color: var(--_ui-hint);
    opacity: 1;
  }
  .lane {
    --_ui-list-row: ${rowHeight};
    position: relative;
    height: calc(var(--_ui-list-row) * var(--_ui-rows) + ${2 * LIST_PADDING}px);
    min-height: 0;
  }
  div[role='status'] {
    height: 0;
    contain: strict;
  }
  .scroller {
    inset: ${LIST_PADDING}px;
    overflow-x: hidden;
  }
  /* Holds the longest labels, to make the list wide enough. */
  .widest {
    height: 0;
    margin-inline: ${LIST_PADDING}px;
    padding-inline: ${rowPadding} calc(2em + ${BAR_THICKNESS}px + var(--_ui-indented, 0px));
    overflow: clip;
    white-space: pre;
    visibility: hidden;
  }
  .widest.grouped {
    --_ui-indented: ${rowPadding};
  }
  ui-scroll-bar {
    inset-block: ${LIST_PADDING}px;
    inset-inline-end: 2px;
  }
`;
