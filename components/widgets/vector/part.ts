import { css } from 'lit';
import { create } from '../../../core/base/dom.js';
import { inset, type Rect } from '../../../core/base/rect.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import type { Problem } from '../../../core/element/control.js';
import { define } from '../../define.js';
import { fromStart } from '../../rows/boxes.js';
import { NumberInput } from '../number-input/number-input.js';

/** What a part tells its vector, in place of firing events. */
export interface PartOwner {
  form(): HTMLFormElement | null;
  /** `from` gives the part's new value from an old one. */
  input(part: VectorPart, from: (old: number) => number): void;
  commit(): void;
  revert(): void;
  problemChanged(): void;
  /** The vector shows an error, and this part is to show it. */
  blames(part: VectorPart): boolean;
}

/** Red, green and blue, as the axes of 3D tools are. */
const VARIANTS = ['danger', 'success', 'info', 'warning'];
/** In ems. */
const AXIS_SIZE = 0.85;
/** In CSS pixels: what stays free beside a number that needs the room, and the thickness of the line under it. */
const [GAP, LINE] = [2, 2];

/**
 * One number of a vector.
 *
 * @internal
 */
export class VectorPart extends NumberInput {
  static override styles = [
    NumberInput.styles,
    css`
      :host {
        flex: 1 1 0;
        height: 100%;
        font: inherit;
      }
    `,
  ];

  owner: PartOwner | undefined;
  axis = '';
  problem: Problem | null = null;

  protected override get submitted(): HTMLFormElement | null {
    return this.owner!.form();
  }

  protected override get showsError(): boolean {
    return super.showsError || this.owner!.blames(this);
  }

  protected override drawLabelColumn(cx: DrawCx): Rect {
    return cx.rect;
  }

  protected override drawContent(cx: DrawCx, box: Rect): void {
    const { padding, fontSize } = cx.sizes;
    const axis = {
      bold: true,
      size: Math.round(fontSize * AXIS_SIZE),
      color: cx.disabled ? cx.textColor : cx.colors.accentText,
    };
    const room = inset(box, Math.min(padding, box.width / 11), 0);
    const letterWidth =
      Math.min(cx.measureText(this.axis, axis), room.width / 3) + Math.min(padding / 2, box.width / 16);
    // The last digit may run into the padding.
    let rect = fromStart(cx, box, room.x + letterWidth, box.width - room.x - letterWidth - GAP);
    const hasLetter = this.textWithin(cx, rect.width).isWhole;
    if (hasLetter) cx.text(fromStart(cx, room, 0, letterWidth), this.axis, axis);
    else {
      // The axis keeps its colour. A line beside the number would read as a 1.
      cx.roundedBox({ ...room, y: box.y + box.height - LINE, height: LINE }, LINE / 2, axis.color);
      rect = inset(box, GAP, 0);
    }
    cx.text(rect, this.textWithin(cx, rect.width).text, {
      align: hasLetter ? 'start' : 'center',
      tabular: true,
      color: this.isBlank && !cx.disabled ? cx.colors.placeholder : undefined,
    });
  }

  protected override syncValidity(): void {
    super.syncValidity();
    const { mistake } = this.formValue;
    const last = this.problem;
    this.problem = mistake ? { flags: { badInput: true }, message: mistake } : this.findProblem();
    if (this.problem?.message !== last?.message) this.owner?.problemChanged();
  }

  protected override fireInput(): void {
    const { reverting, perObject } = this.formValue.edit;
    const { value } = this;
    if (!reverting) this.owner!.input(this, (old) => perObject?.(old, old) ?? value);
  }

  protected override fireRevert(): void {
    this.owner!.revert();
  }

  protected override fireChange(): void {
    this.revealProblem();
    this.owner!.commit();
  }
}

define('ui-vector-part', VectorPart);

export function createVectorPart(index: number, owner: PartOwner): VectorPart {
  return Object.assign(create('ui-vector-part', { variant: VARIANTS[index] }) as VectorPart, { owner });
}
