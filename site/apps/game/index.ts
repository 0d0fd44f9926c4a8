import { i18n, store } from 'enamel-ui';
import { mount } from '../mount.js';
import markup from './markup.html?raw';
import words from './words.yml?url&no-inline';

export default async function start(host: HTMLElement): Promise<void> {
  await i18n.load(words, { format: 'yaml' });
  let flights = 0;
  const countFlights = (): void => store.set('game-flights', JSON.stringify({ count: flights }));
  countFlights();
  store.set('game-speed', 58);

  const game = mount(host, markup)('game');
  // The manual around the game stays English, so this sets `lang` on the game and not `i18n.locale`.
  store.subscribe('game-language', (lang) =>
    Object.assign(game, { lang, dir: lang === 'ar' ? 'rtl' : 'ltr' }),
  );
  store.subscribe('game-shields', (shields) => store.set('game-speed', 100 - 0.7 * Number(shields)));
  game.addEventListener('click', ({ target }) => {
    if (!(target as Element).closest('#launch')) return;
    flights++;
    countFlights();
  });
}
