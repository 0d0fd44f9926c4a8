import { clamp } from '../../../core/base/math.js';
import { plainKey } from '../../../core/input/keys.js';
import { shareOf } from '../../series/trace-style.js';
import type { Navigator } from './navigator.js';

const ZOOM = 1.5;
/** Of the view: how far a key pans, and how far Page Up goes. */
const STRIDE = 0.1;

/** Returns whether the key is the plot's. */
export function handleKey(navigator: Navigator, event: KeyboardEvent): boolean {
  const { model } = navigator;
  const { samples, xSpan } = model;
  const { cursor } = model.group;
  const key = plainKey(event);
  if (samples.length === 0) return false;
  const way = { ArrowLeft: -1, ArrowRight: 1 }[key];
  const factor = { '+': 1 / ZOOM, '=': 1 / ZOOM, '-': ZOOM }[key];
  if (way && event.shiftKey) navigator.show(way * STRIDE, 1 + way * STRIDE);
  else if (factor) navigator.zoom(factor, cursor === null ? 0.5 : clamp(shareOf(xSpan, cursor), 0, 1) || 0);
  else if (key === '0') navigator.setView(null);
  else {
    const [first, end] = model.inView();
    const page = Math.max(1, Math.round((end - first) * STRIDE));
    const step = way ?? { PageDown: -page, PageUp: page, Home: -Infinity, End: Infinity }[key];
    if (!step) return false;
    const from = samples.nearest(cursor ?? xSpan.to);
    const index = clamp(from + step, 0, samples.length - 1);
    // The cursor is an x value, so samples that share one are passed together.
    const x = samples.x(from);
    const beyond = step > 0 && samples.x(index) === x ? model.inView({ from: x, to: x })[1] : index;
    navigator.goTo(Math.min(beyond, samples.length - 1));
  }
  return true;
}
