import { expect } from 'chai';
import { UndoStack } from './undo-stack.js';

function stack(limit = 10) {
  const [steps, log] = [new UndoStack(limit), []];
  const push = (label, more = {}) =>
    steps.push({ label, undo: () => log.push(`-${label}`), redo: () => log.push(`+${label}`), ...more });
  const group = (label, act) => steps.group(label, act, (step) => steps.push(step));
  const all = (direction) => {
    while (steps.travel(direction));
    return log.splice(0).join(' ');
  };
  return { steps, push, group, all };
}

describe('an undo stack', () => {
  it('keeps to its limit, and forgets what was undone at a new step', () => {
    const { steps, push, all } = stack(2);
    [...'abc'].forEach((label) => push(label));
    expect([all('undo'), all('redo')]).to.eql(['-c -b', '+b +c']);
    steps.travel('undo');
    push('d');
    expect(steps.next('redo')).to.equal(undefined);
  });

  it('makes one step of a group and those inside it, and none of an empty one', () => {
    const { steps, push, group, all } = stack();
    const result = group('outer', () => (push('a'), group('inner', () => (push('b'), push('c'))), 7));
    group('empty', () => {});
    expect([result, steps.travel('undo').label, all('undo'), all('redo')]).to.eql([
      7,
      'outer',
      '-c -b -a',
      '+a +b +c',
    ]);
  });

  it('keeps the steps of a group that throws', () => {
    const { push, group, all } = stack();
    expect(() => group('half', () => (push('a'), null.missing))).to.throw(TypeError);
    expect(all('undo')).to.equal('-a');
  });

  it('ignores what is recorded during an undo, and keeps a step that throws', () => {
    const { steps, push, all } = stack();
    push('a', { undo: () => null.missing });
    push('b', { undo: () => push('echo') });
    expect(() => all('undo')).to.throw(TypeError);
    expect([steps.next('undo').label, steps.next('redo').label]).to.eql(['a', 'b']);
  });

  it('passes over a step whose subject is gone', () => {
    const { push, all } = stack();
    push('a');
    push('b', { isLive: () => false });
    expect(all('undo')).to.equal('-a');
  });

  it('says why it cannot undo inside a group', () => {
    const { steps, group } = stack();
    expect(() => group('g', () => steps.travel('undo'))).to.throw('inside a group');
  });
});
