import { expect } from 'chai';
import { user } from '../../../test/support/driver.js';
import { mount, pictureOf } from '../../../test/support/fixture.js';
import { eventually, untilAtRest } from '../../../test/support/rest.js';
import { immediate } from '../../entries/immediate.js';

const named = (name, count, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`${name}${i}`, make(i)]));

describe('ui.inspect of 60 objects with 30 fields', () => {
  let running;
  afterEach(() => running.dispose());
  async function show(describe) {
    const objects = named('object', 60, (i) => named('field', 30, (j) => i * 100 + j));
    objects.object50.nested = { deeper: { needle: 7 } };
    const { host, next } = await mount(
      '<ui-inspector id="host" open style="width:300px;height:400px"></ui-inspector><input id="next">',
    );
    running = immediate(host, (ui) => (describe ? describe(ui, objects) : ui.inspect(objects)));
    await untilAtRest();
    const rows = () => [...host.querySelectorAll('ui-number-input')];
    return { host, next, objects, rows, scroller: host.shadowRoot.querySelector('ui-scroll') };
  }

  it('builds the rest of its rows as they come near, in the room that it has left for them', async () => {
    const { rows, scroller, host } = await show();
    expect(rows().length).to.be.at.most(300);
    const { scrollHeight } = scroller;
    scroller.scrollTop = scrollHeight;
    await eventually(() => expect(rows().at(-1).value).to.equal(5929));
    const picture = await pictureOf(rows().at(-1));
    expect(picture.where(([red]) => red < 128).count).to.be.above(20);
    expect([scroller.scrollHeight, scroller.scrollTop]).to.eql([
      scrollHeight,
      scrollHeight - scroller.clientHeight,
    ]);
    expect(host.querySelectorAll('ui-number-input').length).to.be.below(400);
  });

  it('ends up at its last row when it is scrolled to an end that turns out further away', async () => {
    const { host, scroller } = await show((ui, objects) =>
      ui.inspect(objects, { field27: { control: 'knob' }, 'object59.field28': { control: 'knob' } }),
    );
    host.before(Object.assign(document.createElement('style'), { textContent: 'ui-knob { height: 90px }' }));
    await untilAtRest();
    const { scrollHeight } = scroller;
    scroller.scrollTop = scrollHeight;
    await eventually(() => expect(scroller.scrollHeight).to.be.above(scrollHeight + 100));
    await untilAtRest();
    expect(scroller.scrollHeight - scroller.clientHeight - scroller.scrollTop).to.be.below(1);
  });

  it('names the rows that are not built for screen readers', async () => {
    const { host } = await show();
    expect(host.children[40].querySelector('ui-unbuilt-rows').ariaLabel).to.match(
      /^field0, field1, .*field15$/,
    );
  });

  it('lets Tab reach a row that is not built, from either side', async () => {
    const { host, next, objects } = await show();
    next.focus();
    await user.press('Shift+Tab', 'ArrowUp');
    expect(objects.object59.field29).to.equal(5930);
    host.children[30].focus({ preventScroll: true });
    await user.press('Tab', 'ArrowUp');
    expect(objects.object30.field0).to.equal(3001);
  });

  it('lets the filter find any row, and builds only those that match', async () => {
    const { host, rows } = await show();
    const shown = () => rows().flatMap((row) => (row.checkVisibility() ? row.value : []));
    host.filter = 'object44 field17';
    await eventually(() => expect(shown()).to.eql([4417]));
    host.filter = 'needle';
    await eventually(() => expect(shown()).to.eql([7]));
    expect(rows().length).to.be.at.most(302);
    host.filter = '';
    await untilAtRest();
    expect(host.children[44].offsetHeight).to.equal(host.children[0].offsetHeight);
  });

  it('keeps a row with its object when one of the same name is built above it', async () => {
    const { rows, scroller } = await show((ui, objects) =>
      Object.values(objects).forEach((each) => ui.inspect(each)),
    );
    scroller.scrollTop = scroller.scrollHeight;
    await eventually(() => expect(rows().at(-1).value).to.equal(5929));
    const [last, before] = [rows().at(-1), rows().length];
    scroller.scrollTop /= 2;
    await eventually(() => expect(rows().length).to.be.above(before));
    expect([last.value, last === rows().at(-1)]).to.eql([5929, true]);
  });
});
