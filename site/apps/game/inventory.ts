import { i18n, store, type Text } from 'enamel-ui';
import { make } from '../mount.js';
import { fitted, GEAR, SLOTS, STATS, statsWith } from './gear.js';

const signed = new Intl.NumberFormat('en', { signDisplay: 'always' });

/** Fills the inventory's route. A part that is fitted to a full ship takes the place of the oldest. */
export function startInventory(route: HTMLElement): void {
  const text = (id: string): Text => route.querySelector(`#${id}`)!;

  function describe(part: string): void {
    text('part-name').message = `gear.${part}.name`;
    text('part-story').message = `gear.${part}.story`;
    text('part-effect').textContent = STATS.filter((stat) => GEAR[part][stat] !== 0)
      .map((stat) => `${i18n.t(`stat.${stat}`)} ${signed.format(GEAR[part][stat]).replace('-', '−')}`)
      .join(' · ');
  }

  function fit(parts: string[]): void {
    store.restore({
      fitted: parts,
      ...statsWith(parts),
      slots: JSON.stringify({ used: parts.length, all: SLOTS }),
    });
    for (const tile of tiles)
      Object.assign(tile, {
        selected: parts.includes(tile.value),
        ariaPressed: String(parts.includes(tile.value)),
        variant: parts.includes(tile.value) ? 'primary' : null,
      });
  }

  const tiles = Object.entries(GEAR).map(([value, { icon }]) =>
    make(
      'ui-button',
      {
        value,
        onfocus: () => describe(value),
        onclick: () =>
          fit(
            fitted().includes(value)
              ? fitted().filter((part) => part !== value)
              : [...fitted(), value].slice(-SLOTS),
          ),
      },
      make('div', {}, make('ui-icon', { src: icon }), make('ui-text', { message: `gear.${value}.name` })),
    ),
  );
  route.querySelector('#parts')!.append(...tiles);
  tiles[0].autofocus = true;
  describe(tiles[0].value);
  fit(fitted());
}
