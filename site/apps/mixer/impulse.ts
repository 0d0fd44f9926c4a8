/** At 48 kHz, this many samples tell apart frequencies that differ by 1.5 Hz. */
const SIZE = 32_768;
const COSINES = Float64Array.from({ length: SIZE / 2 }, (_, i) => Math.cos((2 * Math.PI * i) / SIZE));
const SINES = Float64Array.from({ length: SIZE / 2 }, (_, i) => Math.sin((2 * Math.PI * i) / SIZE));

/** The fast Fourier transform, in place. With its arguments swapped it is the inverse, times `SIZE`. */
function transform(real: Float64Array, imaginary: Float64Array): void {
  for (let i = 1, mirrored = 0; i < SIZE; i++) {
    let bit = SIZE / 2;
    for (; mirrored & bit; bit >>= 1) mirrored ^= bit;
    mirrored |= bit;
    if (i >= mirrored) continue;
    [real[i], real[mirrored]] = [real[mirrored], real[i]];
    [imaginary[i], imaginary[mirrored]] = [imaginary[mirrored], imaginary[i]];
  }
  for (let half = 1, stride = SIZE / 2; half < SIZE; half *= 2, stride >>= 1)
    for (let start = 0; start < SIZE; start += 2 * half)
      for (let a = start, b = start + half, turn = 0; a < start + half; a++, b++, turn += stride) {
        const x = real[b] * COSINES[turn] + imaginary[b] * SINES[turn];
        const y = imaginary[b] * COSINES[turn] - real[b] * SINES[turn];
        real[b] = real[a] - x;
        imaginary[b] = imaginary[a] - y;
        real[a] += x;
        imaginary[a] += y;
      }
}

/** The impulse response of a filter with these decibels at each frequency. It has minimum phase, so it adds no delay. */
export function impulseOf(
  decibelsAt: (hertz: number) => number,
  sampleRate: number,
): Float32Array<ArrayBuffer> {
  const real = new Float64Array(SIZE);
  const imaginary = new Float64Array(SIZE);
  for (let i = 0; i <= SIZE / 2; i++)
    real[i] = real[(SIZE - i) % SIZE] = (decibelsAt((i * sampleRate) / SIZE) / 20) * Math.LN10;

  // The inverse of the log spectrum is the cepstrum. Folding its second half onto the first keeps the gains, and gives the phase.
  transform(imaginary, real);
  for (let i = 0; i < SIZE; i++) real[i] *= (i % (SIZE / 2) === 0 ? 1 : i < SIZE / 2 ? 2 : 0) / SIZE;
  transform(real, imaginary.fill(0));

  for (let i = 0; i < SIZE; i++) {
    const gain = Math.exp(real[i]) / SIZE;
    real[i] = gain * Math.cos(imaginary[i]);
    imaginary[i] = gain * Math.sin(imaginary[i]);
  }
  transform(imaginary, real);
  return Float32Array.from(real);
}
