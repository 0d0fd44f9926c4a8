import { impulseOf } from './impulse.js';

/** The frequencies along the equaliser's curve, an octave apart, in hertz. */
export const OCTAVES = Array.from({ length: 10 }, (_, i) => 31.25 * 2 ** i);
/** In milliseconds. A change of curve takes this long, and the next one waits for it. */
const FADE = 100;

/** Gives decibels from the lowest of `OCTAVES`, at 0, to the highest, at 1. */
export type Shape = (x: number) => number;

export const hertzAt = (x: number): number => OCTAVES[0] * 2 ** (x * (OCTAVES.length - 1));
const placeOf = (hertz: number): number => Math.max(0, Math.log2(hertz / OCTAVES[0]) / (OCTAVES.length - 1));

/** Filters by a curve of any shape. A row of bands would miss what is drawn between them, so it convolves. */
export class Equaliser {
  #current?: { filter: ConvolverNode; level: GainNode };
  #waiting?: Shape;
  #isFading = false;

  constructor(
    private readonly input: AudioNode,
    private readonly output: AudioNode,
  ) {}

  set(shape: Shape): void {
    this.#waiting = shape;
    if (!this.#isFading) this.#fadeToWaiting();
  }

  /** Changing the response of a filter that is playing would click. */
  #fadeToWaiting(): void {
    const shape = this.#waiting;
    this.#isFading = shape !== undefined;
    this.#waiting = undefined;
    if (!shape) return;
    const { context } = this.input;
    const impulse = impulseOf((hertz) => shape(placeOf(hertz)), context.sampleRate);
    const buffer = new AudioBuffer({ length: impulse.length, sampleRate: context.sampleRate });
    buffer.copyToChannel(impulse, 0);

    const old = this.#current;
    const filter = new ConvolverNode(context, { buffer, disableNormalization: true });
    const level = new GainNode(context, { gain: 0 });
    this.#current = { filter, level };
    this.input.connect(filter).connect(level).connect(this.output);
    const timeConstant = FADE / 1000 / 6;
    level.gain.setTargetAtTime(1, context.currentTime, timeConstant);
    old?.level.gain.setTargetAtTime(0, context.currentTime, timeConstant);
    setTimeout(() => {
      if (old) this.input.disconnect(old.filter);
      old?.level.disconnect();
      this.#fadeToWaiting();
    }, FADE);
  }
}
