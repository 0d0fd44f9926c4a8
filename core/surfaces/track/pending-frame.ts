export interface FrameScheduler {
  requestFrame(): void;
  /** Lays out and paints at once. */
  paintNow(): void;
}

/** What the next layout stage has to do, besides reading the nodes that are stale. */
export class PendingFrame {
  /** False until the first widget is mounted, since there is no frame to ask for before that. */
  enabled = false;
  requested = false;
  /** Something in the page may have moved. */
  moved = false;
  /** Any surface may have moved on the screen. */
  scrolled = false;
  /** All of every surface must hold pixels, however far it is from the screen. */
  printing = false;
  /** The frame runs inside a resize observer, where observing or resizing anything makes the browser report a loop. */
  inResizeObserver = false;

  constructor(private readonly loop: FrameScheduler) {}

  request(): void {
    if (this.requested || !this.enabled) return;
    this.requested = true;
    this.loop.requestFrame();
  }

  noteMove(): void {
    this.moved = true;
    this.request();
  }

  noteScroll(): void {
    this.scrolled = true;
    this.noteMove();
  }

  /** Runs the frame at once, for a change that is reported after the animation callbacks and just before painting. */
  runNow(inResizeObserver: boolean): void {
    this.inResizeObserver = inResizeObserver;
    this.loop.paintNow();
    this.inResizeObserver = false;
  }
}
