import { fade } from '../../../core/base/color.js';
import { isRtl } from '../../../core/base/dom.js';
import type { Point } from '../../../core/base/rect.js';
import { FormValue } from '../../../core/controls/form-value.js';
import { mixedText } from '../../../core/controls/mixed-text.js';
import { anyStep, numberList, readNumbers } from '../../../core/controls/range-attributes.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { attribute, type AttributeType, number } from '../../../core/element/attribute.js';
import { drag, type DragHandlers } from '../../../core/input/drag.js';
import { valueForKey } from '../../../core/values/keys.js';
import { RangeModel } from '../../../core/values/model.js';
import { Range } from '../../../core/values/range.js';
import { Handles, handleStyles } from '../../bases/handles.js';
import { NumericControl } from '../../bases/numeric-control.js';
import { drawHandle, Plane, planeStyles, pointText } from '../../bases/plane.js';

type Pair = readonly [x: number, y: number];

const pair = numberList('two numbers', (count) => count === 2) as AttributeType<Pair | null>;

function withAxis([x, y]: Pair, index: number, from: (old: number) => number): Pair {
  return index === 0 ? [from(x), y] : [x, from(y)];
}

/**
 * Picks two numbers at once, as a point in a square. Its value is `[x, y]`, with y upwards, and defaults to the middle.
 *
 * @tag ui-pad
 * @fires input - The user moved the point.
 * @fires change - The user finished moving it.
 * @fires ui-revert - The user took back an unfinished change.
 */
export class Pad extends NumericControl<readonly [number, number]> {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  static override styles = [NumericControl.styles, handleStyles, planeStyles(5)];

  /** The low end of both axes. */
  @attribute(number(-1)) min!: number;
  /** The high end of both axes. */
  @attribute(number(1)) max!: number;
  /** Both numbers are multiples of it, counted from `min`. */
  @attribute(anyStep) step!: number | 'any';

  readonly #axes = [new RangeModel(), new RangeModel()];
  /** As it was last drawn. */
  #plane: Plane | undefined;
  /** @internal */
  protected readonly formValue: FormValue<Pair> = new FormValue(this, {
    type: pair,
    settings: ['min', 'max', 'step'],
    read: (given) => readNumbers(pair, given),
    configure: () => {
      for (const axis of this.#axes) axis.configure(Range.between(this.min, this.max, this.step), null);
    },
    accept: (given) => {
      this.#axes.forEach((axis, i) => axis.setValue(given?.[i] ?? axis.range.middle));
      return Object.freeze([this.#axes[0].value, this.#axes[1].value] as const);
    },
    show: () => this.handles.show(),
  });
  /** @internal */
  protected override readonly handles: Handles<Pair> = new Handles<Pair>(this, {
    isPlanar: true,
    isOnePoint: true,
    isVertical: (index) => index === 1,
    nameOf: (index) => 'XY'[index],
    stateOf: (index) => ({ model: this.#axes[index] }),
    withNumber: withAxis,
    useKey: (key, shiftKey) => this.#useKey(key, shiftKey),
  });

  override draw(cx: DrawCx): void {
    const plane = (this.#plane = new Plane(cx, this.label));
    const { mixed, editing } = this;
    const [x, y] = this.#axes;
    const shown = pointText(this, this.notation.shown(x.value, x.text), this.notation.shown(y.value, y.text));
    plane.draw(cx, 2, this.showsError, this.label, editing ? null : mixed ? mixedText(this) : shown);
    if (!mixed) {
      const guide = fade(cx.disabled ? cx.textColor : cx.colors.accent, 0.45);
      cx.line(plane.pointAt(x.fraction, 0), plane.pointAt(x.fraction, 1), 1, guide);
      cx.line(plane.pointAt(0, y.fraction), plane.pointAt(1, y.fraction), 1, guide);
    }
    drawHandle(cx, plane.pointAt(x.fraction, y.fraction), {
      filled: !mixed,
      ringed: true,
      held: this.handles.held,
    });
    if (editing) this.drawEditor(cx, plane.heading, 'start');
  }

  protected override listen(): void {
    super.listen();
    drag(this, (press) => this.#follow(press), { swipe: 'both' });
  }

  #follow(press: Point): DragHandlers | undefined {
    const plane = this.#plane;
    if (this.editing || !plane?.takes(press)) return;
    const move = (point: Point): void => {
      const [across, up] = plane.placeOf(point);
      this.input([
        this.#axes[0].valueAt(across, plane.area.width),
        this.#axes[1].valueAt(up, plane.area.height),
      ]);
    };
    this.handles.activate(this.handles.active);
    move(press);
    return { move, end: () => this.commit(), cancel: () => this.revert() };
  }

  /** Focus goes to the axis that a key moves, so that its value is read out. */
  #useKey(key: string, shiftKey: boolean): boolean {
    const index = /Home|End/.test(key) ? this.handles.active : /Left|Right/.test(key) ? 0 : 1;
    const rtl = isRtl(this);
    const raises = /Up/.test(key) || key === (rtl ? 'ArrowLeft' : 'ArrowRight');
    const used = shiftKey && key.startsWith('Arrow') ? (raises ? 'PageUp' : 'PageDown') : key;
    const wanted = valueForKey(used, this.#axes[index], null, rtl);
    if (wanted === null) return false;
    this.handles.activate(index);
    const moved = (own: Pair): Pair => withAxis(own, index, () => this.value[index]);
    // Each of several objects keeps its other axis.
    this.formValue.edit.forEachObject(moved, () => this.change(withAxis(this.value, index, () => wanted)));
    return true;
  }
}
