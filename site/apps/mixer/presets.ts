import { type Preset, type Select, store, toast } from 'enamel-ui';
import { make } from '../mount.js';
import { BANKS, TRACKS } from './song.js';

const SAVED = 'Saved mix';
/** In `localStorage`: the mix that the user has saved, and the desk as it stands. */
const [SAVED_KEY, CURRENT_KEY] = ['enamel-mixing-desk', 'enamel-mixing-desk-current'];

/** The song's own mix, with each bank raised by some decibels, or muted by `null`. */
function mixOf(trims: (number | null)[], curve: number[]): Preset {
  const preset: Preset = {
    master: -4,
    equaliser: curve.map((decibels, i) => [i / (curve.length - 1), decibels]),
  };
  BANKS.forEach(({ tracks }, bank) => {
    for (const track of tracks) {
      const [i, [, , , , decibels, pan]] = [TRACKS.indexOf(track), track];
      Object.assign(preset, {
        [`level-${i}`]: decibels + (trims[bank] ?? 0),
        [`pan-${i}`]: pan,
        [`mute-${i}`]: trims[bank] === null,
        [`solo-${i}`]: false,
      });
    }
  });
  return preset;
}

const PRESETS: Record<string, Preset> = {
  'Full band': mixOf([0, 0, 0, 0], [3, 1, -2, 2, 0]),
  Club: mixOf([3, -4, 1, -5], [7, 3, -5, 0, 4]),
  Ambient: mixOf([null, -9, -2, 5], [-2, 0, 2, -2, -7]),
  'Small radio': mixOf([0, 2, 2, 2], [-12, -8, 6, 2, -12]),
};

const FIRST = 'Full band';
const KEYS = Object.keys(PRESETS[FIRST]);

function savedText(): string | null {
  try {
    return localStorage.getItem(SAVED_KEY);
  } catch {
    // Storage is blocked, which Save will say.
    return null;
  }
}

export function startPresets(select: Select, save: HTMLElement): void {
  const saved = make('ui-option', { disabled: savedText() === null }, SAVED);
  select.append(...Object.keys(PRESETS).map((name) => make('ui-option', {}, name)), saved);
  store.restore({ ...PRESETS[FIRST], preset: FIRST });
  store.persist(CURRENT_KEY, [...KEYS, 'preset']);
  let lastName = store.get('preset')!;
  const currentText = (): string => JSON.stringify(store.snapshot(KEYS));

  // Not `change`, which the preset that is showing does not fire.
  select.addEventListener('ui-pick', () => {
    const [name, before] = [select.value, { ...store.snapshot(KEYS), preset: lastName }];
    const beforeText = currentText();
    try {
      store.restore(PRESETS[name] ?? JSON.parse(savedText()!));
    } catch (error) {
      store.set('preset', lastName);
      toast(`The saved mix was not loaded: ${(error as Error).message}`, { variant: 'danger' });
      return;
    }
    const isPreset = Object.values(PRESETS).some((each) => JSON.stringify(each) === beforeText);
    if (!isPreset && beforeText !== savedText() && beforeText !== currentText())
      toast(`${name} has replaced your changes.`, {
        action: { label: 'Undo', run: () => store.restore(before) },
      });
  });
  // Subscribers hear in the next frame, so during a pick this is still the name from before it.
  store.subscribe('preset', (name) => (lastName = name!));

  /** Writes the one saved mix, and says so if that fails. */
  function writeSaved(text: string): boolean {
    try {
      localStorage.setItem(SAVED_KEY, text);
      return true;
    } catch (error) {
      toast(`The mix was not saved: ${(error as Error).message}`, { variant: 'danger' });
      return false;
    }
  }

  save.addEventListener('click', () => {
    const [earlier, earlierName, text] = [savedText(), lastName, currentText()];
    if (!writeSaved(text)) return;
    saved.disabled = false;
    store.set('preset', SAVED);
    if (earlier === null || earlier === text) {
      toast('The mix is saved in this browser.', { variant: 'success' });
      return;
    }
    const run = (): void => {
      if (writeSaved(earlier) && store.get('preset') === SAVED) store.set('preset', earlierName);
    };
    toast('This mix has replaced the one you saved before.', { action: { label: 'Undo', run } });
  });
}
