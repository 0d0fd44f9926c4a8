import { css } from 'lit';
import { outsideRows, rowHeight } from '../../rows/label-styles.js';
import { findableLabel, findableLabelStyles } from '../../../core/controls/findable-label.js';

/** Around the content, the height of the title's row, and the size of the title, in ems. */
export const MARGIN = 1.25;
export const TITLE_ROW = 3.4;
export const TITLE_SIZE = 1.15;

export const dialogStyles = css`
  :host {
    display: contents !important;
    ${outsideRows}
    --_ui-margin: round(var(--_ui-font-size) * ${MARGIN}, 1px);
    --_ui-title: round(var(--_ui-font-size) * ${TITLE_ROW}, 1px);
  }
  dialog {
    position: fixed;
    inset: var(--_ui-unseen-top) var(--_ui-unseen-right) var(--_ui-unseen-bottom) var(--_ui-unseen-left);
    width: var(--ui-dialog-width, calc(var(--_ui-font-size) * 30));
    max-width: calc(100% - 24px - var(--_ui-unseen-left) - var(--_ui-unseen-right));
    max-height: calc(100% - 24px - var(--_ui-unseen-top) - var(--_ui-unseen-bottom));
    padding: 0;
    border: 0;
    outline: none;
    pointer-events: auto;
    overflow: visible;
    color: inherit;
    background: none;
    &[open] {
      display: flex;
    }
    &:not(:modal) {
      z-index: 100;
    }
    &::backdrop {
      background: var(--ui-backdrop, rgb(8 10 20 / 0.45));
    }
  }
  :host([backdrop='clear' i]) dialog::backdrop {
    background: none;
  }
  ${findableLabelStyles}
  ${findableLabel} {
    position: absolute;
    inset: 0 var(--_ui-margin) auto;
    font: 700 round(var(--_ui-font-size) * ${TITLE_SIZE}, 1px) / var(--_ui-title) var(--_ui-font-family);
  }
  .window {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    padding-block: var(--_ui-title) calc(var(--_ui-margin) - 4px);
  }
  /* The padding is room for focus rings, which the scroller would clip. */
  ui-scroll {
    margin-inline: 4px;
    padding: 4px calc(var(--_ui-margin) - 4px);
  }
  slot[name='footer'] {
    display: flex;
    flex-wrap: wrap;
    column-gap: 8px;
    justify-content: end;
    padding-inline: var(--_ui-margin);
    &::slotted(*) {
      margin-block: 12px 4px;
    }
  }
  .close {
    position: absolute;
    top: round((var(--_ui-title) - ${rowHeight}) / 2, 1px);
    inset-inline-end: round(var(--_ui-margin) / 2, 1px);
    width: ${rowHeight};
    height: ${rowHeight};
  }
`;
