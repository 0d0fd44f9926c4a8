import type { PropertyValues } from 'lit';
import { isRtl } from '../../../core/base/dom.js';
import type { Rect } from '../../../core/base/rect.js';
import { limit, positive } from '../../../core/controls/range-attributes.js';
import { RangeControl } from '../../../core/controls/range-control.js';
import type { RangeExtras } from '../../../core/controls/range-rules.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { attribute, flag, keyword, number, text, writeAttribute } from '../../../core/element/attribute.js';
import type { Limit } from '../../../core/values/range.js';
import { listenToPointer } from './pointer.js';
import { editorBox, sliderStyles } from './styles.js';
import { Track } from './track.js';

/**
 * Picks a number from a range, by dragging, keys or typing. It follows `<input type=range>` wherever that has a rule.
 *
 * @tag ui-slider
 * @fires input - The user changed the value.
 * @fires change - The user finished changing the value.
 * @fires ui-revert - The user took back an unfinished change.
 */
export class Slider extends RangeControl {
  /** @internal */
  protected static override stateAttributes = [...RangeControl.stateAttributes, 'aria-orientation'];

  static override styles = [RangeControl.styles, sliderStyles];

  /** Makes dragging relative: each pixel adds this much. */
  @attribute(positive(null)) precision!: number | null;
  /** How far past the edge, in pixels, the pointer goes before the precision changes. */
  @attribute(number(10, 'a number from 0 up', (value) => value >= 0)) precisionMargin!: number;
  /** The height in pixels of each band of precision. */
  @attribute(positive(50)) precisionStep!: number;
  /** What happens at `min`: the value stops, passes it, or stretches the range. */
  @attribute(limit) lowerLimit!: Limit;
  /** What happens at `max`. */
  @attribute(limit) upperLimit!: Limit;
  /** Whether the track fills up or a thumb moves along it. */
  @attribute(keyword('track', 'thumb')) indicator!: 'track' | 'thumb';
  /** The thumb's share of the track. It is never under 16 px. */
  @attribute(number(0.2, 'a number from 0 to 1', (value) => value >= 0 && value <= 1)) thumbSize!: number;
  /** A vertical one has its `max` at the top. */
  @attribute(keyword('horizontal', 'vertical')) orientation!: 'horizontal' | 'vertical';
  /** Shown after a second of hover. */
  @attribute(text) tooltip!: string;
  /** Does not draw the value. */
  @attribute(flag) hideValue!: boolean;

  /** The width of the label column that it was last drawn with. */
  #labelRoom = 0;

  constructor() {
    super();
    this.claimAttribute('aria-description', this.getAttribute('tooltip'));
  }

  /** The low end of the track, which an adaptive limit moves. */
  get effectiveMin(): number {
    return this.rangeModel.extent.min;
  }

  /** The high end of the track, which an adaptive limit moves. */
  get effectiveMax(): number {
    return this.rangeModel.extent.max;
  }

  override draw(cx: DrawCx): void {
    const { editing, fraction, originFraction } = this;
    const vertical = this.orientation === 'vertical';
    const box = vertical ? cx.rect : cx.labelColumn(this.label);
    this.#labelRoom = cx.rect.width - box.width;
    if (!editing || vertical) {
      cx.slider(box, {
        indicator: this.#track(cx.rect, cx.rtl, cx.sizes.minThumb).indicator(fraction, originFraction),
        kind: this.indicator,
        edges: fraction < originFraction ? 'low' : 'high',
        vertical,
        label: box === cx.rect ? this.label : '',
        valueText: (this.hideValue && !this.formValue.mixed) || editing ? '' : this.valueText,
        modified: this.value !== this.defaultValue && !this.formValue.mixed,
        overflow: this.rangeModel.overflow,
      });
    }
    if (editing)
      this.drawEditor(cx, editorBox(box, vertical, cx.sizes.fontSize), cx.dense ? 'start' : 'center');
    else if (box !== cx.rect) cx.focusRing(box);
  }

  protected override get mirrored(): boolean {
    return this.orientation === 'horizontal' && super.mirrored;
  }

  /** @internal */
  protected override get extras(): RangeExtras {
    return this;
  }

  protected override listen(): void {
    super.listen();
    listenToPointer(this, {
      model: this.rangeModel,
      formValue: this.formValue,
      isEditing: () => this.editing,
      isDisabled: () => this.effectivelyDisabled,
      measureTrack: () => this.#measureTrack(),
      edit: () => this.edit(),
      input: (value, places) =>
        places === undefined ? this.input(value) : this.inputWithPlaces(value, places),
      change: (value) => this.change(value),
      commit: () => this.commit(),
      revert: () => this.revert(),
    });
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    writeAttribute(this, 'aria-orientation', this.orientation);
    this.offerAttribute('aria-description', this.tooltip || null);
  }

  #measureTrack(): Track {
    const size = { width: this.clientWidth, height: this.clientHeight };
    return this.#track(size, isRtl(this), this.look?.sizes.minThumb ?? 0);
  }

  #track({ width, height }: Pick<Rect, 'width' | 'height'>, rtl: boolean, minThumb: number): Track {
    const thumbSize = this.indicator === 'thumb' ? this.thumbSize : null;
    const vertical = this.orientation === 'vertical';
    return new Track({ width, height, labelRoom: this.#labelRoom, rtl, vertical, thumbSize, minThumb });
  }
}
