import { expect } from 'chai';
import { listeners } from '../../components/index.js';
import { user } from '../../test/support/driver.js';
import { at, mount } from '../../test/support/fixture.js';

describe('listeners', () => {
  it('keep their order through changes during dispatch, and bubble and stop as DOM listeners do', async () => {
    const { parent, button } = await mount('<div id="parent"><ui-button id="button">Go</ui-button></div>');
    const log = [];
    const say = (word) => () => log.push(word);
    const own = listeners(button);
    const first = own.add('click', () => {
      own.remove(third);
      own.replace(second, say('new'));
      own.replace(first, (event) => event.stopPropagation());
    });
    const [second, third, fourth] = ['old', 'third', 'fourth'].map((word) => own.add('click', say(word)));
    own.add('click', say('once'), { once: true });
    listeners(parent).add('click', say('parent'));
    await user.click(at(button));
    await user.click(at(button));
    expect(log.join(' ')).to.equal('new fourth once parent new fourth');
    expect([...listeners(button)].map(({ id }) => id)).to.eql([first, second, fourth]);
    own.removeAll();
    await user.click(at(button));
    expect([log.at(-1), own.size, own.remove(first)]).to.eql(['parent', 0, false]);
    expect(() => own.replace(first, say(''))).to.throw(RangeError, 'no listener with the id');
  });
});
