import { css } from 'lit';
import { rowHeight, rowWidth } from '../../rows/label-styles.js';
import { leftToRight } from '../text-input/styles.js';

export const colorStyles = css`
  :host {
    --_ui-pads: round(var(--_ui-font-size) * 14, 1px);
  }
  .area {
    margin-inline-end: 0;
  }
  input,
  .mirror {
    ${leftToRight}
  }
  .swatch {
    flex: none;
    width: round(var(--_ui-font-size) * 2.8, 1px);
  }
  .pads {
    flex-direction: column;
    gap: 10px;
    width: ${rowWidth};
    height: calc(var(--_ui-pads) + 24px);
    padding: 12px;
    cursor: default;
    &:popover-open {
      display: flex;
    }
  }
  .pad-area {
    flex: 1;
  }
  .pad-hue,
  .pad-alpha {
    height: 14px;
  }
  :host([inline]) {
    contain-intrinsic-size: ${rowWidth} calc(${rowHeight} + var(--_ui-pads) + 12px) !important;
  }
  :host([inline]) .row {
    height: ${rowHeight};
  }
  :host([inline]) .pads {
    position: absolute;
    inset: ${rowHeight} 0 0;
    display: flex;
    width: auto;
    height: auto;
    padding: 10px 0 2px;
  }
`;
