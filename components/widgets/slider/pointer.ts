import { withDecimalMark } from '../../../core/base/phrases.js';
import type { Point } from '../../../core/base/rect.js';
import { Clicks, type Ending } from '../../../core/controls/clicks.js';
import type { FormValue } from '../../../core/controls/form-value.js';
import { drag, type DragHandlers } from '../../../core/input/drag.js';
import { decimalPlaces, formatFixed } from '../../../core/values/decimal.js';
import { type GestureTarget, precisionGesture, trackGesture } from './gesture.js';
import type { Track } from './track.js';

/** The public settings of a slider that decide what a pointer does. */
interface SliderElement extends HTMLElement {
  readonly defaultValue: number;
  readonly noEdit: boolean;
  readonly orientation: string;
  readonly precision: number | null;
  readonly precisionMargin: number;
  readonly precisionStep: number;
  readonly tooltip: string;
}

/** The parts of a slider that are not public. */
export interface SliderAccess extends Omit<GestureTarget, 'precisionChanged'>, Ending<number> {
  readonly formValue: FormValue<number>;
  isEditing(): boolean;
  isDisabled(): boolean;
  /** Reads layout. */
  measureTrack(): Track;
  edit(): void;
}

/** Turns presses, drags and double-clicks into changes of a slider's value, and hovering into its tooltip. */
export function listenToPointer(slider: SliderElement, access: SliderAccess): void {
  const { hints } = access.formValue;
  const clicks = new Clicks(access.formValue, access);
  const target: GestureTarget = {
    ...access,
    commit: () => (slider.noEdit ? access.commit() : clicks.released()),
    precisionChanged: (precision) =>
      hints.notify(`± ${withDecimalMark(slider, formatFixed(precision, decimalPlaces(precision)))}`),
  };

  const grab = (press: Point, event: PointerEvent): DragHandlers | void => {
    if (access.isEditing()) return;
    hints.hide();
    clicks.pressed();
    if (event.ctrlKey || event.metaKey) {
      access.input(slider.defaultValue, null);
      return access.commit();
    }
    const { precision, precisionMargin: margin, precisionStep: bandSize } = slider;
    const track = access.measureTrack();
    if (precision !== null) return precisionGesture(target, track, press, { precision, margin, bandSize });
    if (!track.isOnLabel(press)) return trackGesture(target, track, press, event.pointerType === 'touch');
  };
  drag(slider, grab, {
    get swipe() {
      return slider.orientation === 'vertical' ? 'y' : 'x';
    },
  });
  slider.addEventListener('dblclick', ({ ctrlKey, metaKey, defaultPrevented }) => {
    if (slider.noEdit || ctrlKey || metaKey || defaultPrevented || access.isEditing() || access.isDisabled())
      return;
    clicks.undo();
    access.edit();
  });
  slider.addEventListener('pointerenter', ({ pointerType, buttons }) => {
    if (slider.tooltip && pointerType !== 'touch' && buttons === 0 && !access.isEditing())
      hints.scheduleTooltip(slider.tooltip);
  });
  slider.addEventListener('pointerleave', () => hints.hideTooltip());
}
