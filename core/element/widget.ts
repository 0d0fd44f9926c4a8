import { css, type CSSResultGroup, type CSSResultOrNative, html, LitElement, type PropertyValues } from 'lit';
import { forThisBrowser, stateName } from '../base/older-css.js';
import { setStyles } from '../base/sheets.js';
import { singleton } from '../base/singleton.js';
import type { WidgetId } from '../base/widget-id.js';
import { enter } from '../base/windows.js';
import type { DrawCx } from '../draw/draw-cx.js';
import type { Look } from '../draw/theme.js';
import { engine } from '../engine/engine.js';
import { focusTracker } from '../focus/focus-tracker.js';
import type { SceneNode } from '../scene/node.js';
import { surfaceStyles } from '../surfaces/present/surface-styles.js';
import { probeStyles } from '../tokens/probe-styles.js';
import { type Variant, VARIANTS } from '../tokens/tokens.js';
import { restoreClass } from './adoption.js';
import {
  attribute,
  attributeProperties,
  flag,
  optionalKeyword,
  parseAttribute,
  parsedAttributes,
  writeAttribute,
} from './attribute.js';
import { announceConnection } from './connections.js';
import { restoreEarlyProperties, takeEarlyProperty } from './early-properties.js';
import type { Focusability } from './focusability.js';
import { listenForFirstInput, overrideElementMethods, startListening, isKitWidget } from './overrides.js';
import type { ScreenWatch } from './screen-watch.js';
import { LocaleFontStyles } from './locale-font-styles.js';
import { contentStyles, type Mirror } from './mirror.js';
import { type Hosted, WidgetHost } from './widget-host.js';

const baseStyles = css`
  :host {
    display: block;
    scroll-margin: 4px;
  }
  /* The theme draws the ring, once its code has loaded. */
  :host(:focus-visible) {
    outline: none;
  }
  /* With any :state() rule here, Chromium would restyle a widget whenever one of its states flips, such as checked. */
  :host([data-ui-native-ring]) {
    outline: auto !important;
  }
  :host([hidden]:not([hidden='until-found' i])),
  :host([data-ui-filtered]),
  :host([popover]:not(:popover-open)) {
    display: none !important;
  }
  ${probeStyles}${surfaceStyles}${contentStyles}
`;

/** The base of every element of the kit. A subclass paints itself by overriding `draw`. */
export class Widget extends LitElement {
  /** Attributes that the widget writes on itself, whatever the page says. @internal */
  protected static stateAttributes: readonly string[] = [];

  /** Disables this widget and every widget inside it. */
  @attribute(flag) disabled!: boolean;
  /** Colours it with the token of the same name, such as `--ui-danger`. */
  @attribute(optionalKeyword(...VARIANTS)) variant!: Variant | null;

  /** @internal */
  readonly [parsedAttributes]: Record<string, unknown> = {};
  protected readonly internals = this.attachInternals();
  /** Set by a widget that takes focus. @internal */
  protected readonly focusability: Focusability | undefined;

  readonly #host = new WidgetHost(this as HTMLElement as Hosted, this.draw !== Widget.prototype.draw);
  readonly #node = this.#host.node;
  #screenWatch: ScreenWatch | undefined;
  /** By attribute, the value that the widget gave itself. Any other value is the page's. */
  #ownAttributes: Record<string, string | null> | undefined;
  #disabledByForm = false;
  #listens = false;

  constructor() {
    super();
    // Style sheets use this to tell widgets, which CSS must not paint, from other elements.
    this.setState('ui-widget', true);
    for (const { property } of attributeProperties(Object.getPrototypeOf(this) as object).values())
      takeEarlyProperty(this, property);
    // An app's subclass may draw anything, even for the first time while the page is printed, which cannot wait.
    if (!isKitWidget(this)) engine().optionalCode.request();
  }

  static {
    overrideElementMethods(this.prototype);
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...attributeProperties(this.prototype).keys()];
  }

  /** Keeps the engine's styles when a subclass sets `static styles`. */
  protected static override finalizeStyles(styles?: CSSResultGroup): CSSResultOrNative[] {
    return super.finalizeStyles([baseStyles, styles ?? []]);
  }

  /** This widget's path in the scene. Outside the document it is the root's, `#`. */
  get widgetId(): WidgetId {
    return engine().scene.currentId(this.#node);
  }

  /** Paints the widget. It runs when something that it shows has changed, and must not touch the DOM. */
  draw(_cx: DrawCx): void {}

  /** Has `draw` run in the next frame. A change of a reactive property does this by itself. */
  requestDraw(): void {
    this.#node.invalidate();
  }

  /** Renders now, for what must be laid out or take focus before the next microtask. @internal */
  renderNow(): void {
    if (this.isConnected) this.performUpdate();
  }

  override connectedCallback(): void {
    enter(this.ownerDocument);
    restoreEarlyProperties(this);
    super.connectedCallback();
    // A callback can run after the element has been removed again.
    if (!this.isConnected) return;
    this.#syncDisabled();
    engine().mount(this.#node);
    focusTracker();
    listenForFirstInput(this);
    announceConnection(this);
    this.focusability?.sync();
  }

  override disconnectedCallback(): void {
    restoreClass(this);
    super.disconnectedCallback();
    this.#host.release();
    this.#screenWatch?.stop();
    engine().unmount(this.#node);
    announceConnection(this);
  }

  /** @internal */
  adoptedCallback(): void {
    restoreClass(this);
    if (this.renderRoot) this.#adoptStyles(this.renderRoot as ShadowRoot);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'accesskey') this.focusability?.accessKeyChanged();
    const declared = attributeProperties(Object.getPrototypeOf(this) as object).get(name);
    if (!declared) return super.attributeChangedCallback(name, old, value);
    if (this.isValueAttribute(name)) {
      this[parsedAttributes][name] = parseAttribute(this, name, value, declared.type);
      return this.requestValueUpdate();
    }
    this[parsedAttributes][name] = undefined;
    // Reading the property warns of a bad value, also where only CSS uses the attribute.
    Reflect.get(this, declared.property);
    if (name === 'disabled') this.#syncDisabled();
    if (name === 'model') announceConnection(this);
    this.requestUpdate();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#disabledByForm = disabled;
    this.#syncDisabled();
  }

  /** @internal */
  [startListening](): void {
    if (this.#listens) return;
    this.#listens = true;
    this.listen();
  }

  /** Override it to add listeners. It runs once, before the first input, so that untouched widgets have none. */
  protected listen(): void {
    this.#host.trackInteraction();
    if (this.focusability) this.addEventListener('click', this.focusability, { capture: true });
  }

  /** False if its focus goes to something inside it. @internal */
  protected get holdsFocus(): boolean {
    return true;
  }

  /** Whether its `draw` always calls `cx.content`. @internal */
  protected get drawsContent(): boolean {
    return false;
  }

  /** Disabled by its own attribute, by a widget above it or by a fieldset. */
  protected get effectivelyDisabled(): boolean {
    return this.#node.disabled;
  }

  /** The theme, colours and sizes that it is drawn with, or `null` while it is not rendered. @internal */
  protected get look(): Look | null {
    return this.#node.tokens && engine().themes.lookOf(this.#node.tokens);
  }

  /** Call from the constructor, for properties that are not declared with `@attribute`. @internal */
  protected keepEarlyProperties(...names: string[]): void {
    for (const name of names) takeEarlyProperty(this, name);
  }

  /** Whether the widget is on screen. Once this has been read, a change calls `screenChanged`. @internal */
  protected get onScreen(): boolean {
    const Watch = engine().optionalCode.get('ScreenWatch');
    this.#screenWatch ??= Watch && new Watch(this, () => this.screenChanged());
    return this.#screenWatch?.onScreen ?? false;
  }

  /** @internal */
  protected screenChanged(): void {
    this.requestDraw();
  }

  /** Where `cx.content()` gets its text. It is `undefined` while the code for that downloads. @internal */
  protected createMirror(node: SceneNode): Mirror | undefined {
    const Kind = engine().optionalCode.get('ContentMirror');
    return Kind && new Kind(this, node);
  }

  /**
   * Sets an attribute unless the page has set its own. Roles and states are attributes, because testing
   * tools do not see those of ElementInternals. @internal
   */
  protected offerAttribute(name: string, value: string | null): void {
    const current = this.getAttribute(name);
    const isOwn = current === null || current === this.#ownAttributes?.[name];
    // The page's value stays the page's, also where the two agree.
    if (isOwn || current !== value) this.claimAttribute(name, value);
    if (isOwn && current !== value) writeAttribute(this, name, value);
  }

  /** The value that an attribute has when the page sets none. @internal */
  protected ownAttribute(name: string): string | null | undefined {
    const isState = (this.constructor as typeof Widget).stateAttributes.includes(name);
    const own = isState ? this.getAttribute(name) : this.#ownAttributes?.[name];
    return name === 'tabindex' && this.focusability ? this.focusability.ownTabIndex(own) : own;
  }

  /** Counts this value of an attribute as the widget's own. A clone needs it, as it arrives with what its original offered. @internal */
  protected claimAttribute(name: string, value: string | null): void {
    if (value !== null || this.#ownAttributes?.[name] !== undefined)
      (this.#ownAttributes ??= {})[name] = value;
  }

  /** A widget with nothing to paint needs no pixels. @internal */
  protected setPaints(paints: boolean): void {
    if (paints !== this.#host.paints) this.ownStylesChanged();
    this.#host.paints = paints;
  }

  /** Call after a change to the widget's own style sheet, which no observer reports. @internal */
  protected ownStylesChanged(): void {
    engine().styleChanged(this);
  }

  /** Whether this attribute holds a value, which may change many times a second. @internal */
  protected isValueAttribute(attribute: string): boolean {
    return attribute === 'value';
  }

  /** Call when a value has changed. It runs `valueChanged`, alone if it can, or else as part of Lit's update. @internal */
  protected requestValueUpdate(): void {
    if (this.hasUpdated && !this.isUpdatePending && isKitWidget(this)) this.valueChanged();
    else this.requestUpdate();
  }

  /**
   * Shows a new value. It is also part of every update. It may run many times a second, so an override must cause no
   * style or layout. @internal
   */
  protected valueChanged(): void {
    this.requestDraw();
  }

  /** What `createMirror` made, once the widget has been drawn. @internal */
  protected get mirror(): Mirror | undefined {
    return this.#host.mirror;
  }

  /** Called when `effectivelyDisabled` changes. */
  protected disabledChanged(): void {
    this.focusability?.sync();
  }

  /** For a press that does not come from a pointer. */
  protected showPressed(pressed: boolean): void {
    this.#node.setInteraction('pressed', pressed);
  }

  /** Switches a custom state, which CSS matches with `:state(name)`. */
  protected setState(name: string, on: boolean): void {
    if (on) this.internals.states.add(stateName(name));
    else this.internals.states.delete(stateName(name));
  }

  /** Not `states.has`, which in WebKit forgets what it holds when garbage is collected. @internal */
  protected hasState(name: string): boolean {
    return this.matches(forThisBrowser(`:state(${name})`));
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    // Lit's version would adopt sheets that only the kit's window can use.
    const root = this.shadowRoot ?? this.attachShadow((this.constructor as typeof Widget).shadowRootOptions);
    this.renderOptions.renderBefore ??= root.firstChild;
    this.#adoptStyles(root);
    root.append(this.#host.probe.element);
    return root;
  }

  protected override render(): unknown {
    return html`<slot></slot>`;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (!this.hasUpdated && this.drawsContent && isKitWidget(this))
      (this.#node.content() as Mirror).takeOver?.();
    this.#host.textLayoutChanged();
    this.valueChanged();
  }

  #adoptStyles(root: ShadowRoot): void {
    setStyles(root, [...(this.constructor as typeof Widget).elementStyles, singleton(LocaleFontStyles)]);
  }

  #syncDisabled(): void {
    engine().scene.setDisabled(this.#node, this.#disabledByForm || this.hasAttribute('disabled'));
  }
}
