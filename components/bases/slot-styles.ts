import { css } from 'lit';

/** For the slots of a `Slotted` container. */
export const slotStyles = css`
  slot.box {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-width: 0;
    min-height: 0;
  }
  slot.placed {
    position: absolute;
  }
  /* Unlike display: none, this keeps scroll positions and the state of iframes in every browser. */
  slot.away {
    position: absolute;
    visibility: hidden;
    content-visibility: hidden;
  }
  /* Until the next frame, so that a form can focus an invalid control inside. */
  slot.away[data-revealed] {
    visibility: inherit;
    content-visibility: visible;
  }
  :host(:state(ui-docked)) {
    display: contents !important;
  }
`;
