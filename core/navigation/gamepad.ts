import type { Point } from '../base/rect.js';
import { singleton } from '../base/singleton.js';
import { inNextFrame } from '../base/timing.js';
import { activeDocument, listenEverywhere, windowOf } from '../base/windows.js';
import type { Intent } from './controls.js';
import { type Direction, directionOf } from './directions.js';
import { dismissModal, perform, straighten } from './intents.js';
import { lastFocus } from './last-focus.js';
import { isLocked } from './requests.js';
import { Sticks } from './sticks.js';

export interface GamepadSettings {
  /** Set it to false while the game itself uses the pad. */
  enabled: boolean;
  /** How far the stick must lean, from 0 to 1. */
  deadZone: number;
  /** How long a direction is held before it repeats, and then between repeats, in milliseconds. */
  repeatDelay: number;
  repeatInterval: number;
  /** For each intent, the indexes of its buttons. */
  buttons: Partial<Record<Intent, readonly number[]>>;
}

/** Where the weaker axis is less than this share of the stronger, the stick counts as straight: tan 30°. */
const STRAIGHT = 0.577;
const BUTTONS = ['action', 'cancel', 'previous', 'next', 'unlock'] as const;

/** Turns the buttons and sticks of gamepads into requests. It polls in each frame while one is connected and in use. */
class GamepadInput {
  readonly settings: GamepadSettings = {
    enabled: true,
    deadZone: 0.6,
    repeatDelay: 400,
    repeatInterval: 110,
    buttons: {
      action: [0],
      cancel: [1],
      previous: [4],
      next: [5],
      unlock: [9],
      north: [12],
      south: [13],
      west: [14],
      east: [15],
    },
  };
  readonly #sticks = new Sticks();
  /** How many widgets want gamepads. */
  #users = 0;
  #isPolling = false;
  #buttonsDown = new Set<Intent>();
  /** The direction that is being held, and when it next repeats. */
  #held: { direction: Direction; nextAt: number } | null = null;

  use(signal: AbortSignal): void {
    this.#users++;
    signal.addEventListener('abort', () => this.#users--);
    listenEverywhere('gamepadconnected', () => this.#start(), { signal });
    this.#start();
  }

  #padsInUse(): Gamepad[] {
    return this.#users > 0 ? connectedPads() : [];
  }

  #start(): void {
    if (this.#isPolling || this.#padsInUse().length === 0) return;
    this.#isPolling = true;
    inNextFrame(this.#poll);
  }

  readonly #poll = (): void => {
    const { enabled, buttons, deadZone } = this.settings;
    const now = performance.now();
    const pads = this.#padsInUse();
    this.#isPolling = pads.length > 0;
    if (this.#isPolling) inNextFrame(this.#poll);

    const isDown = (intent: Intent): boolean =>
      pads.some((pad) => buttons[intent]?.some((index) => pad.buttons[index]?.pressed));
    const before = this.#buttonsDown;
    this.#buttonsDown = new Set(BUTTONS.filter(isDown));
    const sticks = this.#sticks.read(pads, deadZone, now);
    if (!enabled) return;
    for (const intent of this.#buttonsDown)
      if (!before.has(intent) && !perform(intent) && intent === 'cancel' && !isLocked()) dismissModal();

    const dPad = {
      x: Number(isDown('east')) - Number(isDown('west')),
      y: Number(isDown('south')) - Number(isDown('north')),
    };
    this.#steer([dPad, ...sticks].find(({ x, y }) => Math.hypot(x, y) > deadZone) ?? { x: 0, y: 0 }, now);
  };

  /** Moves focus in the direction that is held: at once, and then at each repeat. */
  #steer({ x, y }: Point, now: number): void {
    const { repeatDelay, repeatInterval } = this.settings;
    const lean = (own: number, other: number): number =>
      Math.abs(own) > Math.abs(other) * STRAIGHT ? Math.sign(own) : 0;
    const direction = directionOf(lean(x, y), lean(y, x));
    if (!direction) return void (this.#held = null);
    const held = this.#held;
    // A stick that wobbles between a direction and the diagonal beside it is still one hold.
    const same = held !== null && (direction.includes(held.direction) || held.direction.includes(direction));
    if (same && now < held.nextAt) return;
    this.#held = { direction, nextAt: now + (same ? repeatInterval : repeatDelay) };
    perform(straighten(direction, x, y));
  }
}

export function gamepadSettings(): GamepadSettings {
  return singleton(GamepadInput).settings;
}

/** Has gamepads drive navigation until `signal` aborts. */
export function useGamepads(signal: AbortSignal): void {
  // A request may have to start from where focus last was.
  lastFocus();
  singleton(GamepadInput).use(signal);
}

function connectedPads(): Gamepad[] {
  try {
    const pads = windowOf(activeDocument()).navigator.getGamepads();
    return [...pads].filter((pad): pad is Gamepad => Boolean(pad?.connected));
  } catch {
    // A permissions policy or an insecure page forbids them.
    return [];
  }
}
