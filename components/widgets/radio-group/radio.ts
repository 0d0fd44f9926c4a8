import { inset } from '../../../core/base/rect.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { writeAttribute } from '../../../core/element/attribute.js';
import { submitImplicitly } from '../../../core/element/forms.js';
import { Interactive } from '../../../core/element/interactive.js';
import { afterDispatch } from '../../../core/input/default-action.js';
import { pressByKeys } from '../../../core/input/press-keys.js';
import { controlStyles } from '../../../core/tokens/own-style.js';
import { valueOf } from '../../bases/choice.js';
import { hitsOwnControl, toggleBox, toggleStyles } from '../../bases/toggle-look.js';
import { labelColor } from '../../rows/boxes.js';
import { drawSegment } from './segments.js';
import { segmentStyles } from './styles.js';

/** What a radio button asks of its group. */
interface Group extends HTMLElement {
  readonly form: HTMLFormElement | null;
  readonly checkedRadio: HTMLElement | null;
  choose(radio: Radio | null): void;
  chooseByUser(radio: Radio): void;
  requestUpdate(): void;
}

/** @internal */
export interface RadioState {
  readonly checked: boolean;
  readonly tabStop: boolean;
  readonly error: boolean;
  /** Its group stands for several objects that differ. */
  readonly mixed: boolean;
  /** The direction of its group, if that is joined buttons. */
  readonly joined: 'horizontal' | 'vertical' | null;
  /** A line parts it from the button before. */
  readonly divided: boolean;
  /** When the user changed the group, if that is what this follows. */
  readonly changedAt: number | undefined;
}

/**
 * One choice of a `<ui-radio-group>`.
 *
 * @tag ui-radio
 * @slot - The label.
 */
export class Radio extends Interactive {
  /** @internal */
  protected static override stateAttributes = ['aria-checked'];

  static override styles = [Interactive.styles, controlStyles, toggleStyles(), segmentStyles];

  #state: RadioState = {
    checked: false,
    tabStop: false,
    error: false,
    mixed: false,
    joined: null,
    divided: false,
    changedAt: undefined,
  };

  constructor() {
    super();
    this.keepEarlyProperties('value', 'checked');
    this.addEventListener('click', (event) => {
      if (!hitsOwnControl(event)) afterDispatch(event, () => this.#group?.chooseByUser(this));
    });
    pressByKeys(this, {
      showPressed: (pressed) => this.showPressed(pressed),
      enter: () => submitImplicitly(this.#group?.form ?? null),
    });
  }

  /** What its group's `value` is while it is checked. Defaults to its text. @attr */
  get value(): string {
    return valueOf(this);
  }

  set value(value: string | null) {
    writeAttribute(this, 'value', value);
  }

  /** Setting it fires nothing. The attribute gives the initial state. @attr */
  get checked(): boolean {
    return this.#group ? this.#group.checkedRadio === this : this.hasAttribute('checked');
  }

  set checked(value: boolean | '') {
    const checked = value === '' || Boolean(value);
    const group = this.#group;
    if (!group) this.toggleAttribute('checked', checked);
    else if (checked !== this.checked) group.choose(checked ? this : null);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.offerAttribute('role', 'radio');
    this.show(this.#state);
    this.#group?.requestUpdate();
  }

  /** @internal */
  get enabled(): boolean {
    return !this.effectivelyDisabled && !this.hidden;
  }

  /** @internal */
  show(state: RadioState): void {
    const { checked, error, mixed, joined, divided } = this.#state;
    if (joined !== state.joined) {
      this.setState('ui-segment', state.joined !== null);
      this.requestUpdate();
    }
    if (
      checked !== state.checked ||
      error !== state.error ||
      mixed !== state.mixed ||
      joined !== state.joined ||
      divided !== state.divided
    ) {
      this.#state = checked === state.checked ? { ...state, changedAt: undefined } : state;
      this.requestDraw();
    }
    this.setState('checked', state.checked);
    this.focusability.setTabStop(state.tabStop);
    writeAttribute(this, 'aria-checked', state.checked);
  }

  override draw(cx: DrawCx): void {
    const { checked, joined, divided } = this.#state;
    if (joined) {
      drawSegment(cx, checked, divided, joined === 'vertical');
      return this.drawLabel(cx, checked ? cx.textColor : labelColor(cx));
    }
    const box = toggleBox(cx, 1, false);
    cx.radioBox(box, checked, this.#state.changedAt);
    if (this.#state.mixed) cx.mark(inset(box, 2), 'minus');
    if (this.#state.error) cx.border(inset(box, -1), box.width, 2, cx.colors.error);
    this.drawLabel(cx);
    cx.focusRing(box, box.width / 2);
  }

  protected override disabledChanged(): void {
    super.disabledChanged();
    this.#group?.requestUpdate();
  }

  get #group(): Group | null {
    return this.closest<Group>('ui-radio-group:defined');
  }
}
