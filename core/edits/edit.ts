import { type Interruption, OUTCOMES } from './interruptions.js';

/** All that an edit changes. `mixed` has one flag, or one for each part of a vector. */
export interface EditState<Value> {
  readonly value: Value;
  readonly mixed: readonly boolean[];
}

export type EditEvent = 'input' | 'change' | 'ui-revert';

/** What typed text means: a function that makes the change, or a message that says why it is not valid. */
export type Reading = (() => void) | string;

/** What keeps an edit open: a drag, a text field or an open list. */
export interface Gesture {
  readonly isDrag?: boolean;
  /** Reads the text that has been typed. It gives nothing if there is none. */
  read?(): Reading | undefined;
  /** Called when an interruption or another gesture ends it. */
  stop?(reverts: boolean): void;
}

/** Gives one object's new value, from the value that it has and the one that it had when the edit began. */
export type PerObject<Value> = (own: Value, first: Value) => Value;

/** A control, as its edit uses it. */
export interface EditHost<Value> {
  state: EditState<Value>;
  /** It has the `mixed` attribute. A check box that is only `indeterminate` has not. */
  readonly mixed: boolean;
  /** Gives the control a value that the user chose, which ends `mixed`. */
  take(value: Value): void;
  isSame(a: Value, b: Value): boolean;
  fire(type: EditEvent): void;
  gestureChanged(isOpen: boolean): void;
  mistakeChanged(mistake: string): void;
}

/**
 * The user's change of a control. It previews with `input`, and then is committed with `change` or taken back with
 * `ui-revert`. One object serves all the edits of its control, in turn.
 */
export class Edit<Value> {
  /** Set while immediate mode binds the control to an object. Calling it shows that object's value again. @internal */
  showBound: (() => void) | undefined;
  /** Why the typed text was refused, until it is mended or dropped. @internal */
  mistake = '';
  /** The state before the first preview, until the edit ends. @internal */
  before: EditState<Value> | undefined;
  /** The state that the edit began with, while `change` is being fired. @internal */
  committedFrom: EditState<Value> | undefined;
  /** While `input` is being fired, how the step applies to each of several objects. @internal */
  perObject: PerObject<Value> | undefined;
  /** True while the `input` that puts the old value back is being fired. @internal */
  reverting = false;

  readonly #host: EditHost<Value>;
  #gesture: Gesture | undefined;
  #hasPreviewed = false;
  #differs = false;

  /** @internal */
  constructor(host: EditHost<Value>) {
    this.#host = host;
  }

  /** One step, such as a move of a drag. It fires `input` if the value differs, or was mixed. */
  input(value: Value): void {
    if (this.reverting || this.preview(value)) this.#host.fire('input');
  }

  /** Ends the edit. It fires `change`, or `ui-revert` if the steps have led back to the start. */
  commit(): void {
    const { before } = this;
    if (!this.#forget()) return;
    if (!this.#differs) return this.#host.fire('ui-revert');
    this.committedFrom = before;
    this.#host.fire('change');
    this.committedFrom = undefined;
  }

  /** Takes the edit back. It fires `input` with the old value, and then `ui-revert`. */
  revert(): void {
    this.#revert((value) => this.input(value));
  }

  /** An edit that is complete in one step, such as that of a key. */
  change(value: Value): void {
    this.input(value);
    this.commit();
  }

  /** `revert`, with the old value passed through a control's own `input` method, which a subclass may watch. @internal */
  revertThrough(input: (value: Value) => void): void {
    this.#revert(input);
  }

  /** `input` for a step whose event the caller fires. Returns whether one is due. @internal */
  preview(value: Value): boolean {
    const host = this.#host;
    const last = host.state;
    const before = (this.before ??= last);
    host.take(value);
    // Decided now, so that a listener that sets the value back does not swallow the `change`.
    this.#differs = !this.#isAt(before);
    const moved = !this.#isAt(last);
    this.#hasPreviewed ||= moved;
    return moved;
  }

  /** Runs a step that gives each of several objects a value of its own, such as `+=1`. @internal */
  forEachObject(perObject: PerObject<Value>, step: () => void): void {
    this.perObject = perObject;
    step();
    this.perObject = undefined;
  }

  /** @internal */
  get state(): EditState<Value> {
    return this.#host.state;
  }

  /**
   * Goes to a state from the undo history, and fires `input` and `change`. Going back to mixed fires `ui-revert`
   * instead, since the app would give every object the one value that the control holds. @internal
   */
  restore(state: EditState<Value>): void {
    const host = this.#host;
    const { mixed } = host.state;
    host.state = state;
    if (host.mixed && state.mixed.some((flag, i) => flag && !mixed[i])) return host.fire('ui-revert');
    host.fire('input');
    host.fire('change');
  }

  /** @internal */
  get isDragging(): boolean {
    return this.#gesture?.isDrag ?? false;
  }

  /** @internal */
  get isBound(): boolean {
    return this.showBound !== undefined;
  }

  /** Whether a gesture is under way. @internal */
  get isOpen(): boolean {
    return this.#gesture !== undefined;
  }

  /** Whether ending the edit now would change or lose anything. @internal */
  get hasChanges(): boolean {
    return (this.#hasPreviewed && this.#differs) || this.#gesture?.read?.() !== undefined;
  }

  /** Keeps the edit open until `release` or an interruption. @internal */
  begin(gesture: Gesture): void {
    const last = this.#gesture;
    if (last === gesture) return;
    const reading = last?.read?.();
    this.release(last);
    last?.stop?.(false);
    // Typed text becomes the first step of the new gesture, unless that has made one already.
    if (typeof reading === 'function' && !this.before) reading();
    this.#gesture = gesture;
    this.#host.gestureChanged(true);
  }

  /** For a gesture that has ended by itself. @internal */
  release(gesture: Gesture | undefined): void {
    if (!gesture || gesture !== this.#gesture) return;
    this.#gesture = undefined;
    this.refuse('');
    this.#host.gestureChanged(false);
  }

  /** Ends the edit with no event, because script has replaced what the user typed. @internal */
  abandon(): void {
    this.release(this.#gesture);
    this.#forget();
  }

  /** Shows why the typed text is not valid, or with '' stops showing that. @internal */
  refuse(mistake: string): void {
    if (mistake || this.mistake) this.#host.mistakeChanged((this.mistake = mistake));
  }

  /** Does what `OUTCOMES` says. Returns false if the typed text is not valid. @internal */
  interrupt(cause: Interruption): boolean {
    const gesture = this.#gesture;
    const outcome = gesture ? OUTCOMES[cause][gesture.isDrag ? 0 : 1] : 'continue';
    if (outcome === 'continue') return true;
    const reading = outcome.startsWith('commit') ? gesture!.read?.() : undefined;
    const isValid = typeof reading !== 'string';
    if (!isValid && outcome === 'commit') {
      this.refuse(reading);
      return false;
    }
    const reverts = !isValid || outcome.startsWith('revert');
    this.release(gesture);
    gesture!.stop?.(reverts);
    if (isValid) reading?.();
    if (outcome === 'revert-silently') this.#revert(() => {});
    else if (reverts) this.revert();
    else this.commit();
    return isValid;
  }

  #revert(announce: (value: Value) => void): void {
    const { before } = this;
    const hasPreviewed = this.#forget();
    if (!before) return;
    const moves = !this.#isAt(before);
    this.#host.state = before;
    if (!hasPreviewed) return;
    this.reverting = true;
    try {
      if (moves) announce(before.value);
    } finally {
      this.reverting = false;
    }
    this.#host.fire('ui-revert');
  }

  /** Returns whether the app has had a preview. */
  #forget(): boolean {
    const hasPreviewed = this.#hasPreviewed;
    this.before = undefined;
    this.#hasPreviewed = false;
    return hasPreviewed;
  }

  #isAt({ value, mixed }: EditState<Value>): boolean {
    const now = this.#host.state;
    return String(now.mixed) === String(mixed) && this.#host.isSame(now.value, value);
  }
}
