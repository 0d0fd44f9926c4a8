import { expect } from 'chai';
import { rolldown } from 'rolldown';
import { i18n } from '../components/entries/i18n.js';
import { listeners } from '../components/entries/listeners.js';
import { store } from '../components/entries/store.js';

describe('the entries that need no widget', () => {
  it('work with no page', async () => {
    store.set('count', 1);
    store.update('count', (count) => count + 1);
    await i18n.load('data:,{"count":"%25{count} Stück"}', { format: 'json', locale: 'de' });
    i18n.locale = 'de';
    const [target, heard] = [new EventTarget(), []];
    listeners(target).add('ping', () => heard.push(i18n.t('count', { count: store.get('count') + 0.5 })));
    target.dispatchEvent(new Event('ping'));
    expect(heard).to.eql(['2,5 Stück']);
  });

  for (const entry of ['store', 'i18n', 'listeners', 'frame']) {
    it(`leave the engine out of ${entry}`, async () => {
      const build = await rolldown({ input: `components/entries/${entry}.ts`, logLevel: 'silent' });
      const { output } = await build.generate({});
      await build.close();
      const modules = output.flatMap(({ moduleIds }) => moduleIds ?? []).join('\n');
      expect(modules)
        .to.contain(`${entry}.ts`)
        .and.not.match(/core.(draw|gl|scene|surfaces|text)\b/);
    });
  }
});
