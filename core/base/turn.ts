import { singleton } from './singleton.js';

/** Numbers the stretches of script between microtask checkpoints. */
class Turns {
  #turn = 0;
  #ending = false;

  current(): number {
    if (!this.#ending) {
      this.#ending = true;
      queueMicrotask(this.#end);
    }
    return this.#turn;
  }

  readonly #end = (): void => {
    this.#ending = false;
    this.#turn++;
  };
}

/** A number that stays the same until the script that is running has ended. A framework sets all props in one turn. */
export function currentTurn(): number {
  return singleton(Turns).current();
}
