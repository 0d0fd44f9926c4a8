import { isElement, isShadowRoot, isTag } from '../../../core/base/nodes.js';
import { isSame } from '../../../core/base/same.js';
import { type Direction, type Step, UndoStack, type UndoStep } from '../../../core/edits/undo-stack.js';
import { collectSteps, type WidgetStep } from '../../../core/element/steps.js';
import { commandKey } from '../../../core/input/typed-keys.js';
import { interruptEdits, openEdits } from '../../../core/input/open-edits.js';
import { controlOf, ControlSteps, STARTS } from './control-steps.js';

/** The steps of an undo history have changed. */
export class UndoEvent extends Event {
  /** @internal */
  constructor(
    /** `record` is for any new step, the user's or the app's. */
    readonly action: 'record' | 'undo' | 'redo' | 'clear',
    /** That of the step. */
    readonly label: string,
  ) {
    super('change');
  }
}

/** The user's edits in a panel, and the app's own steps. It fires `change`, an `UndoEvent`, whenever its steps change. */
export interface UndoHistory extends EventTarget {
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** The label of the step that `undo` would take back, or ''. */
  readonly undoLabel: string;
  readonly redoLabel: string;
  /** Finishes any open edit in the panel, and takes back the latest step. Returns whether there was one. */
  undo(): boolean;
  redo(): boolean;
  /** Adds a step that the app has just done itself. */
  record(step: UndoStep): void;
  /** Runs `act`, and makes one step of all that is recorded until it returns. */
  group<Result>(label: string, act: () => Result): Result;
  /** Forgets every step. */
  clear(): void;
  /** Stops recording. */
  dispose(): void;
}

export interface UndoOptions {
  /** The most steps that are kept. Defaults to 500. */
  readonly limit?: number;
  /** With `false`, it leaves Ctrl+Z and Ctrl+Y to the app. */
  readonly keys?: boolean;
  /** Gives the label for a step of the user's, from that of its control. */
  readonly label?: (controlLabel: string) => string;
}

/** Records the user's edits in the controls, tables and trees in `panel`: one step for each, and so for a whole drag. */
export function undoHistory(
  panel: Element | ShadowRoot,
  { limit = 500, keys = true, label = (own) => own }: UndoOptions = {},
): UndoHistory {
  if (!isElement(panel) && !isShadowRoot(panel))
    throw new TypeError(`undoHistory() needs the element that holds the controls, not ${String(panel)}`);
  if (!(limit >= 1)) throw new RangeError(`The limit of an undo history must be at least 1, not ${limit}`);
  if (typeof label !== 'function')
    throw new TypeError('The label option of an undo history must be a function');
  return new History(panel, limit, keys, label);
}

class History extends EventTarget implements UndoHistory {
  readonly #stack: UndoStack;
  readonly #controls = new ControlSteps();
  readonly #listening = new AbortController();
  /** What began the latest edit. */
  #cause: Event | undefined;
  /** The user's latest step, and whether a held key or a spinning wheel is still adding to it. */
  #latest: WidgetStep | undefined;
  #isRunning = false;

  constructor(
    private readonly panel: Element | ShadowRoot,
    limit: number,
    keys: boolean,
    private readonly relabel: (controlLabel: string) => string,
  ) {
    super();
    this.#stack = new UndoStack(limit);
    const { signal } = this.#listening;
    for (const type of [...STARTS, 'input', 'change'])
      panel.addEventListener(type, (event) => this.#onControlEvent(event), {
        signal,
        capture: true,
        passive: true,
      });
    collectSteps(panel, (step) => this.#addByUser(step), signal);
    if (keys)
      panel.addEventListener('keydown', (event) => this.#onKey(event as KeyboardEvent), {
        signal,
        capture: true,
      });
  }

  get canUndo(): boolean {
    return this.#stack.next('undo') !== undefined;
  }

  get canRedo(): boolean {
    return this.#stack.next('redo') !== undefined;
  }

  get undoLabel(): string {
    return this.#stack.next('undo')?.label ?? '';
  }

  get redoLabel(): string {
    return this.#stack.next('redo')?.label ?? '';
  }

  undo(): boolean {
    return this.#travel('undo');
  }

  redo(): boolean {
    return this.#travel('redo');
  }

  record(step: UndoStep): void {
    if (typeof step?.undo !== 'function' || typeof step.redo !== 'function')
      throw new TypeError('record() needs a step with the functions undo and redo');
    this.#add({ label: step.label, undo: () => step.undo(), redo: () => step.redo() });
  }

  group<Result>(label: string, act: () => Result): Result {
    if (typeof act !== 'function')
      throw new TypeError('group() needs a label, and a function that records the steps');
    return this.#stack.group(label, act, (step) => this.#add(step));
  }

  clear(): void {
    this.#stack.clear();
    this.dispatchEvent(new UndoEvent('clear', ''));
  }

  dispose(): void {
    this.#listening.abort();
    this.clear();
  }

  #add(step: Step): void {
    if (!this.#listening.signal.aborted && this.#stack.push(step))
      this.dispatchEvent(new UndoEvent('record', step.label ?? ''));
  }

  #addByUser(made: WidgetStep): void {
    const step = { ...made, label: this.relabel(made.label ?? '') };
    const last = this.#latest;
    const follows = last?.subject !== undefined && isSame(last.subject, step.subject);
    // A double click on a slider takes back its own first click.
    if (follows && this.#cause?.type === 'dblclick' && isSame(last.from, step.to) && this.#stack.drop(last)) {
      last.travelSilently?.('undo');
      return void this.dispatchEvent(new UndoEvent('undo', last.label ?? ''));
    }
    const joins = follows && this.#isRunning && this.#stack.drop(last);
    this.#latest = joins ? joined(last, step) : step;
    this.#isRunning = true;
    this.#add(this.#latest);
  }

  #travel(direction: Direction): boolean {
    interruptEdits('finish', this.panel);
    const step = this.#stack.travel(direction);
    this.#latest = undefined;
    if (step) this.dispatchEvent(new UndoEvent(direction, step.label ?? ''));
    return step !== undefined;
  }

  #onControlEvent(event: Event): void {
    if (STARTS.includes(event.type)) {
      this.#isRunning &&=
        event.type === 'wheel' ? this.#cause?.type === 'wheel' : Boolean((event as KeyboardEvent).repeat);
      this.#cause = event;
    }
    const control = controlOf(event.target);
    const step = control && this.#controls.stepFor(control, event);
    if (step) this.#addByUser(step);
  }

  #onKey(event: KeyboardEvent): void {
    const key = commandKey(event);
    if ((key !== 'z' && key !== 'y') || event.defaultPrevented || this.#isBusy(event)) return;
    event.preventDefault();
    this.#travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  }

  /** Text that is still being typed has the browser's own undo, and a drag has Escape. */
  #isBusy(event: KeyboardEvent): boolean {
    const [control, [inner]] = [controlOf(event.target), event.composedPath()];
    if (control && this.#controls.isChanging(control)) return true;
    const isInField = isTag(inner, 'input') || isTag(inner, 'textarea');
    // A searchable select's own field.
    if (isInField && inner.role === 'combobox') return true;
    // A field that holds no value of the panel's, such as a filter.
    if (isInField && inner !== control && openEdits(control ?? (event.target as Node)).length === 0)
      return inner.value !== control?.value && !control?.hasAttribute('mixed');
    return openEdits(event.target as Node).some(
      ({ isDragging, hasChanges }) => isDragging || (isInField && hasChanges),
    );
  }
}

/** Two steps as one, which fires the events of only one. */
function joined(first: WidgetStep, second: WidgetStep): WidgetStep {
  return {
    ...second,
    from: first.from,
    undo() {
      second.travelSilently?.('undo');
      first.undo();
    },
    redo() {
      first.travelSilently?.('redo');
      second.redo();
    },
    travelSilently(direction) {
      for (const step of direction === 'undo' ? [second, first] : [first, second])
        step.travelSilently?.(direction);
    },
  };
}
