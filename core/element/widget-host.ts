import { afterMeasuring } from '../base/after-measuring.js';
import { singleton } from '../base/singleton.js';
import type { DrawCx } from '../draw/draw-cx.js';
import type { ContentSource } from '../draw/subject.js';
import { engine } from '../engine/engine.js';
import { accessKeyClaims } from '../input/access-key-claims.js';
import { InteractionTracker } from '../input/interaction.js';
import { LABEL_CLASS } from '../page/engine-parts.js';
import type { NodeHost, SceneNode } from '../scene/node.js';
import { addFlowProbe, TokenProbe } from '../tokens/probe.js';
import type { Tokens } from '../tokens/tokens.js';
import { browserPaintedText, type Mirror } from './mirror.js';

/** The members of a widget that the scene calls. Most are protected there. */
export interface Hosted extends HTMLElement {
  readonly onScreen: boolean;
  draw(cx: DrawCx): void;
  setState(name: string, on: boolean): void;
  disabledChanged(): void;
  createMirror(node: SceneNode): Mirror | undefined;
}

/** Code that sets a widget's custom states from its style, and so must run each time before its tokens are read. */
export class BeforeTokensAreRead {
  readonly listeners: ((host: NodeHost) => void)[] = [];
}

function onProbe({ target, propertyName }: TransitionEvent): void {
  engine().propertyChanged(((target as Element).parentNode as ShadowRoot).host, propertyName);
}

/** Joins a widget to its scene node. It has no closures, and makes each helper when that is first needed. */
export class WidgetHost implements NodeHost {
  readonly node: SceneNode = engine().scene.createNode(this);
  readonly probe = new TokenProbe(engine().tokenCache, onProbe);
  mirror: Mirror | undefined;
  #interaction: InteractionTracker | undefined;
  #wasRestyled = false;

  constructor(
    readonly element: Hosted,
    public paints: boolean,
  ) {}

  draw(cx: DrawCx): void {
    this.element.draw(cx);
  }

  readTokens(above?: Tokens | null): Tokens {
    for (const listener of singleton(BeforeTokensAreRead).listeners) listener(this);
    return this.probe.read(above);
  }

  handDownTokens(current: Tokens, above: Tokens): Tokens {
    return this.probe.handDown(current, above);
  }

  readColor(current: Tokens): Tokens {
    return this.probe.readColor(current);
  }

  /** Takes `hidden=until-found` off the widget's label, since Chromium lays out the page each time it restyles such an element. */
  restyled(): void {
    if (this.#wasRestyled) return;
    this.#wasRestyled = true;
    afterMeasuring(() =>
      this.element.shadowRoot!.querySelector(`.${LABEL_CLASS}`)?.removeAttribute('hidden'),
    );
  }

  holdsWidgets(): void {
    addFlowProbe(this.element.shadowRoot!, onProbe);
  }

  trackInteraction(): void {
    this.#interaction = new InteractionTracker(this.element, this.node);
  }

  setState(name: string, on: boolean): void {
    this.element.setState(name, on);
  }

  disabledChanged(): void {
    this.element.disabledChanged();
  }

  textLayoutChanged(): void {
    this.mirror?.invalidate();
  }

  textChanged(replaced: boolean): void {
    this.mirror?.textChanged?.(replaced);
  }

  content(): ContentSource {
    this.mirror ??= this.element.createMirror(this.node);
    return this.mirror ?? browserPaintedText(this.element);
  }

  dropContent(): void {
    (this.mirror ?? browserPaintedText(this.element)).handBack?.();
  }

  isOnScreen(): boolean {
    return this.element.onScreen;
  }

  claimAccessKey(key: string): boolean {
    return accessKeyClaims().claim(this.node, key);
  }

  releaseAccessKey(key: string): void {
    accessKeyClaims().release(this.node, key);
  }

  /** Call when the widget is disconnected. */
  release(): void {
    this.#interaction?.reset();
    this.node.setInteraction('focusVisible', false);
    this.mirror?.release();
  }
}
