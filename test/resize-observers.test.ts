import { expect } from 'chai';
import { defineHint } from '../core/controls/hint.js';
import { user } from './support/driver.js';
import { mount } from './support/fixture.js';
import { RED } from './support/picture.js';
import { untilAtRest } from './support/rest.js';

defineHint();

// The browser reports a loop as an uncaught error, which fails the test.
describe("an app's resize observer", () => {
  /** What it observes is deeper than the widgets, which leaves the browser no round in which to report on them. */
  async function whileResizing(markup, act) {
    const elements = await mount(
      `<div id="host" style="position:relative">${markup}</div>${'<div>'.repeat(12)}<p id="deep">.</p>`,
    );
    const observer = new ResizeObserver(() => (observer.disconnect(), act(elements)));
    observer.observe(elements.deep);
    await untilAtRest();
    return (await user.screenshot()).find(RED);
  }

  it('can change a box', async () => {
    const red = await whileResizing(
      '<div style="height:80px"></div><ui-box id="box" size="50rh 10rh"></ui-box>',
      ({ box }) => (box.color = 'red'),
    );
    expect(red).to.include({ width: 40, height: 8 });
  });

  const adding = (markup) =>
    whileResizing('<div style="height:200px"></div>', ({ host }) =>
      host.insertAdjacentHTML('beforeend', markup),
    );

  it('can add a box', async () => {
    expect(await adding('<ui-box size="50rh 10rh" color="red"></ui-box>')).to.include({
      width: 100,
      height: 20,
    });
  });

  it('can add a dock', async () => {
    const red = await adding(`<ui-dock style="position:absolute;inset:0"><ui-pane-group>
      <ui-pane label="A"><div style="width:50px;height:50px;background:red"></div></ui-pane></ui-pane-group></ui-dock>`);
    expect(red).to.include({ width: 50, height: 50 });
  });

  it('can show a hint', async () => {
    const red = await whileResizing('', ({ host, deep }) => {
      const hint = host.appendChild(document.createElement('ui-hint'));
      hint.style.cssText = '--ui-text:red;--ui-font-size:40px';
      hint.show('Hint', deep);
    });
    expect(red.count).to.be.above(200);
  });
});
