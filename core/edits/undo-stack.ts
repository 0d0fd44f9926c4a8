/** One thing that can be undone. */
export interface UndoStep {
  /** What it did, for a menu item such as "Undo Move". */
  readonly label?: string;
  undo(): void;
  redo(): void;
}

export interface Step extends UndoStep {
  /** False once what it would change is gone. It is then passed over. */
  isLive?(): boolean;
}

export type Direction = 'undo' | 'redo';

const isLive = (step: Step): boolean => step.isLive?.() ?? true;

/** The steps that have been done, and those that have been undone. */
export class UndoStack {
  readonly #steps: Record<Direction, Step[]> = { undo: [], redo: [] };
  /** Collects the steps of a group, while one is being made. */
  #group: Step[] | undefined;
  #isTravelling = false;

  constructor(private readonly limit: number) {}

  /** The step that `travel` would take. */
  next(direction: Direction): Step | undefined {
    return this.#steps[direction].findLast(isLive);
  }

  /** Returns whether the stack has grown. An open group collects the step instead, and an undo or redo ignores it. */
  push(step: Step): boolean {
    if (this.#isTravelling) return false;
    this.#group?.push(step);
    if (this.#group) return false;
    const { undo, redo } = this.#steps;
    redo.length = 0;
    if (undo.push(step) > this.limit) undo.shift();
    return true;
  }

  /** Takes `step` off without undoing it, if it is the latest. Returns whether it was. */
  drop(step: Step): boolean {
    const { undo } = this.#steps;
    return !this.#group && !this.#isTravelling && undo.at(-1) === step && undo.pop() === step;
  }

  /** Runs `act`, and gives `add` the steps that it pushed as one, also if it throws. */
  group<Result>(label: string, act: () => Result, add: (step: Step) => void): Result {
    const outer = this.#group;
    const steps: Step[] = (this.#group = []);
    try {
      return act();
    } finally {
      this.#group = outer;
      if (steps.length > 0) add(asOne(label, steps));
    }
  }

  /** Undoes or redoes a step, and returns it. One that throws stays where it was. */
  travel(direction: Direction): Step | undefined {
    if (this.#group || this.#isTravelling)
      throw new Error(`${direction}() cannot run inside a group, or inside another undo or redo`);
    const from = this.#steps[direction];
    const index = from.findLastIndex(isLive);
    if (index < 0) return undefined;
    const step = from[index];
    this.#isTravelling = true;
    try {
      step[direction]();
    } finally {
      this.#isTravelling = false;
    }
    // A listener may have cleared the stack meanwhile.
    if (from.splice(index).length > 0) this.#steps[direction === 'undo' ? 'redo' : 'undo'].push(step);
    return step;
  }

  clear(): void {
    this.#steps.undo.length = this.#steps.redo.length = 0;
  }
}

function asOne(label: string, steps: readonly Step[]): Step {
  return {
    label,
    undo: () => steps.toReversed().forEach((step) => isLive(step) && step.undo()),
    redo: () => steps.forEach((step) => isLive(step) && step.redo()),
    isLive: () => steps.some(isLive),
  };
}
