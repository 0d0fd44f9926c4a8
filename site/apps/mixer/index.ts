import { type Button, type Curve, frame, type FrameInfo, type Meter, type Plot, store } from 'enamel-ui';
import { Pause, Play, Save } from 'lucide-static';
import { make, mount, stepByF6 } from '../mount.js';
import { FLOOR, FREQUENCIES, Mix, SILENT } from './audio.js';
import { hertzAt, OCTAVES } from './equaliser.js';
import markup from './markup.html?raw';
import { startPresets } from './presets.js';
import { TRACKS } from './song.js';
import { buildBanks, fader, meter } from './strips.js';
import './style.css';
import './theme.js';

/** How fast a meter falls, in decibels a millisecond. */
const FALL = 0.04;

export default function start(host: HTMLElement): void {
  const part = mount(host, markup, { play: Play, save: Save });
  const [play, spectrum, equaliser] = [
    part<Button>('play'),
    part<Plot>('spectrum'),
    part<Curve>('equaliser'),
  ];
  startPresets(part('preset'), part('save'));

  const sides = [meter('Left'), meter('Right')];
  part('master-title').after(fader('Master', 'master'), ...sides);
  part('banks').append(...buildBanks());
  stepByF6(host, [...host.querySelectorAll('ui-panel')]);
  part('bands').append(
    ...OCTAVES.map((hertz) => make('ui-text', {}, hertz < 1000 ? hertz.toFixed() : `${hertz / 1000}k`)),
  );
  const meters: Meter[] = [...part('banks').querySelectorAll('ui-meter'), ...sides];
  spectrum.series = [{ label: 'Level', kind: 'area' }];
  equaliser.formatX = (x) => `${Math.round(hertzAt(x))} Hz`;
  spectrum.data = [FREQUENCIES, FREQUENCIES.map(() => FLOOR)];
  let mix: Mix | undefined;
  let isPlaying = false;

  function applyChannels(): void {
    const anySolo = TRACKS.some((_, i) => store.get(`solo-${i}`));
    store.set('any-solo', anySolo);
    TRACKS.forEach((_, i) => {
      const isHeard = !store.get(`mute-${i}`) && (!anySolo || store.get(`solo-${i}`));
      mix?.setChannel(i, isHeard ? Number(store.get(`level-${i}`)) : SILENT, Number(store.get(`pan-${i}`)));
    });
  }
  const applyMaster = (): void => mix?.setMaster(Number(store.get('master')));
  const applyEqualiser = (): void => mix?.equaliser.set((x) => equaliser.at(x));

  /** A suspended context goes on giving its last samples, so after Pause this lets all fall, and then stops. */
  function showSignal({ delta }: FrameInfo): void {
    const fall = FALL * delta;
    meters.forEach(
      (each, i) => (each.value = Math.max(isPlaying ? mix!.peakAt(i) : SILENT, each.value - fall)),
    );
    const levels = isPlaying
      ? mix!.spectrum()
      : spectrum.data[1].map((level) => Math.max(FLOOR, level - fall));
    spectrum.data = [FREQUENCIES, levels];
    if (!isPlaying && meters.every(({ value }) => value <= SILENT) && Math.max(...levels) <= FLOOR)
      frame.removeSystem(showSignal);
  }

  play.addEventListener('click', () => {
    isPlaying = !isPlaying;
    Object.assign(
      play,
      isPlaying ? { icon: Pause, textContent: 'Pause' } : { icon: Play, textContent: 'Play' },
    );
    // A browser lets sound start only from a click or a key.
    if (!mix) {
      mix = new Mix();
      for (const apply of [applyChannels, applyMaster, applyEqualiser]) apply();
    }
    void mix.context[isPlaying ? 'resume' : 'suspend']();
    frame.addSystem('update', showSignal);
  });
  part('unsolo').addEventListener('click', () => {
    // The button is about to be disabled. Save mix is nearer, but there a second press would replace the saved mix.
    if (part('unsolo').matches(':focus')) part('preset').focus();
    TRACKS.forEach((_, i) => store.set(`solo-${i}`, false));
  });
  for (const kind of ['level', 'pan', 'mute', 'solo'])
    TRACKS.forEach((_, i) => store.subscribe(`${kind}-${i}`, applyChannels));
  store.subscribe('master', applyMaster);
  store.subscribe('equaliser', applyEqualiser);
  applyChannels();
}
