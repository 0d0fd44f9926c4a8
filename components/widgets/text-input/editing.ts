import { isTag } from '../../../core/base/nodes.js';
import type { Rect } from '../../../core/base/rect.js';
import type { DrawCx } from '../../../core/draw/draw-cx.js';
import { keyOf } from '../../../core/input/keys.js';
import type { FieldMirror, NativeField } from './field-mirror.js';

const FIRST_EVENTS = ['focus', 'pointerdown', 'scroll'];
const EDITING_EVENTS =
  'blur selectionchange select keydown keyup pointerup compositionstart compositionend'.split(' ');
const LISTENING = { capture: true, passive: true };

/** Draws the selection and the caret as the native field has them. */
export class EditingMarks implements EventListenerObject {
  /** Fields do not tell on which side of a wrap the caret is. The last input does. */
  #wentToEnd = false;
  #pressedAt: number | null = null;

  /** `root` holds the field, whichever that is at the time. It listens for little until that first has focus. */
  constructor(
    private readonly root: HTMLElement,
    private readonly field: () => NativeField,
    private readonly mirror: FieldMirror,
  ) {
    for (const type of FIRST_EVENTS) root.addEventListener(type, this, LISTENING);
  }

  handleEvent(event: Event): void {
    const { mirror } = this;
    switch (event.type) {
      case 'focus':
        for (const type of EDITING_EVENTS) this.root.addEventListener(type, this, LISTENING);
        this.root.ownerDocument.addEventListener('selectionchange', this);
        break;
      case 'blur':
        this.root.ownerDocument.removeEventListener('selectionchange', this);
        break;
      case 'scroll':
        return mirror.invalidate();
      case 'keydown':
        return this.#onKey(event as KeyboardEvent);
      case 'pointerdown':
        return void (this.#pressedAt = (event as PointerEvent).offsetX / this.field().clientWidth);
      case 'compositionstart':
      case 'compositionend':
        return mirror.setComposing(event.type === 'compositionstart');
    }
    mirror.node?.invalidate();
  }

  /** Call after the text is drawn. */
  draw(cx: DrawCx, area: Rect): void {
    const { mirror } = this;
    const { selectionStart, selectionEnd, readOnly } = this.field();
    const [start, end] = [selectionStart ?? 0, selectionEnd ?? 0];
    const hairline = Math.max(1, Math.floor(cx.scale)) / cx.scale;
    mirror.locate();
    cx.withClipRegion(area, () => {
      for (const box of mirror.boxesOf({ start, end })) {
        // A selected line break has no width of its own.
        cx.roundedBox({ ...box, width: box.width || cx.sizes.fontSize / 4 }, 0, cx.colors.accent);
        cx.withClipRegion(box, () => cx.content(cx.colors.onAccent));
      }

      const nearEnd = this.#pressedAt === null ? this.#wentToEnd : this.#pressedAt > 0.5 !== cx.rtl;
      const caret = start === end && !readOnly && mirror.caretAt(end, nearEnd);
      if (!caret) return;
      // Spaces hang past the end of a line, but their caret stays inside.
      const hangs = isTag(this.field(), 'textarea') || caret.x < area.x + area.width + 2;
      const x = hangs ? Math.min(caret.x, area.x + area.width - hairline) : caret.x;
      cx.roundedBox({ ...caret, x, width: hairline }, 0, cx.textColor);
    });
  }

  #onKey(event: KeyboardEvent): void {
    const key = keyOf(event);
    if (/^(Shift|Control|Alt|Meta|ArrowUp|ArrowDown)$/.test(key)) return;
    this.#wentToEnd = key === 'End' || (event.metaKey && /^Arrow/.test(key));
    this.#pressedAt = null;
  }
}
