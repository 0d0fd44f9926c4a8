import { create, setStyle } from '../../../core/base/dom.js';
import { singleton } from '../../../core/base/singleton.js';
import { later } from '../../../core/base/timing.js';
import { activeDocument, inEveryWindow, listenEverywhere } from '../../../core/base/windows.js';
import { engine } from '../../../core/engine/engine.js';
import { plainKey } from '../../../core/input/keys.js';
import { isRenderedIn } from '../../../core/layers/containment.js';
import { watchDoubleClicks } from '../../../core/layers/double-click.js';
import { openModal } from '../../../core/navigation/items.js';
import { followVisualViewport, markUnseenEdges, visualViewport } from '../../../core/page/viewport.js';
import { type Variant, VARIANTS } from '../../../core/tokens/tokens.js';
import '../button/index.js';
import type { Toast } from './toast.js';

export interface ToastOptions {
  readonly variant?: Variant;
  /** In milliseconds. Defaults to 5,000, or to 10,000 with an action. With `Infinity` it stays until it is closed. */
  readonly duration?: number;
  /** A button, which also closes it. */
  readonly action?: { readonly label: string; run(): void };
}

const MOST_SHOWN = 4;
/** Where the user sees fewer CSS pixels across than this, as under pinch zoom, the buttons go below the message. */
const NARROW = 260;
/** A screen reader announces only what is added to a live region that it already knows. */
const NOTICE_MS = 80;
const unseen = (side: string): string => `var(--_ui-unseen-${side})`;
/** The region is as high as the visual viewport, so that long toasts shrink to fit that. Only the toasts take the pointer. */
const PLACE = `all: unset; position: fixed; pointer-events: none;
  inset: ${['top', 'right', 'bottom', 'left'].map(unseen).join(' ')}; margin: 16px; margin-inline-start: auto;
  width: min(360px, 100% - 32px - ${unseen('left')} - ${unseen('right')});
  display: grid; grid: auto-flow minmax(0, max-content) / minmax(0, 1fr); align-content: end; gap: 8px`;
/** Replaced elements, which do not show their children. */
const REPLACED = 'canvas, video, img, iframe, object, embed, svg';

/** The toasts in one live region, in the top layer. It is in the page only while there are some. */
class ToastRegion {
  readonly #region = create('div', { popover: 'manual', 'aria-live': 'polite' });
  readonly #life = new AbortController();
  readonly #waiting: Toast[] = [];
  #noticed = false;

  constructor(private readonly onEmpty: () => void) {
    const { signal } = this.#life;
    this.#region.style.cssText = PLACE;
    this.#place();
    // The app may also remove a toast itself.
    engine().followPage(() => this.#fill(), signal);
    listenEverywhere('focusin', () => this.#place(), { signal });
    inEveryWindow((view, life) => {
      // What goes into full screen covers all that was in the top layer before it.
      view.addEventListener('fullscreenchange', () => this.#place(true), { signal: life });
      followVisualViewport(view.document, () => this.#place(), life);
    }, signal);
    watchDoubleClicks();
    listenEverywhere('keydown', (event) => this.#onKey(event), { signal });
    later(() => {
      this.#noticed = true;
      this.#fill();
    }, NOTICE_MS);
  }

  add(element: Toast): void {
    element.style.pointerEvents = 'auto';
    this.#waiting.push(element);
    element.addEventListener('close', () => {
      element.remove();
      this.#fill();
    });
    this.#fill();
  }

  #fill(): void {
    const region = this.#region;
    if (!this.#noticed || this.#life.signal.aborted) return;
    this.#place();
    while (this.#waiting.length > 0 && region.childElementCount < MOST_SHOWN) {
      const next = this.#waiting.shift()!;
      if (!next.hidden) region.append(next);
    }
    if (region.childElementCount > 0) return;
    this.#life.abort();
    region.remove();
    this.onEmpty();
  }

  #place(raises: boolean = false): void {
    const region = this.#region;
    const page =
      region.isConnected && region.ownerDocument.defaultView ? region.ownerDocument : activeDocument();
    const home = homeIn(page);
    if (raises || region.parentNode !== home || !region.matches(':popover-open')) {
      home.append(region);
      region.showPopover();
    }
    markUnseenEdges(region);
    const isNarrow = visualViewport(region.ownerDocument).width < NARROW;
    setStyle(region, '--_ui-toast-wrap', isNarrow ? 'wrap' : '');
  }

  #onKey(event: KeyboardEvent): void {
    const newest = this.#region.lastElementChild as Toast | null;
    if (plainKey(event) !== 'F8' || event.defaultPrevented || !newest) return;
    event.preventDefault();
    newest.focus();
  }
}

/** Outside a modal dialog or an element in full screen, toasts would be inert, even in the top layer. */
function homeIn(page: Document): ParentNode {
  const modal = openModal(page);
  let full = page.fullscreenElement;
  while (full?.shadowRoot?.fullscreenElement) full = full.shadowRoot.fullscreenElement;
  const canHold = full && full !== page.documentElement && !full.matches(REPLACED);
  // A shadow root may have no slot for them.
  if (canHold && (!modal || isRenderedIn(full, modal))) return full!.shadowRoot ?? full!;
  return modal ?? page.body ?? page.documentElement;
}

/** Sends each toast to the region that is showing, or else to a new one. */
class Toaster {
  #region: ToastRegion | undefined;

  show(element: Toast): void {
    (this.#region ??= new ToastRegion(() => (this.#region = undefined))).add(element);
  }
}

/** Shows a message, as text, in a corner of the window. Returns its element, which has `close()`. */
export function toast(message: string, options: ToastOptions = {}): Toast {
  const { variant, action, duration = action ? 10_000 : 5000 } = options;
  if (typeof message !== 'string' || !message) throw new TypeError('A toast needs a message, as a string');
  if (variant && !VARIANTS.includes(variant))
    throw new TypeError(`"${variant}" is not a variant. Use one of: ${VARIANTS.join(', ')}`);
  if (typeof duration !== 'number' || !(duration > 0))
    throw new RangeError(`The duration of a toast must be a number above 0, not ${String(duration)}`);
  if (action && (typeof action.label !== 'string' || typeof action.run !== 'function'))
    throw new TypeError('The action of a toast needs a label and a run() function');

  const element = create('ui-toast', {}, message);
  Object.assign(element, { variant, duration: Number.isFinite(duration) ? duration : null });
  if (action) {
    const button = element.appendChild(create('ui-button', { slot: 'action' }, action.label));
    button.addEventListener('click', () => {
      element.close();
      action.run();
    });
  }
  singleton(Toaster).show(element);
  return element;
}
