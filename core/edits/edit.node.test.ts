import { expect } from 'chai';
import { fc, forAll } from '../../test/support/property.js';
import { Edit } from './edit.js';
import { OUTCOMES } from './interruptions.js';

/** An edit of a number, with a log of its events. */
function control(value = 1, mixed = false) {
  const log = [];
  const host = {
    state: { value, mixed: [mixed] },
    take: (value) => (host.state = { value, mixed: [false] }),
    isSame: Object.is,
    fire: (type) => log.push(`${type} ${host.state.mixed[0] ? 'mixed' : host.state.value}`),
    gestureChanged: (isOpen) => (host.isOpen = isOpen),
    mistakeChanged: (mistake) => (host.mistake = mistake),
    get mixed() {
      return host.state.mixed[0];
    },
    isOpen: false,
    mistake: '',
  };
  const edit = new Edit(host);
  const type = (text) =>
    edit.begin({ read: () => (Number.isNaN(+text) ? `Not a number: ${text}` : () => edit.input(+text)) });
  const drag = (to) => {
    edit.begin({ isDrag: true });
    edit.input(to);
  };
  return { edit, host, log, type, drag };
}

describe('an edit', () => {
  it('previews each new value, and commits once', () => {
    const { edit, log } = control();
    [2, 2, 3].forEach((value) => edit.input(value));
    edit.commit();
    edit.commit();
    expect(log).to.eql(['input 2', 'input 3', 'change 3']);
  });

  it('ends with ui-revert if it leads back to its start, and with nothing if it never left', () => {
    const { edit, log } = control();
    edit.change(1);
    edit.input(2);
    edit.change(1);
    expect(log).to.eql(['input 2', 'input 1', 'ui-revert 1']);
  });

  it('ends mixed even with the same value, and is mixed again before it tells of a revert', () => {
    const { edit, log } = control(1, true);
    edit.input(1);
    edit.revert();
    edit.change(1);
    expect(log).to.eql(['input 1', 'input mixed', 'ui-revert mixed', 'input 1', 'change 1']);
  });

  it('still commits when a listener has set the value back', () => {
    const { edit, host, log } = control();
    edit.input(2);
    host.take(1);
    edit.commit();
    expect(log).to.eql(['input 2', 'change 1']);
  });

  it('gives the app no value when undo makes it mixed again', () => {
    const { edit, log } = control(4);
    edit.restore({ value: 1, mixed: [true] });
    edit.restore({ value: 4, mixed: [false] });
    expect(log).to.eql(['ui-revert mixed', 'input 4', 'change 4']);
  });

  const COMMITTED = ['input 5', 'change 5'];
  const REVERTED = ['input 5', 'input 1', 'ui-revert 1'];
  for (const [cause, dragged, typed, keepsBadText] of [
    ['escape', REVERTED, [], false],
    ['enter', ['input 5'], COMMITTED, true],
    ['leave', ['input 5'], COMMITTED, true],
    ['shortcut', ['input 5'], COMMITTED, true],
    ['hide', COMMITTED, COMMITTED, false],
    ['remove', REVERTED, COMMITTED, false],
    ['disable', REVERTED, COMMITTED, false],
    ['reset', REVERTED, [], false],
  ]) {
    it(`meets "${cause}" in a drag, in typed text and in bad text`, () => {
      const [a, b, c] = [control(), control(), control()];
      a.drag(5);
      b.type('5');
      c.type('x');
      for (const { edit } of [a, b, c]) edit.interrupt(cause);
      expect([a.log, b.log, c.log]).to.eql([dragged, typed, []]);
      expect([c.host.isOpen, c.host.mistake]).to.eql(keepsBadText ? [true, 'Not a number: x'] : [false, '']);
    });
  }

  it('closes every run of previews exactly once, whatever happens', () => {
    const action = fc.oneof(
      fc.tuple(fc.constant('drag'), fc.nat(3)),
      fc.tuple(fc.constant('type'), fc.constantFrom('0', '1', '2', 'x')),
      fc.tuple(fc.constant('interrupt'), fc.constantFrom(...Object.keys(OUTCOMES))),
    );
    forAll(fc.tuple(fc.boolean(), fc.array(action, { maxLength: 20 })), ([mixed, actions]) => {
      const made = control(1, mixed);
      for (const [name, argument] of actions) (name === 'interrupt' ? made.edit : made)[name](argument);
      made.edit.interrupt('escape');
      expect(made.log.map((line) => line[0]).join('')).to.match(/^(i+[cu])*$/);
      const stored = made.log.findLast((line) => line.startsWith('change'))?.split(' ')[1];
      expect(made.host.state).to.eql({ value: Number(stored ?? 1), mixed: [mixed && !stored] });
      expect([made.host.isOpen, made.host.mistake]).to.eql([false, '']);
    });
  });
});
