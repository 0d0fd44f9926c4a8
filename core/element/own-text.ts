import { singleton } from '../base/singleton.js';
import type { ContentMirror, UnwrittenText } from './content-mirror.js';
import { Stream } from './stream.js';

/** Screen readers announce changes in these, so their text is always written at once. */
const LIVE_REGION = '[aria-live], [role=status], [role=alert], [role=log], [role=timer], output';

/**
 * The text of a widget that makes its own, such as a number. It is real text in the DOM, but while it is part of the
 * `Stream` it is drawn at once and written later, which spares the browser a layout in every frame.
 */
export class OwnText implements UnwrittenText {
  text = '';
  readonly #node = new Text();
  readonly #stream = singleton(Stream);
  /** What the DOM has. */
  #written = '';
  #guarded = false;
  /** The frame of the last change. */
  #changedIn = -Infinity;
  /** Set only while the DOM is behind: the mirror that draws the newer text. */
  #mirror: ContentMirror | undefined;

  constructor(private readonly element: HTMLElement) {}

  /** `mirror` is that of its widget, if it has been drawn. */
  show(text: string, mirror: ContentMirror | undefined): void {
    const stream = this.#stream;
    const streams = stream.includes(this.#changedIn);
    if (text !== this.text) stream.countChange();
    this.text = text;
    this.#changedIn = stream.frame;
    const canWait =
      streams &&
      mirror?.keepsLayout(text, this.#written) &&
      (this.#mirror || !this.element.closest(LIVE_REGION));
    if (!canWait) return this.#writeNow();
    mirror!.textChanged(false);
    if (this.#mirror) return;
    (this.#mirror = mirror!).unwritten = this;
    stream.unwritten.add(this);
  }

  /** Brings the DOM up to date. */
  write(): void {
    if (this.#mirror) this.#writeNow();
  }

  /** Puts the text back if the script that is running now, such as a DOM morph, removes it. */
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
      // No observer tells the mirror if the DOM ends up with the text that it had all along.
      this.#mirror.textChanged(false);
      this.#mirror = undefined;
      this.#stream.unwritten.delete(this);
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
