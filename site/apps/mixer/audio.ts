import { Equaliser } from './equaliser.js';
import { renderTrack, TRACKS } from './song.js';

/** A fader at this level, in decibels, lets nothing through. */
export const SILENT = -60;
/** The spectrum reads this where there is no sound, in decibels. */
export const FLOOR = -100;
/** Where the spectrum is read. */
export const FREQUENCIES = Array.from({ length: 160 }, (_, i) => 30 * (16_000 / 30) ** (i / 159));

const gainOf = (decibels: number): number => (decibels <= SILENT ? 0 : 10 ** (decibels / 20));

/** The sound of the desk: each track through a fader and a pan, and their sum through the equaliser and the master. */
export class Mix {
  readonly context = new AudioContext();
  readonly #master = new GainNode(this.context, { gain: 0 });
  readonly #sum = new GainNode(this.context);
  readonly equaliser = new Equaliser(this.#sum, this.#master);
  readonly #spectrum = new AnalyserNode(this.context, { fftSize: 8192, smoothingTimeConstant: 0.75 });
  readonly #channels = TRACKS.map(() => ({
    fader: new GainNode(this.context, { gain: 0 }),
    pan: new StereoPannerNode(this.context),
  }));
  /** One for each channel, then the master's left and right. */
  readonly #taps = Array.from(
    { length: TRACKS.length + 2 },
    () => new AnalyserNode(this.context, { fftSize: 1024 }),
  );
  readonly #samples = new Float32Array(1024);
  readonly #bins = new Float32Array(this.#spectrum.frequencyBinCount);

  constructor() {
    const { context } = this;
    const buffers = TRACKS.map(renderTrack);
    const start = context.currentTime + 0.05;
    this.#channels.forEach(({ fader, pan }, i) => {
      const source = new AudioBufferSourceNode(context, { buffer: buffers[i], loop: true });
      source.connect(fader).connect(pan).connect(this.#sum);
      fader.connect(this.#taps[i]);
      source.start(start);
    });
    const sides = this.#master.connect(new ChannelSplitterNode(context, { numberOfOutputs: 2 }));
    for (const side of [0, 1]) sides.connect(this.#taps[TRACKS.length + side], side);
    this.#master.connect(this.#spectrum);
    // After the meters, so that they still show an overload that the ears are spared.
    this.#master
      .connect(new DynamicsCompressorNode(context, { threshold: -3, knee: 0, ratio: 20 }))
      .connect(context.destination);
  }

  /** `pan` runs from -100 to 100. */
  setChannel(index: number, decibels: number, pan: number): void {
    this.#glide(this.#channels[index].fader.gain, gainOf(decibels));
    this.#glide(this.#channels[index].pan.pan, pan / 100);
  }

  setMaster(decibels: number): void {
    this.#glide(this.#master.gain, gainOf(decibels));
  }

  /** The latest peak at a tap, in decibels. */
  peakAt(index: number): number {
    this.#taps[index].getFloatTimeDomainData(this.#samples);
    let peak = 0;
    for (let i = 0; i < this.#samples.length; i++) peak = Math.max(peak, Math.abs(this.#samples[i]));
    return Math.max(SILENT, 20 * Math.log10(peak));
  }

  /** Decibels at each of `FREQUENCIES`. */
  spectrum(): number[] {
    const bins = this.#bins;
    this.#spectrum.getFloatFrequencyData(bins);
    const binOf = (hertz: number): number => (hertz * 2 * bins.length) / this.context.sampleRate;
    return FREQUENCIES.map((hertz, i) => {
      const [from, to] = [binOf(hertz), binOf(FREQUENCIES[i + 1] ?? hertz)];
      const [low, high] = [Math.floor(from), Math.floor(from) + 1].map((bin) =>
        Math.max(FLOOR, bins[bin] ?? FLOOR),
      );
      return Math.max(low + (high - low) * (from % 1), ...bins.subarray(Math.ceil(from), Math.ceil(to)));
    });
  }

  #glide(parameter: AudioParam, value: number): void {
    parameter.setTargetAtTime(value, this.context.currentTime, 0.015);
  }
}
