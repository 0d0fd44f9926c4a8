import { frameTime, requestFrame, setAppRunner, stages } from './loop.js';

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
const systems = new Map<string, Set<FrameSystem>>();
const lastErrors = new WeakMap<FrameSystem, string>();
let running = true;
let info: FrameInfo | null = null;

function runStage(stage: string): void {
  if (stage === stages[0]) {
    info = { time: frameTime(), delta: info ? frameTime() - info.time : 0 };
    runSystems(STARTUP);
  }
  runSystems(stage);
  if (stage !== stages.at(-1)) return;
  if (running && [...systems.values()].some(({ size }) => size > 0)) requestFrame();
  else info = null;
}

function runSystems(stage: string): void {
  const own = systems.get(stage);
  // One that is added now waits for the next frame, and one that is removed now does not run.
  for (const system of [...(own ?? [])]) {
    if (!running || !info || !own!.has(system)) continue;
    if (stage === STARTUP) own!.delete(system);
    try {
      system(info);
    } catch (error) {
      // Sixty reports a second of one fault would bury the rest.
      if (lastErrors.get(system) !== String(error)) reportError(error);
      lastErrors.set(system, String(error));
    }
  }
}

function indexOf(stage: string): number {
  if (!stages.includes(stage))
    throw new RangeError(`"${stage}" is not a stage. There are: ${stages.join(', ')}`);
  return stages.indexOf(stage);
}

function addStage(index: number, name: string): void {
  if (typeof name !== 'string' || !name) throw new TypeError(`A stage needs a name, not ${String(name)}`);
  if (name === STARTUP || stages.includes(name))
    throw new RangeError(`There is already a stage called "${name}"`);
  stages.splice(index, 0, name);
}

export const frame: Frame = {
  get stages() {
    return [...stages];
  },
  addSystem(stage, system) {
    if (stage !== STARTUP) indexOf(stage);
    if (typeof system !== 'function')
      throw new TypeError(`A system must be a function, not ${String(system)}`);
    systems.set(stage, (systems.get(stage) ?? new Set<FrameSystem>()).add(system));
    setAppRunner(runStage);
    requestFrame();
    return () => void systems.get(stage)!.delete(system);
  },
  removeSystem: (system) => systems.forEach((own) => own.delete(system)),
  addStageBefore: (existing, name) => addStage(indexOf(existing), name),
  addStageAfter: (existing, name) => addStage(indexOf(existing) + 1, name),
  stop() {
    running = false;
  },
  start() {
    running = true;
    requestFrame();
  },
  get running() {
    return running;
  },
};
