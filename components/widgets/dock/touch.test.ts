import { expect } from 'chai';
import { deepAll, outline } from '../../../test/support/dock.js';
import { user } from '../../../test/support/driver.js';
import { at, mount, recordEvents } from '../../../test/support/fixture.js';
import { eventually, untilAtRest } from '../../../test/support/rest.js';

const REST = { pause: 450 };
const panes = (names) =>
  names.map((name) => `<ui-pane id="${name}" label="Pane ${name}"></ui-pane>`).join('');
const MANY = `<ui-pane-group>${panes([...'abcdefghij'])}</ui-pane-group>`;
const tabOf = (pane) => deepAll('ui-tab').find((tab) => tab.pane === pane);

/** It stops before it lifts, so that no fling runs on into the next swipe. */
function swipe(from, dx, dy, ...first) {
  const along = (share) => ({ x: from.x + dx * share, y: from.y + dy * share });
  return user.call('touch', [
    [from, ...first, ...[0.15, 0.3, 0.6, 0.99].map(along), { pause: 120 }, along(1)],
  ]);
}

/** A layout in the middle of a page that scrolls. */
async function show(tag, content) {
  const found =
    await mount(`<div id="page" style="width:500px;height:500px;overflow:auto"><div style="padding-block:200px 900px">
    <${tag} id="layout" orientation="vertical" style="height:280px">${content}</${tag}></div></div>`);
  return { ...found, changes: recordEvents(found.layout, ['ui-layout', 'ui-pane-select']) };
}

describe('a swipe', () => {
  for (const tag of ['ui-dock', 'ui-split']) {
    it(`scrolls the tabs, and past a tab or a handle, in a ${tag}`, async () => {
      const parts = `${MANY}<ui-pane-group>${panes(['z'])}</ui-pane-group>`;
      const { page, d, changes } = await show(
        tag,
        tag === 'ui-dock' ? `<ui-split orientation="vertical">${parts}</ui-split>` : parts,
      );
      await swipe(at(tabOf(d)), -100, 0);
      await eventually(() => expect(tabOf(d).parentNode.scrollLeft).to.be.above(50));
      for (const start of [tabOf(d), deepAll('ui-split-handle')[0]]) {
        const before = page.scrollTop;
        await untilAtRest();
        await swipe(at(start), 0, -80);
        await eventually(() => expect(page.scrollTop).to.be.above(before + 40));
      }
      expect(changes).to.eql([]);
    });
  }

  it('drags a handle, a tab or a floating group once the finger has rested, and a tap selects a tab', async () => {
    const { page, layout, a, b, z } = await show(
      'ui-dock',
      `<ui-split orientation="vertical"><ui-pane-group>${panes(['a', 'b'])}</ui-pane-group>${panes(['z'])}</ui-split>`,
    );
    await user.swipe(at(tabOf(b)));
    await eventually(() => expect(b.active).to.equal(true));
    const height = z.offsetHeight;
    await swipe(at(deepAll('ui-split-handle')[0]), 0, -40, REST);
    expect(z.offsetHeight).to.be.closeTo(height + 40, 2);
    const [from, to] = [at(tabOf(a)), at(tabOf(z), 1, 0.5, 60)];
    await swipe(from, to.x - from.x, to.y - from.y, REST);
    expect(outline(layout.toJSON())).to.equal('v(b z,a)');
    layout.floatPane(a, { x: 100, y: 100, width: 300, height: 120 });
    await untilAtRest();
    await swipe(at(tabOf(a), 1, 0.5, 80), 0, -50, REST);
    expect([layout.toJSON().floating[0].y, page.scrollTop]).to.eql([50, 0]);
  });
});
