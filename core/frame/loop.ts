import { inNextFrame } from '../base/timing.js';

export type Stage = 'update' | 'layout' | 'draw' | 'present';
type System = () => void;

/** Runs each stage's systems once a frame, and only in frames that have been requested. */
export class FrameLoop {
  /** In the order in which they run. Apps can add their own. */
  readonly stages: string[] = ['update', 'layout', 'draw', 'present'];
  /** When the current frame began, on the clock of `performance.now()`. */
  time = 0;

  readonly #systems = new Map<string, Set<System>>();
  readonly #stageListeners = new Set<(stage: string) => void>();
  #requested = false;
  #scheduled = false;
  /** The stages before `layout` have run in this frame. */
  #begun = false;

  /** `schedule` calls back once in the next animation frame, in the order of the calls. */
  constructor(private readonly schedule: (callback: () => void) => void = inNextFrame) {}

  /** Runs `system` in every frame from now on. Adding it again does nothing. */
  addSystem(stage: Stage, system: System): void {
    this.#systems.set(stage, (this.#systems.get(stage) ?? new Set<System>()).add(system));
  }

  /** Calls `listener` ahead of each stage's systems, in whole frames only. */
  beforeEachStage(listener: (stage: string) => void): void {
    this.#stageListeners.add(listener);
  }

  requestFrame(): void {
    this.#requested = true;
    this.#scheduleFrame();
  }

  /** Lays out and paints at once, for a change that is noticed after this frame's animation callbacks. */
  paintNow(): void {
    this.time = performance.now();
    this.#run(this.stages.slice(this.stages.indexOf('layout')), false);
  }

  #scheduleFrame(): void {
    if (this.#scheduled) return;
    this.#scheduled = true;
    // A frame takes two callbacks, because Lit's updates and mutation records arrive in the microtasks between them.
    this.schedule(this.#runBeforeLayout);
    this.schedule(this.#runFromLayout);
  }

  readonly #runBeforeLayout = (): void => {
    this.#begun = this.#requested;
    if (!this.#begun) return;
    this.#requested = false;
    this.time = performance.now();
    this.#run(this.stages.slice(0, this.stages.indexOf('layout')), true);
  };

  readonly #runFromLayout = (): void => {
    this.#scheduled = false;
    if (!this.#begun && !this.#requested) return;
    if (!this.#begun) this.time = performance.now();
    this.#run(this.stages.slice(this.stages.indexOf('layout')), this.#begun);
    // The loop stays for one more frame. An app that changes widgets in its own animation callback would
    // otherwise always ask too late for the current frame, and be painted at half its rate.
    this.#scheduleFrame();
  };

  #run(stages: readonly string[], isWholeFrame: boolean): void {
    for (const stage of stages) {
      if (isWholeFrame) for (const listener of this.#stageListeners) listener(stage);
      for (const system of this.#systems.get(stage) ?? []) {
        try {
          system();
        } catch (error) {
          reportError(error);
        }
      }
    }
  }
}
