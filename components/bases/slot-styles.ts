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
  /* Unlike display: none, this keeps scroll positions and the state of iframes. Unlike visibility, it restyles nothing inside. */
  slot.away {
    position: absolute;
  }
  /* A slot is revealed until the next frame, so that a form can focus an invalid control inside. */
  slot.away:not([data-revealed]) {
    content-visibility: hidden;
    /* Its empty box must not take clicks. */
    clip-path: inset(50%);
    @supports not (content-visibility: hidden) {
      visibility: hidden;
    }
  }
  :host(:state(ui-docked)) {
    display: contents !important;
  }
`;
