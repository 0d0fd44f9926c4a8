import { css, nothing } from 'lit';
import { create, isRtl } from '../../../core/base/dom.js';
import { clamp } from '../../../core/base/math.js';
import { phrase } from '../../../core/base/phrases.js';
import type { Point } from '../../../core/base/rect.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import type { Edit } from '../../../core/edits/edit.js';
import { writeAttribute } from '../../../core/element/attribute.js';
import { Interactive } from '../../../core/element/interactive.js';
import { drag, type DragHandlers, isDragged } from '../../../core/input/drag.js';
import { plainKey } from '../../../core/input/keys.js';
import { ownEdit } from '../../../core/input/open-edits.js';
import { define } from '../../define.js';
import { partStyles } from '../../parts/part.js';
import type { Hsv } from './hsv.js';
import { type Channel, paintChannel } from './paint.js';

/** What a pad reads and changes. */
export interface PadOwner {
  hsv(): Hsv;
  edit(): Edit<Hsv | null>;
}

const CHANNELS = {
  area: { name: 'Saturation and brightness', across: 's', steps: 100 },
  hue: { name: 'Hue', across: 'h', steps: 360 },
  alpha: { name: 'Opacity', across: 'a', steps: 100 },
} as const;

/**
 * The area, the hue bar or the alpha bar of a colour picker.
 *
 * @internal
 */
export class ColorPad extends Interactive {
  static override styles = [
    Interactive.styles,
    partStyles,
    css`
      :host {
        display: block;
      }
    `,
  ];

  channel!: Channel;
  owner!: PadOwner;

  constructor() {
    super();
    drag(this, (press) => this.#follow(press), { swipe: 'both' });
    this.addEventListener('keydown', this.#onKey);
  }

  /** A drag on it is an edit of its picker. */
  get [ownEdit](): Edit<Hsv | null> {
    return this.owner.edit();
  }

  /** Call when the colour changes. */
  sync(): void {
    const { name, across, steps } = CHANNELS[this.channel];
    const hsv = this.owner.hsv();
    const now = Math.round(hsv[across] * steps);
    const brightness = Math.round(hsv.v * 100);
    const text = {
      area: phrase(this, 'color_area_value', 'Saturation %{now}%, brightness %{brightness}%', {
        now,
        brightness,
      }),
      hue: `${now}°`,
      alpha: `${now}%`,
    };
    const aria = {
      label: phrase(this, `color_${this.channel}`, name),
      valuemin: 0,
      valuemax: steps,
      valuenow: now,
      valuetext: text[this.channel],
    };
    writeAttribute(this, 'role', 'slider');
    for (const [key, value] of Object.entries(aria)) writeAttribute(this, `aria-${key}`, value);
    this.requestDraw();
  }

  override draw(cx: DrawCx): void {
    paintChannel(cx, this.channel, this.owner.hsv());
  }

  protected override render(): unknown {
    return nothing;
  }

  #moveTo(across: number, up: number): void {
    // Text that is still in the picker's field comes first.
    if (!isDragged(this)) this[ownEdit].interrupt('finish');
    const hsv = { ...this.owner.hsv(), [CHANNELS[this.channel].across]: clamp(across, 0, 1) };
    this[ownEdit].input(this.channel === 'area' ? { ...hsv, v: clamp(up, 0, 1) } : hsv);
  }

  #follow(press: Point): DragHandlers {
    const { clientWidth, clientHeight } = this;
    const rtl = isRtl(this);
    const move = ({ x, y }: Point): void =>
      this.#moveTo(rtl ? 1 - x / clientWidth : x / clientWidth, 1 - y / clientHeight);
    move(press);
    return { move };
  }

  #onKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || isDragged(this)) return;
    const { across, steps } = CHANNELS[this.channel];
    const hsv = this.owner.hsv();
    const key = plainKey(event);
    const step = (event.shiftKey ? 10 : 1) / steps;
    const forward = isRtl(this) ? -step : step;
    const sideways = { ArrowRight: forward, ArrowLeft: -forward, Home: -1, End: 1 }[key];
    const upward = { ArrowUp: step, ArrowDown: -step, PageUp: 0.1, PageDown: -0.1 }[key];
    if (!sideways && !upward) return;
    event.preventDefault();
    const along = sideways ?? (this.channel === 'area' ? 0 : upward!);
    this.#moveTo(hsv[across] + along, hsv.v + (upward ?? 0));
    this[ownEdit].commit();
  }
}

define('ui-color-pad', ColorPad);

export function createPad(channel: Channel, owner: PadOwner): ColorPad {
  return Object.assign(create('ui-color-pad') as ColorPad, {
    channel,
    owner,
    className: `pad-${channel}`,
  });
}
