import { store } from 'enamel-ui';

/** Hertz at its start and its end, and seconds. */
const SOUNDS = {
  move: [660, 720, 0.05],
  choose: [520, 1040, 0.12],
  crystal: [990, 1980, 0.16],
  rock: [160, 40, 0.35],
};

const MENU_SOUNDS = ['move', 'choose'];

let context: AudioContext | undefined;

export function play(name: keyof typeof SOUNDS): void {
  if (MENU_SOUNDS.includes(name) && !store.get('menu-sounds')) return;
  // Before a click or a key, a browser would only warn.
  if (!navigator.userActivation.hasBeenActive) return;
  context ??= new AudioContext();
  const [from, to, seconds] = SOUNDS[name];
  const end = context.currentTime + seconds;
  const tone = new OscillatorNode(context, { type: 'triangle', frequency: from });
  const level = new GainNode(context, { gain: Number(store.get('volume')) / 400 });
  tone.frequency.exponentialRampToValueAtTime(to, end);
  level.gain.linearRampToValueAtTime(0, end);
  tone.connect(level).connect(context.destination);
  tone.start();
  tone.stop(end);
}
