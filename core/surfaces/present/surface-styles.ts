import { css, unsafeCSS } from 'lit';
import { SURFACE_CLASS } from '../../page/engine-parts.js';

/** The canvas parent's size in CSS pixels. Measuring it gives the scale of the transforms above it. */
export const CANVAS_PARENT_SIZE = 1024;

/**
 * A surface is anchor > track > canvas parent > canvas. The anchor has no size, and its layout containment keeps
 * all below it from adding scrollbars. The track is the room in which a pinned canvas parent can stick.
 */
export const surfaceStyles = css`
  :host {
    position: relative;
  }
  .${unsafeCSS(SURFACE_CLASS)} {
    all: initial;
    position: absolute;
    inset: 0 auto auto 0;
    display: block;
    /* Size containment keeps columns from cutting the anchor up. */
    contain: layout size;
    width: 0;
    height: 0;
    /* With size containment, Firefox lays the anchor out alone, and then neither contains nor sticks what is in it. */
    @supports (-moz-appearance: none) {
      contain: layout;
    }
    direction: ltr;
    pointer-events: none;
    user-select: none;
    &[data-isolated] {
      z-index: -2147483647;
    }
    & * {
      all: unset;
      position: absolute;
      inset: 0 auto auto 0;
      display: block;
    }
    /* Up to Firefox 151, layout containment holds in only the children that are in flow. */
    & > * {
      position: relative;
    }
    & > * > * {
      width: ${CANVAS_PARENT_SIZE}px;
      height: ${CANVAS_PARENT_SIZE}px;
      contain: size;
      /* This rule is never drawn. Its computed width is the unit that the browser snaps boxes to. */
      column-rule: 0.01px solid;
    }
    /* Chromium's software compositor crops the wrong end of a partly covered WebGL canvas, unless it is askew. */
    & [data-no-gpu] {
      rotate: 0.0001deg;
    }
    /* At exactly half a pixel Mesa picks either neighbour, and so drops some. WebKit would blur this nudge, and between bands it would show as a seam. */
    @supports not (-webkit-hyphens: none) {
      & [style*='pixelated']:only-child {
        translate: 0.02px 0.02px;
      }
    }
    &[data-pinned] > * {
      inset: -262144px auto auto -262144px;
      width: 8388608px;
      height: 8388608px;
      /* Firefox would pass the track's size on as scrollable room whenever the canvas parent sticks. */
      overflow: clip;
      /* axe-core runs out of memory on a visible element of this size. */
      visibility: hidden;
    }
    &[data-pinned] > * > * {
      position: sticky;
      visibility: visible;
    }
  }
`;
