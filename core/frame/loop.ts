const STAGES = ['layout', 'draw', 'present'] as const;

export type Stage = (typeof STAGES)[number];
type System = () => void;

const systems: Record<Stage, Set<System>> = { layout: new Set(), draw: new Set(), present: new Set() };
let wanted = false;
let scheduled = false;
let startedAt = 0;

/** Runs `system` in every frame from now on. Adding it again does nothing. */
export function addSystem(stage: Stage, system: System): void {
  systems[stage].add(system);
}

/** When the current frame began, on the clock of `performance.now()`. */
export function frameTime(): number {
  return startedAt;
}

export function requestFrame(): void {
  wanted = true;
  schedule();
}

/** Runs a frame at once, for changes that are heard after this frame's animation callbacks. */
export function runFrame(): void {
  wanted = false;
  startedAt = performance.now();
  for (const stage of STAGES) {
    for (const system of systems[stage]) {
      try {
        system();
      } catch (error) {
        reportError(error);
      }
    }
  }
}

function schedule(): void {
  if (scheduled) return;
  scheduled = true;
  requestAnimationFrame(tick);
}

function tick(): void {
  scheduled = false;
  if (!wanted) return;
  runFrame();
  // Stay for one more frame. An app that changes widgets in its own animation callback would
  // otherwise always ask too late for the current frame, and be painted at half its rate.
  schedule();
}
