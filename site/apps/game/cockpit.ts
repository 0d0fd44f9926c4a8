import { frame, type FrameInfo, type Router, store } from 'enamel-ui';
import type { Flight } from './flight.js';
import { play } from './sound.js';
import type { World } from './world.js';

/** In milliseconds. A frame that takes longer slows the game down, so nothing is hit unseen. */
const LONGEST_STEP = 100;

/** Pauses when the player turns to something else, since the ship could not be steered from there. */
function pauseWhenLeft(hud: HTMLElement, pause: () => void, signal: AbortSignal): void {
  for (const type of ['blur', 'visibilitychange']) addEventListener(type, pause, { signal });
  // Once focus has arrived, or the router would take it back.
  hud.addEventListener('focusout', () =>
    setTimeout(() => signal.aborted || hud.matches(':focus-within') || pause()),
  );
}

/** Runs a flight and its HUD until `signal` says that the route has been left. */
export function startCockpit(flight: Flight, world: World, router: Router, signal: AbortSignal): void {
  const hud = router.querySelector<HTMLElement>('.hud')!;
  const stick = router.querySelector<HTMLElement>('#stick')!;
  const pause = (): void => router.open('pause');
  // `data-nav="keys"` makes a gamepad's buttons arrive as these keys too.
  const actions: Record<string, () => void> = {
    ArrowLeft: () => flight.steer(-1),
    ArrowRight: () => flight.steer(1),
    Enter: () => flight.startBoost(),
    Escape: pause,
  };
  function onKey(event: KeyboardEvent): void {
    const { key, target, repeat, altKey, metaKey } = event;
    if (!actions[key] || altKey || metaKey || (key === 'Enter' && target !== stick)) return;
    event.preventDefault();
    // The key that launched or resumed may still be down.
    if (!repeat || key.startsWith('Arrow')) actions[key]();
  }
  hud.addEventListener('keydown', onKey, { capture: true });
  stick.addEventListener('pointerdown', ({ offsetX, button }) => {
    if (button === 0)
      actions[['ArrowLeft', 'Enter', 'ArrowRight'][Math.floor((3 * offsetX) / stick.offsetWidth)]]?.();
  });
  // The router is about to give focus back to the Pause button, if that is how the flight was left.
  queueMicrotask(() => stick.focus());
  pauseWhenLeft(hud, pause, signal);

  function step({ delta }: FrameInfo): void {
    const hit = flight.advance(Math.min(delta, LONGEST_STEP) / 1000);
    if (hit) play(hit.kind);
    const { hull, boost, score, speed } = flight;
    store.restore({
      hull,
      boost,
      score,
      pace: Math.round(speed * 60),
      best: Math.max(score, Number(store.get('best'))),
    });
    world.requestDraw();
    if (hull === 0) router.replace('over');
  }
  signal.addEventListener('abort', frame.addSystem('update', step));
}
