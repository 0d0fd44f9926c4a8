import { css } from 'lit';
import type { Rect } from '../../../core/base/rect.js';
import { labelInset, ROW, rowHeight, rowWidth } from '../../rows/label-styles.js';
import { findableLabel } from '../../../core/controls/findable-label.js';

/** In ems. */
const MIN_EDITOR_WIDTH = 5;

/** Where the text field goes. A narrow slider has no room for typing, so there it reaches across the top. */
export function editorBox(slider: Rect, vertical: boolean, fontSize: number): Rect {
  if (!vertical) return slider;
  const width = Math.max(slider.width, MIN_EDITOR_WIDTH * fontSize);
  return { x: (slider.width - width) / 2, y: 0, width, height: Math.round(ROW * fontSize) };
}

export const sliderStyles = css`
  :host {
    --_ui-length: ${rowWidth};
    --_ui-thickness: ${rowHeight};
    min-width: 0;
    max-width: 100%;
    align-content: center;
    cursor: ew-resize;
    /* An intrinsic size, not a width, so that grids and flex boxes can stretch it. */
    contain: size !important;
    contain-intrinsic-size: var(--_ui-length) var(--_ui-thickness) !important;
  }
  :host([orientation='vertical' i]) {
    min-height: 0;
    cursor: ns-resize;
    contain-intrinsic-size: var(--_ui-thickness) var(--_ui-length) !important;
  }
  :host([aria-disabled='true']) {
    cursor: default;
  }
  ${findableLabel} {
    margin-inline-start: ${labelInset};
    /* Older Chromium cannot centre a block's content. */
    @supports not (color: light-dark(red, red)) {
      line-height: var(--_ui-thickness);
    }
  }
`;
