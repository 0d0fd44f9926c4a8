import { create } from '../base/dom.js';
import { OnDemand } from '../base/on-demand.js';
import { warnOnce } from '../base/report.js';
import { singleton } from '../base/singleton.js';
import { later } from '../base/timing.js';
import { windowOf } from '../base/windows.js';
import { keepKeyAtTarget } from '../input/keep-key.js';
import { keyOf } from '../input/keys.js';
import type { Anchor, Hint } from './hint.js';

const TOOLTIP_DELAY_MS = 1000;
const NOTICE_MS = 1000;

/** The code of `<ui-hint>`. Most controls never show one. */
class HintCode extends OnDemand<typeof import('./hint.js')> {
  constructor() {
    super('the code for hints', () => import('./hint.js'), {
      export: 'defineHint',
      onLoad: (code) => code.defineHint(),
    });
  }
}

/** A control's one pop-up: its tooltip, or a short notice. */
export class Hints {
  #hint: Hint | null = null;
  #cancelTimer: (() => void) | undefined;
  #keysFrom: Window | null = null;
  #showsNotice = false;
  #text: string | null = null;

  constructor(
    private readonly control: HTMLElement,
    private readonly anchor: Anchor = control,
  ) {}

  scheduleTooltip(text: string): void {
    if (this.#showsNotice) return;
    this.hide();
    this.#cancelTimer = later(() => this.#show(text), TOOLTIP_DELAY_MS);
    (this.#keysFrom = windowOf(this.control)).addEventListener('keydown', this.#onKey, { capture: true });
  }

  hideTooltip(): void {
    if (!this.#showsNotice) this.hide();
  }

  notify(text: string, duration: number = NOTICE_MS): void {
    this.#cancelTimer?.();
    this.#showsNotice = true;
    this.#show(text);
    this.#cancelTimer = later(() => this.hide(), duration);
  }

  hide(): void {
    this.#cancelTimer?.();
    this.#keysFrom?.removeEventListener('keydown', this.#onKey, { capture: true });
    this.#hint?.remove();
    this.#hint = this.#text = this.#keysFrom = null;
    this.#showsNotice = false;
  }

  /** WCAG asks that hover content can be dismissed without moving the pointer. */
  readonly #onKey = (event: KeyboardEvent): void => {
    if (keyOf(event) !== 'Escape') return;
    if (this.#hint && !this.#showsNotice) keepKeyAtTarget(event);
    this.hideTooltip();
  };

  #show(text: string): void {
    this.#text = text;
    if (!this.control.isConnected) return;
    if (!customElements.get('ui-hint')) {
      singleton(HintCode)
        .load()
        .then(
          () => this.#text !== null && this.#show(this.#text),
          (error) => warnOnce(`the hints of controls did not load. ${String(error)}`),
        );
      return;
    }
    this.#hint ??= this.control.shadowRoot!.appendChild(create('ui-hint'));
    this.#hint.role = this.#showsNotice ? 'status' : 'tooltip';
    this.#hint.show(text, this.anchor);
  }
}
