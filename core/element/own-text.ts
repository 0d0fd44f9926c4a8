import { documents, listenEverywhere } from '../base/windows.js';
import { engine } from '../engine/engine.js';
import { shortcutKey } from '../input/keys.js';
import type { ContentMirror, Unwritten } from './content-mirror.js';

/** Text is streaming once more than this many have changed in each of some frames in a row. */
const MANY = 32;
const BUSY_FRAMES = 2;
/** A text that has not changed for this many frames is not part of the stream. */
const RECENT_FRAMES = 30;
/** Milliseconds by which the DOM may be behind. */
const MAX_LAG = 1000;
const LIVE_REGION = '[aria-live], [role=status], [role=alert], [role=log], [role=timer], output';
/** Any of these may be about to read the page's text. */
const READS = [
  'selectstart',
  'selectionchange',
  'copy',
  'contextmenu',
  'visibilitychange',
  'beforeprint',
  'blur',
];
const FIND_KEY = /^([fg]|F3)$/i;

const behind = new Set<OwnText>();
let [frame, changes, busyFrames, writtenAt] = [0, 0, 0, 0];
let started = false;

function writeAll(): void {
  for (const text of behind) text.write();
  writtenAt = engine().loop.time;
}

function onFrame(): void {
  busyFrames =
    changes > MANY && ![...documents()].some((page) => page.getSelection()?.type === 'Range')
      ? busyFrames + 1
      : 0;
  if (busyFrames <= BUSY_FRAMES || engine().loop.time - writtenAt > MAX_LAG) writeAll();
  if (busyFrames > 0) engine().loop.requestFrame();
  changes = 0;
  frame++;
}

function interrupt(): void {
  busyFrames = 0;
  writeAll();
}

function start(): void {
  started = true;
  engine().loop.addSystem('update', onFrame);
  for (const type of READS) listenEverywhere(type as keyof WindowEventMap, interrupt, { capture: true });
  listenEverywhere('keydown', (event) => FIND_KEY.test(shortcutKey(event)) && interrupt(), { capture: true });
}

/**
 * The text of a widget that makes its own, such as a number. It is real text in the DOM. While many stream, they are
 * drawn at once but written only when the stream pauses, when something may read them, and once a second.
 */
export class OwnText implements Unwritten {
  text = '';
  readonly #node = new Text();
  #written = '';
  #guarded = false;
  #changedIn = -Infinity;
  #mirror: ContentMirror | undefined;

  constructor(private readonly element: HTMLElement) {
    if (!started) start();
  }

  /** `mirror` is that of its widget, if it has been drawn. */
  show(text: string, mirror: ContentMirror | undefined): void {
    const streams = busyFrames >= BUSY_FRAMES && frame - this.#changedIn <= RECENT_FRAMES;
    if (text !== this.text) changes++;
    this.text = text;
    this.#changedIn = frame;
    const waits =
      streams && mirror?.absorbs(text, this.#written) && (this.#mirror || !this.element.closest(LIVE_REGION));
    if (!waits) return this.#writeNow();
    mirror!.retext(false);
    if (this.#mirror) return;
    (this.#mirror = mirror!).unwritten = this;
    behind.add(this);
  }

  /** Brings the DOM up to date. */
  write(): void {
    if (this.#mirror) this.#writeNow();
  }

  /** Puts it back if the script that is running now takes it away. */
  guard(): void {
    this.#guarded ||= this.#node.parentNode === this.element;
    queueMicrotask(() => {
      if (this.#guarded) this.#writeNow();
      this.#guarded = false;
    });
  }

  remove(): void {
    this.#guarded = false;
    this.write();
    this.#node.remove();
  }

  #writeNow(): void {
    const { element, text } = this;
    const node = this.#node;
    if (this.#mirror) {
      this.#mirror.unwritten = null;
      // What it has drawn may be other text than the DOM has had all along.
      this.#mirror.retext(false);
      this.#mirror = undefined;
      behind.delete(this);
    }
    if (node.data !== text) node.data = text;
    this.#written = text;
    if (node.parentNode !== element || node.previousSibling || node.nextSibling)
      element.replaceChildren(node);
  }
}

/** Has `before` called ahead of each read or write of an element's text by script. */
export function onTextAccess<Self extends HTMLElement>(
  prototype: Self,
  before: (element: Self, property: string) => void,
): void {
  const inherited = Object.getPrototypeOf(prototype) as object;
  for (const name of ['textContent', 'innerText', 'innerHTML', 'outerHTML', 'firstChild', 'childNodes']) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Self): unknown {
        before(this, name);
        return Reflect.get(inherited, name, this);
      },
      set(this: Self, value: unknown): void {
        before(this, name);
        Reflect.set(inherited, name, value, this);
      },
    });
  }
}
