import { css } from 'lit';
import { headerHeight } from '../pane-group/tab-bar.js';

export const dockStyles = css`
  :host {
    height: 100%;
    min-width: 0;
    isolation: isolate;
    contain: size;
    contain-intrinsic-size: 600px 400px;
  }
  ui-split-handle,
  .hint,
  .grip,
  [role='status'] {
    position: absolute;
  }
  .hint {
    pointer-events: none;
  }
  .grip {
    cursor: nwse-resize;
    -webkit-user-select: none;
    user-select: none;
    &:dir(rtl) {
      cursor: nesw-resize;
    }
  }
  /* Its height also tells the dock how tall a row of tabs is. */
  [role='status'] {
    top: 0;
    width: 0;
    height: ${headerHeight};
    overflow: clip;
  }
`;
