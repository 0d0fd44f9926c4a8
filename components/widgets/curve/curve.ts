import { isRtl } from '../../../core/base/dom.js';
import { clamp } from '../../../core/base/math.js';
import { phrase } from '../../../core/base/phrases.js';
import type { Point } from '../../../core/base/rect.js';
import { FormValue } from '../../../core/controls/form-value.js';
import { mixedText } from '../../../core/controls/mixed-text.js';
import { callSafely, checkFunction } from '../../../core/controls/notation.js';
import { numberList, anyStep } from '../../../core/controls/range-attributes.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { attribute, type AttributeType, keyword, number } from '../../../core/element/attribute.js';
import { drag, type DragHandlers } from '../../../core/input/drag.js';
import { arrowSign, valueForKey } from '../../../core/values/keys.js';
import { RangeModel } from '../../../core/values/model.js';
import { Range } from '../../../core/values/range.js';
import { Handles, handleStyles } from '../../bases/handles.js';
import { NumericControl } from '../../bases/numeric-control.js';
import { drawHandle, Plane, planeStyles, pointText } from '../../bases/plane.js';
import { drawLine } from './line.js';
import {
  type CurvePoint,
  heightAt,
  type Interpolation,
  type Points,
  withNewPoint,
  withPointAt,
} from './points.js';

/** How near to a point a press grabs it, in CSS pixels. */
const MOUSE_REACH = 9;
const TOUCH_REACH = 18;

const numbers = numberList('', (count) => count >= 4 && count % 2 === 0);
const pointList: AttributeType<Points | null> = {
  fallback: null,
  expected: 'two or more points, each an x and a y',
  parse: (written) =>
    numbers.parse(written)?.flatMap((x, i, all) => (i % 2 ? [] : [[x, all[i + 1]] as const])),
};

function readPoints(given: unknown): Points | null | undefined {
  if (!Array.isArray(given)) return pointList.parse(String(given));
  const points = given.map((point) => (Array.isArray(point) ? point : [point?.x, point?.y]));
  const isValid =
    points.length >= 2 && points.every((point) => point.length === 2 && point.every(Number.isFinite));
  return isValid ? (points as unknown as Points) : undefined;
}

function withHeight(points: Points, index: number, from: (old: number) => number): Points {
  const [x, y] = points[index];
  return withPointAt(points, index, x, from(y));
}

/**
 * A curve through points that the user adds, moves and deletes. Its value is a list of `[x, y]`, with x from 0 to 1.
 *
 * @tag ui-curve
 * @fires input - The user changed the points.
 * @fires change - The user finished changing them.
 * @fires ui-revert - The user took back an unfinished change.
 */
export class Curve extends NumericControl<readonly (readonly [number, number])[]> {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  static override styles = [NumericControl.styles, handleStyles, planeStyles(4)];

  /** The least y. */
  @attribute(number(0)) min!: number;
  /** The greatest y. */
  @attribute(number(1)) max!: number;
  /** Each y is a multiple of it, counted from `min`. */
  @attribute(anyStep) step!: number | 'any';
  /** How it runs between points. A smooth curve never overshoots them. */
  @attribute(keyword('smooth', 'linear', 'step')) interpolation!: Interpolation;

  /** Lent to one y at a time. */
  readonly #height = new RangeModel();
  /** As it was last drawn. */
  #plane: Plane | undefined;
  /** How many presses in a row have grabbed a point that was there. */
  #grabs = 0;
  #formatX: ((x: number) => string) | null = null;
  /** @internal */
  protected readonly formValue: FormValue<Points> = new FormValue(this, {
    type: pointList,
    settings: ['min', 'max', 'step'],
    read: readPoints,
    serialize: (points) => points.map((point) => point.join(' ')).join(', '),
    configure: () => this.#height.configure(Range.between(this.min, this.max, this.step), null),
    accept: (given) => this.#accept(given),
    show: () => this.handles.show(),
  });
  /** @internal */
  protected override readonly handles: Handles<Points> = new Handles<Points>(this, {
    isPlanar: true,
    isVertical: () => true,
    nameOf: (index) =>
      phrase(this, 'curve_point', 'point %{number} of %{count}', {
        number: index + 1,
        count: this.value.length,
      }),
    stateOf: (index) => ({
      text: this.#describe(this.value[index]),
      model: this.#heightOf(this.value[index]),
    }),
    withNumber: withHeight,
    useKey: (key, shiftKey) => this.#useKey(key, shiftKey),
  });

  constructor() {
    super();
    this.keepEarlyProperties('formatX');
  }

  /** Writes a point's x, as `format` writes its y. */
  get formatX(): ((x: number) => string) | null {
    return this.#formatX;
  }

  set formatX(format: ((x: number) => string) | null | undefined) {
    this.#formatX = checkFunction(this, 'formatX', format);
    this.requestUpdate();
  }

  /** The curve's y at `x`. It is level before the first point and after the last. */
  at(x: number): number {
    return heightAt(this.value, x, this.interpolation);
  }

  override draw(cx: DrawCx): void {
    const plane = (this.#plane = new Plane(cx, this.label));
    const { value, mixed, editing } = this;
    const { active, held } = this.handles;
    plane.draw(
      cx,
      4,
      this.showsError,
      this.label,
      editing ? null : mixed ? mixedText(this) : this.#describe(value[active]),
    );
    if (!mixed) drawLine(cx, plane, value, this.interpolation, (y) => this.#height.fractionOf(y));
    value.forEach((point, i) => {
      const isActive = i === active;
      drawHandle(cx, this.#placeOf(point, plane), {
        filled: isActive && !mixed,
        ringed: isActive,
        held: held && isActive,
      });
    });
    if (editing) this.drawEditor(cx, plane.heading, 'start');
  }

  protected override listen(): void {
    super.listen();
    drag(
      this,
      (press, { pointerType }) => this.#grab(press, pointerType === 'touch' ? TOUCH_REACH : MOUSE_REACH),
      { swipe: 'both' },
    );
    // Not a point that the first of the two clicks has added.
    this.addEventListener('dblclick', () => this.#grabs >= 2 && !this.effectivelyDisabled && this.#delete());
  }

  #accept(given: Points | null): Points {
    const { range } = this.#height;
    const diagonal: Points = [
      [0, range.min],
      [1, range.max],
    ];
    const points = (given ?? diagonal).map(([x, y]) =>
      Object.freeze([clamp(x, 0, 1) + 0, range.sanitize(y)] as const),
    );
    return Object.freeze(points.sort(([a], [b]) => a - b));
  }

  #useKey(key: string, shiftKey: boolean): boolean {
    const { value } = this;
    const { active } = this.handles;
    const last = value.length - 1;
    const chosen = { Home: 0, End: last, PageUp: active - 1, PageDown: active + 1 }[key];
    const sign = arrowSign(key, isRtl(this));
    const [x, y] = value[active];
    if (chosen !== undefined) this.handles.activate(clamp(chosen, 0, last));
    else if (/^(Delete|Backspace|-)$/.test(key)) this.#delete();
    else if (/^(Insert|\+|=)$/.test(key)) this.#insert();
    else if (!sign) return false;
    else if (/Left|Right/.test(key))
      this.change(withPointAt(value, active, x + sign * (shiftKey ? 0.1 : 0.01), y));
    else {
      const used = shiftKey ? key.replace('Arrow', 'Page') : key;
      this.change(withPointAt(value, active, x, valueForKey(used, this.#heightOf([x, y]), null, false)!));
    }
    return true;
  }

  #heightOf([, y]: CurvePoint): RangeModel {
    this.#height.setValue(y);
    return this.#height;
  }

  #describe(point: CurvePoint): string {
    const x = callSafely(this.#formatX, point[0]) ?? this.notation.local(point[0].toFixed(2));
    return pointText(this, x, this.notation.shown(point[1], this.#heightOf(point).text));
  }

  #placeOf([x, y]: CurvePoint, plane: Plane): Point {
    return plane.pointAt(x, this.#height.fractionOf(y));
  }

  /** Takes the nearest point within `reach`, or else adds one. */
  #grab(press: Point, reach: number): DragHandlers | undefined {
    const plane = this.#plane;
    const grabs = this.#grabs;
    this.#grabs = 0;
    if (this.editing || !plane?.takes(press)) return;
    const pointFor = (place: Point): CurvePoint => {
      const [across, up] = plane.placeOf(place);
      return [across, this.#height.valueAt(up, plane.area.height)];
    };
    const places = this.value.map((point) => this.#placeOf(point, plane));
    const distances = places.map(({ x, y }) => Math.hypot(x - press.x, y - press.y));
    const nearest = distances.indexOf(Math.min(...distances));
    const isNew = distances[nearest] > reach;
    const taken = isNew ? withNewPoint(this.value, ...pointFor(press)) : ([this.value, nearest] as const);
    if (!taken) return;
    const [points, index] = taken;
    const from = isNew ? press : places[nearest];
    this.#grabs = isNew ? 0 : grabs + 1;
    if (isNew) this.input(points);
    this.handles.activate(index);
    return {
      move: ({ x, y }) => {
        const unmoved = x === press.x && y === press.y;
        const moved = pointFor({ x: from.x + x - press.x, y: from.y + y - press.y });
        this.input(unmoved ? points : withPointAt(points, index, ...moved));
      },
      end: () => this.commit(),
      cancel: () => this.revert(),
    };
  }

  /** Halfway to the next point, or from the last to the one before. */
  #insert(): void {
    const { value } = this;
    const from = Math.min(this.handles.active, value.length - 2);
    const x = (value[from][0] + value[from + 1][0]) / 2;
    const added = withNewPoint(value, x, this.#height.valueAt(this.#height.fractionOf(this.at(x)), 1000));
    if (!added) return;
    this.change(added[0]);
    this.handles.activate(added[1]);
  }

  #delete(): void {
    this.#grabs = 0;
    if (this.value.length > 2) this.change(this.value.toSpliced(this.handles.active, 1));
  }
}
