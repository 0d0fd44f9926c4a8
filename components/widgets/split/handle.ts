import { css, nothing } from 'lit';
import { create, isRtl } from '../../../core/base/dom.js';
import { phrase } from '../../../core/base/phrases.js';
import { inset, type Point } from '../../../core/base/rect.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { writeAttribute } from '../../../core/element/attribute.js';
import { Interactive } from '../../../core/element/interactive.js';
import { drag, type DragHandlers } from '../../../core/input/drag.js';
import { plainKey } from '../../../core/input/keys.js';
import { define } from '../../define.js';
import { GAP, type Orientation } from './shares.js';

/** The two parts beside a handle, as they are now. Lengths are in pixels. */
export interface Boundary {
  readonly orientation: Orientation;
  /** Of the part before it. */
  readonly label: string;
  readonly lengths: readonly [number, number];
  readonly mins: readonly [number, number];
  /** Makes the part before it this long. */
  move(length: number): void;
  /** Collapses the part before it, or opens it again. */
  toggle(): void;
  /** Returns a function that puts back what there is now. */
  snapshot(): () => void;
  /** The user has finished a change. */
  commit(): void;
}

/** Shares of the two parts that an arrow moves by, without and with Shift. */
const STEPS = [0.02, 0.1];
const GRIP = 28;

/**
 * The handle between two parts of a split. It follows the ARIA window splitter pattern.
 *
 * @internal
 */
export class SplitHandle extends Interactive {
  static override styles = [
    Interactive.styles,
    css`
      :host {
        display: block;
        flex: 0 0 ${GAP}px;
        cursor: row-resize;
      }
      :host([aria-orientation='vertical']) {
        cursor: col-resize;
      }
      /* Room for a finger. */
      @media (pointer: coarse) {
        :host::after {
          content: '';
          position: absolute;
          inset: -8px 0;
          z-index: 1;
        }
        :host([aria-orientation='vertical'])::after {
          inset: 0 -8px;
        }
      }
    `,
  ];

  /** Reads layout. */
  boundary!: () => Boundary;

  constructor() {
    super();
    const isUpright = (): boolean => this.ariaOrientation === 'vertical';
    drag(this, (grab) => this.#startDrag(grab), {
      get swipe() {
        return isUpright() ? 'x' : 'y';
      },
    });
    this.addEventListener('keydown', this.#onKey);
    this.addEventListener('dblclick', () => this.#change((boundary) => boundary.toggle()));
  }

  /** Call when the boundary may have moved. */
  sync(): void {
    const { orientation, label, lengths, mins } = this.boundary();
    const percent = (length: number): number => Math.round((100 * length) / (lengths[0] + lengths[1])) || 0;
    const now = percent(lengths[0]);
    const aria = {
      orientation: orientation === 'horizontal' ? 'vertical' : 'horizontal',
      label: label
        ? phrase(this, 'resize_pane', 'Resize %{pane}', { pane: label })
        : phrase(this, 'resize', 'Resize'),
      valuenow: now,
      valuemin: Math.min(now, percent(mins[0])),
      valuemax: Math.max(now, 100 - percent(mins[1])),
    };
    writeAttribute(this, 'role', 'separator');
    for (const [name, value] of Object.entries(aria)) writeAttribute(this, `aria-${name}`, value);
  }

  override draw(cx: DrawCx): void {
    const { rect, colors } = cx;
    const upright = rect.height > rect.width;
    const lit = cx.hovered || cx.pressed;
    const slack = lit ? 0 : Math.max(0, (Math.max(rect.width, rect.height) - GRIP) / 2);
    cx.roundedBox(
      upright ? inset(rect, 2, slack) : inset(rect, slack, 2),
      1,
      lit ? colors.accent : colors.border,
    );
    cx.focusRing(inset(rect, 2), 1);
  }

  protected override render(): unknown {
    return nothing;
  }

  #change(act: (boundary: Boundary) => void): void {
    if (this.effectivelyDisabled) return;
    act(this.boundary());
    this.boundary().commit();
  }

  #startDrag(grab: Point): DragHandlers {
    const undo = this.boundary().snapshot();
    const forward = isRtl(this) ? -1 : 1;
    let moved = false;
    // The handle follows the pointer, so each point says how far there is still to go.
    const move = ({ x, y }: Point): void => {
      const boundary = this.boundary();
      const rest = boundary.orientation === 'horizontal' ? (x - grab.x) * forward : y - grab.y;
      if (rest === 0) return;
      moved = true;
      boundary.move(boundary.lengths[0] + rest);
    };
    return {
      move,
      end: () => moved && this.isConnected && this.boundary().commit(),
      cancel: undo,
    };
  }

  #onKey(event: KeyboardEvent): void {
    const key = plainKey(event);
    if (!key || event.defaultPrevented) return;
    const { orientation, lengths } = this.boundary();
    const step = (lengths[0] + lengths[1]) * STEPS[Number(event.shiftKey)];
    const [back, forth] =
      orientation === 'vertical' ? ['Up', 'Down'] : isRtl(this) ? ['Right', 'Left'] : ['Left', 'Right'];
    const length = {
      [`Arrow${back}`]: lengths[0] - step,
      [`Arrow${forth}`]: lengths[0] + step,
      Home: 0,
      End: Infinity,
    }[key];
    if (length === undefined && key !== 'Enter') return;
    event.preventDefault();
    this.#change((boundary) => (length === undefined ? boundary.toggle() : boundary.move(length)));
  }
}

define('ui-split-handle', SplitHandle);

export function createHandle(boundary: () => Boundary): SplitHandle {
  return Object.assign(create('ui-split-handle') as SplitHandle, { boundary });
}
