import { css } from 'lit';
import { closestInFlatTree } from '../../../core/base/closest.js';
import { deepActiveElement } from '../../../core/base/flat-tree.js';
import { isHtml } from '../../../core/base/nodes.js';
import { warnOnce } from '../../../core/base/report.js';
import { singleton } from '../../../core/base/singleton.js';
import { windowOf } from '../../../core/base/windows.js';
import { attribute, flag, text } from '../../../core/element/attribute.js';
import { Widget } from '../../../core/element/widget.js';
import { afterDispatch } from '../../../core/input/default-action.js';
import { dropSecondClick, watchDoubleClicks } from '../../../core/layers/double-click.js';
import type { NavigateEvent } from '../../../core/navigation/event.js';
import { useGamepads } from '../../../core/navigation/gamepad.js';
import { isBound } from '../../../core/navigation/keys.js';
import { isLocked } from '../../../core/navigation/requests.js';
import { type FocusMark, markFocus, restoreFocus } from './focus-mark.js';
import { HashHistory } from './hash-history.js';
import { Route } from './route.js';

/** The routers in the page, in the order in which they connected. A link outside all of them asks each in turn. */
class ConnectedRouters extends Set<Router> {}

/**
 * Shows one of its `<ui-route>` children, and remembers the way back.
 *
 * @tag ui-router
 * @slot - The routes, and what all of them share.
 */
export class Router extends Widget {
  static override styles = css`
    :host {
      height: 100%;
    }
  `;

  /** The route that it starts at. Defaults to the first. */
  @attribute(text) home!: string;
  /** Keeps the route in the URL's hash, so that links and the browser's Back and Forward work. */
  @attribute(flag) hash!: boolean;

  #stack: readonly string[] = [];
  /** For each route in the stack, where focus was when another opened over it. */
  readonly #marks = new Map<string, FocusMark>();
  #shown: Route | undefined;
  #history: HashHistory | undefined;
  #connection: AbortController | undefined;
  #hashing: AbortController | undefined;

  constructor() {
    super();
    this.addEventListener('ui-navigate', this.#onNavigate);
    this.addEventListener(
      'keydown',
      (event) => isBound(event, 'cancel') && !event.repeat && afterDispatch(event, () => this.#goBack(event)),
    );
    new MutationObserver(() => this.requestUpdate()).observe(this, { childList: true });
  }

  /** The name of the route that shows. */
  get route(): string {
    return this.#stack.at(-1) ?? '';
  }

  /** The routes that are open, from the home to the one that shows. */
  get stack(): readonly string[] {
    return [...this.#stack];
  }

  /** Opens a route over this one. If it is open already, this goes back to it. */
  open(name: string): void {
    this.#open(name);
  }

  /** Opens a route in place of this one. */
  replace(name: string): void {
    this.#start();
    this.#go(this.#towards(name, this.#stack.slice(0, -1)));
  }

  /** Goes back to the route before. Returns false if there is none. */
  close(): boolean {
    if (this.#stack.length < 2) return false;
    this.#go(this.#stack.slice(0, -1));
    return true;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    singleton(ConnectedRouters).add(this);
    watchDoubleClicks();
    windowOf(this).addEventListener('click', Router.#onClick, { capture: true });
    useGamepads((this.#connection = new AbortController()).signal);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    singleton(ConnectedRouters).delete(this);
    this.#connection?.abort();
    this.#stopHashing();
    // Unless it was only moved.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#shown?.exit();
      this.#shown = undefined;
    });
  }

  protected override updated(): void {
    this.#start();
  }

  get #routes(): Route[] {
    return [...this.children].filter((child) => child instanceof Route);
  }

  #find(name: string): Route | undefined {
    return this.#routes.find((route) => route.name === name);
  }

  #stopHashing(): void {
    this.#hashing?.abort();
    this.#history = undefined;
  }

  /** Catches up with its attributes and routes. */
  #start(): void {
    const [first] = this.#routes;
    if (!first || !this.isConnected) return;
    if (this.home && !this.#find(this.home))
      warnOnce(`<${this.localName} home="${this.home}">: no route has that name, so the first is used.`);
    const home = (this.#find(this.home) ?? first).name;
    const exists = (name: string): boolean => this.#find(name) !== undefined;
    const fromHistory = (): readonly string[] =>
      this.#history?.read(this.#stack[0] ?? home, exists) ?? this.#stack;
    let stack: readonly string[] = this.#stack.filter(exists);
    if (!this.hash) this.#stopHashing();
    else if (!this.#history) {
      this.#history = new HashHistory(
        this,
        () => this.#go(fromHistory()),
        (this.#hashing = new AbortController()).signal,
      );
      stack = fromHistory();
    }
    this.#go(stack.length > 0 ? stack : [home]);
  }

  #open(name: string, trigger?: HTMLElement): void {
    this.#start();
    this.#go(this.#towards(name, this.#stack), trigger);
  }

  #towards(name: string, below: readonly string[]): string[] {
    if (!this.#find(name))
      throw new RangeError(
        `There is no route called "${name}". There are: ${this.#routes.map((route) => route.name).join(', ')}`,
      );
    return [...below.slice(0, below.includes(name) ? below.indexOf(name) : undefined), name];
  }

  #go(stack: readonly string[], trigger?: HTMLElement): void {
    const [from, to] = [this.#shown, this.#find(stack.at(-1)!)];
    // A change that the user did not ask for must not take focus from the rest of the page.
    const takesFocus =
      from && (trigger || this.matches(':focus-within') || !deepActiveElement(this.ownerDocument));
    if (from && from !== to) this.#marks.set(from.name, markFocus(from, trigger));
    const mark = this.#stack.includes(stack.at(-1)!) ? (this.#marks.get(stack.at(-1)!) ?? null) : null;
    this.#stack = stack;
    this.#history?.write();
    if (!to || to === from) return;
    this.#shown = to;
    if (from) dropSecondClick();
    from?.exit();
    // A listener may have gone somewhere else.
    if (this.#shown === to && !to.active) to.enter();
    if (
      this.#shown === to &&
      (takesFocus || (to.querySelector('[autofocus]') && !deepActiveElement(this.ownerDocument)))
    )
      restoreFocus(to, mark);
  }

  #goBack(event: Event): void {
    if (
      !isLocked() &&
      !closestInFlatTree(
        (event.composedPath()[0] as Element) ?? deepActiveElement(),
        ':popover-open, dialog:modal',
      ) &&
      this.close()
    )
      event.preventDefault();
  }

  #onNavigate(event: NavigateEvent): void {
    if (event.request === 'cancel' && event.outcome === 'no-change' && !event.defaultPrevented)
      this.#goBack(event);
  }

  /** The nearest router that can do what a clicked element asks for does it. */
  static #onClick(event: MouseEvent): void {
    const path = event.composedPath().filter(isHtml);
    const trigger = path.find((each) => each.matches('[route-open], [route-close]'));
    const routers = singleton(ConnectedRouters);
    if (!trigger || routers.size === 0 || trigger.ariaDisabled === 'true') return;
    const name = trigger.getAttribute('route-open');
    const candidates = [...path.filter((each) => each instanceof Router), ...routers];
    afterDispatch(event, () => {
      if (name === null) return void candidates.some((router) => router.close());
      const router = candidates.find((each) => each.#find(name));
      if (!router) warnOnce(`<${trigger.localName} route-open="${name}">: no route has that name.`);
      else if (trigger.hasAttribute('route-close')) router.replace(name);
      else router.#open(name, trigger);
    });
  }
}
