/* How far and how long a press must go to be more than a click. Distances are in CSS pixels, and times in milliseconds. */

/** A press that moves less than this is a click. */
export const DRAG_THRESHOLD = 4;
/** At this distance a swipe is given to a control or to the page. It is less than any browser waits before it scrolls. */
export const SWIPE_THRESHOLD = 6;
/** How far a finger may move during a long press. */
export const FINGER_SLOP = 10;

/** A finger that rests this long on a control has taken hold of it, and no longer scrolls. */
export const GRAB_MS = 300;
/** A finger that rests this long is a long press. That comes after the grab, so it knows whether the finger drags. */
export const LONG_PRESS_MS = 400;
