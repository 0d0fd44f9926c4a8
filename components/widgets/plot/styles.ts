import { css } from 'lit';
import { controlFont } from '../../../core/controls/fonts.js';
import { SWATCH, SWATCH_AT } from './legend.js';

export const plotStyles = css`
  :host {
    display: block;
    contain-intrinsic-size: round(var(--_ui-font-size) * 28, 1px) round(var(--_ui-font-size) * 15, 1px) !important;
  }
  .layout {
    ${controlFont}
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    padding: round(0.3em, 1px) round(0.4em, 1px);
    white-space: normal;
  }
  .header {
    display: flex;
    align-items: start;
    line-height: round(1.6em, 1px);
  }
  .title {
    margin-inline: 0.3em auto;
    min-width: 0;
    font-weight: 700;
    overflow-wrap: anywhere;
  }
  .legend {
    display: flex;
    flex: 1 1 0;
    flex-wrap: wrap;
    justify-content: end;
    min-width: min-content;
    margin-inline-start: 0.5em;
  }
  .entry {
    padding-inline: ${SWATCH_AT + SWATCH + 0.35}em ${SWATCH_AT}em;
    overflow-wrap: break-word;
  }
  .reset {
    flex: none;
    width: round(1.6em, 1px);
    height: round(1.6em, 1px);
    margin-inline-start: auto;
  }
  .unneeded {
    visibility: hidden;
  }
  .chart {
    flex: 1;
    direction: ltr;
    cursor: crosshair;
    /* A pinch zooms the plot, not the page. */
    touch-action: pan-x pan-y;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  @media (pointer: coarse) {
    .header {
      line-height: 24px;
    }
    .reset {
      width: 24px;
      height: 24px;
    }
  }
`;
