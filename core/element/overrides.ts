/*
 * Every way in which a widget departs from a plain LitElement. Each has a test in overrides.test.ts, and the two that are
 * for speed are measured in the architecture page.
 */
import { writeAttribute } from './attribute.js';
import type { Focusability } from './focusability.js';
import { mayDecline } from './morphs.js';

/** The method that makes a widget call `listen`, if it has not yet. */
export const startListening = Symbol('startListening');

/** The members of a widget that the overrides use. Most are protected there. */
interface Overridden extends HTMLElement {
  readonly focusability: Focusability | undefined;
  [startListening](): void;
  ownAttribute(name: string): string | null | undefined;
}

/** Call once, with the prototype of `Widget`. */
export function overrideElementMethods(prototype: HTMLElement): void {
  const inherited = Object.getPrototypeOf(prototype) as HTMLElement;
  const override = (name: keyof HTMLElement, value: unknown): unknown =>
    Object.defineProperty(prototype, name, { configurable: true, writable: true, value });

  for (const name of ['addEventListener', 'dispatchEvent', 'click'] as const) {
    override(name, function (this: Overridden, ...args: unknown[]): unknown {
      this[startListening]?.();
      return Reflect.apply(inherited[name], this, args);
    });
  }
  override('removeAttribute', removeAttributeUnlessOwn);
}

/*
 * 1. Lazy listeners. Most controls of a large scene are never touched, so a widget adds its listeners only as the first
 * input sets out towards it. Script can get there first, also outside the document, so `addEventListener`,
 * `dispatchEvent` and `click` start them too. That keeps the widget's own listeners ahead of anyone else's.
 */

/** Every input starts with one of these. */
const FIRST_EVENTS = 'pointerover pointerdown focus keydown click dblclick contextmenu dragstart invalid';
const watchedRoots = new WeakSet<Node>();

/** Call when a widget is connected. */
export function listenForFirstInput(widget: Node): void {
  const root = widget.getRootNode();
  if (watchedRoots.has(root)) return;
  watchedRoots.add(root);
  for (const type of FIRST_EVENTS.split(' '))
    root.addEventListener(type, startListenersOnPath, { capture: true, passive: true });
}

function startListenersOnPath(event: Event): void {
  for (const target of event.composedPath() as Partial<Overridden>[]) target[startListening]?.();
}

/*
 * 2. Own attributes stay. A DOM morph removes every attribute that the server did not send, and a control that is without
 * `tabindex` even for a moment loses focus. So `removeAttribute` resets what a widget wrote on itself to the widget's own
 * value, as a native control keeps its role and tab stop.
 */

function removeAttributeUnlessOwn(this: Overridden, name: string): void {
  const present = this.getAttributeNode(name);
  const own = present && this.ownAttribute(name);
  if (own && mayDecline(present)) writeAttribute(this, name, own);
  else Element.prototype.removeAttribute.call(this, name);
  // The morph has just given a disabled widget the `tabindex` that the server sent.
  if (name === 'aria-disabled') this.focusability?.sync();
}

/*
 * 3. Values skip Lit's update. The kit's own templates never show a value, so a new one only needs a drawing. An app's
 * subclass may render from the value, so it keeps the update.
 */

/** The classes behind the kit's own tags. An app's subclass is none of them, whatever its tag. */
const kitClasses = new WeakSet<object>();

export function markKitClass(kind: CustomElementConstructor): void {
  kitClasses.add(kind);
}

/** False for an app's own widget. */
export function isKitWidget(widget: HTMLElement): boolean {
  return kitClasses.has(widget.constructor);
}
