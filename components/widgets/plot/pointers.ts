import { clamp } from '../../../core/base/math.js';
import { drag, type DragHandlers, localPoint } from '../../../core/input/drag.js';
import { awaitSwipe } from '../../../core/input/swipe.js';
import type { Span } from '../../series/trace-style.js';
import type { Navigator } from './navigator.js';

/** A shorter drag marks nothing, in CSS pixels. */
const MIN_BAND = 5;
/** The wheel's pixels that double the view. A trackpad's pinch comes as a wheel with Ctrl, in small steps. */
const WHEEL_DOUBLING = 300;
const PINCH_DOUBLING = 70;
const WHEEL_LINE = 33;

/** Hover moves the cursor. A drag marks a stretch to zoom to, and pans once it is zoomed. */
export function listenToPointers(chart: HTMLElement, navigator: Navigator, isDisabled: () => boolean): void {
  const { model } = navigator;
  const shareOf = (event: MouseEvent): number => navigator.shareAt(localPoint(event, chart).x);
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    handle: (event: HTMLElementEventMap[Type]) => void,
  ): void =>
    chart.addEventListener(type, (event) => void (isDisabled() || handle(event)), { passive: false });

  const fingers = new Fingers(navigator);
  on('pointerdown', (press) => {
    if (press.pointerType !== 'touch') return;
    fingers.down(press.pointerId, shareOf(press));
    awaitSwipe(chart, press, 'x', () => fingers.take());
  });
  on('pointermove', (event) =>
    event.pointerType === 'touch'
      ? fingers.move(event.pointerId, shareOf(event))
      : navigator.pointAt(shareOf(event)),
  );
  for (const type of ['pointerup', 'pointercancel'] as const)
    chart.addEventListener(type, ({ pointerId }) => fingers.up(pointerId));
  // A finger's cursor stays to be read.
  chart.addEventListener(
    'pointerleave',
    ({ pointerType }) => pointerType !== 'touch' && navigator.dropCursor(),
  );
  on('dblclick', () => navigator.setView(null));

  drag(chart, ({ x }, { pointerType, shiftKey }) => {
    if (pointerType === 'touch') return;
    return (model.group.view && !shiftKey ? pan : mark)(navigator, navigator.shareAt(x));
  });

  on('wheel', (event) => {
    const unit = event.deltaMode === 0 ? 1 : WHEEL_LINE;
    const [across, down] = [event.deltaX * unit, event.deltaY * unit];
    const pinches = event.ctrlKey || event.metaKey;
    if (Math.abs(across) > Math.abs(down)) {
      if (!model.group.view) return;
      navigator.show(across / navigator.area.width, 1 + across / navigator.area.width);
    } else {
      // Otherwise the page scrolls, so that a wall of plots is no trap.
      if (!pinches && !chart.matches(':focus')) return;
      const doublings = down / (pinches && Math.abs(down) < WHEEL_LINE ? PINCH_DOUBLING : WHEEL_DOUBLING);
      navigator.zoom(2 ** clamp(doublings, -1, 1), clamp(shareOf(event), 0, 1));
    }
    event.preventDefault();
  });
}

function pan(navigator: Navigator, start: number): DragHandlers {
  const { xSpan, group } = navigator.model;
  const before = group.view;
  return {
    move({ x }) {
      const shift = start - navigator.shareAt(x);
      navigator.show(shift, 1 + shift, xSpan);
    },
    cancel: () => navigator.setView(before),
  };
}

function mark(navigator: Navigator, start: number): DragHandlers {
  return {
    move({ x }) {
      const ends = [start, navigator.shareAt(x)].map((share) => clamp(share, 0, 1));
      const [from, to] = [Math.min(...ends), Math.max(...ends)];
      navigator.setBand((to - from) * navigator.area.width < MIN_BAND ? null : [from, to]);
    },
    end() {
      const { band } = navigator;
      navigator.setBand(null);
      if (band) navigator.show(...band);
    },
    cancel: () => navigator.setBand(null),
  };
}

/** One finger moves the cursor, or pans what is zoomed. With two, each keeps the x value that it landed on. */
class Fingers {
  readonly #places = new Map<number, { start: number; now: number }>();
  #base!: Span;
  /** A finger that may only be scrolling the page changes nothing. */
  #isTaken = false;

  constructor(private readonly navigator: Navigator) {}

  down(id: number, share: number): void {
    this.#places.set(id, { start: share, now: share });
    this.#restart();
    this.#isTaken = this.#places.size > 1;
    if (this.#isTaken) this.navigator.dropCursor();
  }

  take(): boolean {
    const [first, second] = this.#places.values();
    if (first && !second) this.navigator.pointAt(first.now);
    return (this.#isTaken = true);
  }

  move(id: number, share: number): void {
    const { navigator } = this;
    const finger = this.#places.get(id);
    if (!finger) return;
    finger.now = share;
    if (!this.#isTaken) return;
    const [a, b] = this.#places.values();
    if (!b && !navigator.model.group.view) return navigator.pointAt(share);
    const apart = (one: number, other: number): number => Math.max(Math.abs(one - other), 0.02);
    const width = b ? apart(a.start, b.start) / apart(a.now, b.now) : 1;
    const left = b ? (a.start + b.start) / 2 - ((a.now + b.now) / 2) * width : a.start - a.now;
    navigator.show(left, left + width, this.#base);
  }

  up(id: number): void {
    if (this.#places.delete(id)) this.#restart();
  }

  #restart(): void {
    this.#base = this.navigator.model.xSpan;
    for (const finger of this.#places.values()) finger.start = finger.now;
  }
}
