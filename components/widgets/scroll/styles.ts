import { css } from 'lit';
import { BAR_THICKNESS, withoutNativeBars } from '../../parts/scroll-bar.js';

/** The bars are in anchor > track > frame. The anchor adds no scrollable room, and the frame sticks over the view. */
export const scrollStyles = css`
  :host {
    box-sizing: border-box;
    overflow: auto;
    isolation: isolate;
    /* Otherwise Chromium sorts all of the content into layers again for each step of a scroll. */
    will-change: scroll-position;
  }
  ${withoutNativeBars(':host')}
  :host(:state(ui-bar-down)) {
    padding-inline-end: ${BAR_THICKNESS + 4}px;
  }
  :host(:state(ui-bar-across)) {
    padding-bottom: ${BAR_THICKNESS + 4}px;
  }
  .anchor {
    position: absolute;
    /* At the edge, Firefox would add the padding beyond it as scrollable room. */
    inset: 0 auto auto 50%;
    width: 0;
    height: 0;
    z-index: 2147483647;
    /* With size containment too, Firefox would lay it out alone and forget to stick the frame. */
    contain: layout;
    pointer-events: none;
    direction: ltr;
  }
  .track {
    /* Up to Firefox 151, layout containment holds in only the children that are in flow. */
    position: relative;
    /* Firefox would pass its size on as scrollable room whenever the frame sticks. */
    overflow: clip;
  }
  .frame {
    position: sticky;
  }
  :host(:state(ui-bar-across)) ui-scroll-bar.down {
    bottom: ${BAR_THICKNESS}px;
  }
  :host(:state(ui-bar-down)) ui-scroll-bar.across {
    inset-inline-end: ${BAR_THICKNESS}px;
  }
`;
