import { i18n, store } from 'enamel-ui';
import { prefersStill } from '../mount.js';
import { DAMAGE } from './flight.js';
import { fitted, GEAR, SLOTS } from './gear.js';

/** Puts the settings, the fitted parts and the best score in the store, as the player last left them. */
export function loadSettings(): void {
  const defaults = {
    language: 'en',
    difficulty: 'normal',
    volume: 60,
    'menu-sounds': true,
    brightness: 100,
    'hud-size': 100,
    motion: !prefersStill(),
    fitted: ['deflector', 'magnet'],
    best: 0,
  };
  store.restore(defaults);
  store.persist('enamel-star-drift', Object.keys(defaults));
  // Another version of the game may have saved names that this one lacks.
  const choices = { language: ['en', 'de'], difficulty: Object.keys(DAMAGE) };
  for (const key of ['language', 'difficulty'] as const)
    if (!choices[key].includes(store.get(key) as string)) store.set(key, defaults[key]);
  store.set(
    'fitted',
    fitted()
      .filter((part) => Object.hasOwn(GEAR, part))
      .slice(-SLOTS),
  );

  follow('language', (language) => (i18n.locale = String(language)));
}

/** Calls back with a key's value now, and whenever it changes. */
export function follow(key: string, use: (value: unknown) => void): void {
  store.subscribe(key, use);
  use(store.get(key));
}
