import { withScene } from './page.mjs';

/** The share of the picture that must change. */
const PANEL = 0.003;

/** Prints what a large generated panel takes to mount, through `table`. */
export function inspectorWork(browser, table) {
  const measure = (side) => () =>
    withScene(browser, 'inspector', async ({ call, clock, expectRepaint }) => {
      await call('load', side);
      const { main } = await expectRepaint(() => clock(() => call('mount')), `inspector-${side}`, PANEL);
      return { ms: main };
    });
  return table('Mounting a panel of 200 objects with 30 fields each, on the main thread', {
    enamel: measure('enamel'),
    'lil-gui': measure('lil-gui'),
  });
}
