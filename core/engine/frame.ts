import { singleton } from '../base/singleton.js';
import { frameLoop } from './shared-parts.js';

/** In milliseconds. `delta` is the time since the last frame, and 0 in the first after a rest. */
export interface FrameInfo {
  readonly time: number;
  readonly delta: number;
}

export type FrameSystem = (info: FrameInfo) => void;

/** The kit's own loop. It runs every frame while an app has systems in it, and otherwise sleeps. */
export interface Frame {
  /** In order: `update`, `layout`, `draw` and `present`, and those that the app has added. */
  readonly stages: readonly string[];
  /** Runs `system` in that stage of every frame, ahead of the kit's own work there. In `startup` it runs once, before all. Returns a function that removes it. */
  addSystem(stage: string, system: FrameSystem): () => void;
  /** Takes it out of every stage. */
  removeSystem(system: FrameSystem): void;
  addStageBefore(existing: string, name: string): void;
  addStageAfter(existing: string, name: string): void;
  /** Stops running the app's systems. Widgets go on painting when they change. */
  stop(): void;
  start(): void;
  readonly running: boolean;
}

const STARTUP = 'startup';

/** The app's own systems, which run in the engine's loop and keep it awake. */
class AppSystems {
  running = true;
  private readonly loop = frameLoop();
  readonly #systems = new Map<string, Set<FrameSystem>>();
  readonly #lastErrors = new WeakMap<FrameSystem, string>();
  /** `null` while the loop rests. */
  #info: FrameInfo | null = null;

  constructor() {
    this.loop.beforeEachStage((stage) => this.#runStage(stage));
  }

  add(stage: string, system: FrameSystem): () => void {
    if (stage !== STARTUP) this.#indexOf(stage);
    if (typeof system !== 'function')
      throw new TypeError(`A system must be a function, not ${String(system)}`);
    const systems = this.#systems.get(stage) ?? new Set<FrameSystem>();
    this.#systems.set(stage, systems.add(system));
    this.loop.requestFrame();
    return () => void systems.delete(system);
  }

  remove(system: FrameSystem): void {
    for (const systems of this.#systems.values()) systems.delete(system);
  }

  addStage(name: string, side: 'before' | 'after', existing: string): void {
    const { stages } = this.loop;
    const index = this.#indexOf(existing) + (side === 'after' ? 1 : 0);
    if (typeof name !== 'string' || !name) throw new TypeError(`A stage needs a name, not ${String(name)}`);
    if (name === STARTUP || stages.includes(name))
      throw new RangeError(`There is already a stage called "${name}"`);
    stages.splice(index, 0, name);
  }

  #indexOf(stage: string): number {
    const { stages } = this.loop;
    if (!stages.includes(stage))
      throw new RangeError(`"${stage}" is not a stage. There are: ${stages.join(', ')}`);
    return stages.indexOf(stage);
  }

  #runStage(stage: string): void {
    const { stages, time } = this.loop;
    if (stage === stages[0]) {
      this.#info = { time, delta: this.#info ? time - this.#info.time : 0 };
      this.#runSystems(STARTUP);
    }
    this.#runSystems(stage);
    if (stage !== stages.at(-1)) return;
    if (this.running && [...this.#systems.values()].some(({ size }) => size > 0)) this.loop.requestFrame();
    else this.#info = null;
  }

  #runSystems(stage: string): void {
    const systems = this.#systems.get(stage);
    if (!systems) return;
    // A system that is added now waits for the next frame, and one that is removed now does not run.
    for (const system of [...systems]) {
      if (!this.running || !this.#info || !systems.has(system)) continue;
      if (stage === STARTUP) systems.delete(system);
      try {
        system(this.#info);
      } catch (error) {
        // Sixty reports a second of one fault would bury the rest.
        if (this.#lastErrors.get(system) !== String(error)) reportError(error);
        this.#lastErrors.set(system, String(error));
      }
    }
  }
}

export const frame: Frame = {
  get stages() {
    return [...frameLoop().stages];
  },
  addSystem: (stage, system) => singleton(AppSystems).add(stage, system),
  removeSystem: (system) => singleton(AppSystems).remove(system),
  addStageBefore: (existing, name) => singleton(AppSystems).addStage(name, 'before', existing),
  addStageAfter: (existing, name) => singleton(AppSystems).addStage(name, 'after', existing),
  stop() {
    singleton(AppSystems).running = false;
  },
  start() {
    singleton(AppSystems).running = true;
    frameLoop().requestFrame();
  },
  get running() {
    return singleton(AppSystems).running;
  },
};
