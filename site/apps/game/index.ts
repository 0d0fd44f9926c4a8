import { frame, type FrameInfo, i18n, type Route, type RouteEvent, type Router, store } from 'enamel-ui';
import 'enamel-ui/themes/neon';
import { mount } from '../mount.js';
import { startCockpit } from './cockpit.js';
import { Flight } from './flight.js';
import './hints.js';
import { startInventory } from './inventory.js';
import markup from './markup.html?raw';
import { follow, loadSettings } from './settings.js';
import { play } from './sound.js';
import './style.css';
import words from './words.yml?url&no-inline';
import type { World } from './world.js';
import './world.js';

/** In milliseconds. A player who is wrecked is still tapping and pressing, which would leave the score unseen. */
const AFTER_WRECK = 600;

function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

export default async function start(host: HTMLElement): Promise<void> {
  await i18n.load(words, { format: 'yaml' });
  loadSettings();
  const part = mount(host, markup);
  const [world, router] = [part<World>('world'), part<Router>('screens')];

  function drift({ delta }: FrameInfo): void {
    world.drift += delta / 1500;
    world.requestDraw();
  }
  function showBackdrop(): void {
    if (store.get('motion') && !world.flight) frame.addSystem('update', drift);
    else frame.removeSystem(drift);
    world.requestDraw();
  }

  function enter({ target, signal }: RouteEvent): void {
    const route = target as Route;
    world.isDimmed = !['title', 'flight'].includes(route.name);
    if (route.name === 'title') world.flight = undefined;
    if (route.name === 'inventory') startInventory(route);
    if (route.name === 'over')
      route.addEventListener('click', swallow, { capture: true, signal: AbortSignal.timeout(AFTER_WRECK) });
    if (route.name === 'flight') {
      if (!world.flight?.hull) world.flight = new Flight();
      startCockpit(world.flight, world, router, signal);
    }
    showBackdrop();
  }

  router.addEventListener('ui-route-enter', enter);
  router.addEventListener('click', ({ target }) => {
    const button = (target as Element).closest('ui-button');
    if (button) play('choose');
    // A click on the sky brings the keys back from the site's header.
    else if (!router.matches(':focus-within'))
      router.querySelector<HTMLElement>('ui-select, ui-button')?.focus();
    if (button?.id === 'quit') while (router.route !== 'title') router.close();
  });
  router.addEventListener('focusin', () => play('move'));
  addEventListener('gamepadconnected', () => store.set('has-pad', true));
  addEventListener('gamepaddisconnected', () => store.set('has-pad', false));

  follow('hud-size', (size) => world.style.setProperty('--hud-size', String(Number(size) / 100)));
  for (const key of ['motion', 'brightness']) store.subscribe(key, showBackdrop);
  // The site around the game stays English.
  for (const element of document.querySelectorAll<HTMLElement>('body > :not(main), #about'))
    element.lang = 'en';
  showBackdrop();
  requestAnimationFrame(() => router.querySelector('ui-button')?.focus({ focusVisible: true }));
}
