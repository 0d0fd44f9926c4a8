import { expect } from 'chai';
import { FrameLoop } from './loop.js';

/** A loop whose animation frames are given by hand. `between` runs where microtasks would, after each callback. */
function handCranked() {
  const callbacks = [];
  const log = [];
  const loop = new FrameLoop((callback) => callbacks.push(callback));
  for (const stage of ['present', 'draw', 'layout', 'update']) loop.addSystem(stage, () => log.push(stage));
  const frame = (between = () => {}) => {
    for (const callback of callbacks.splice(0)) {
      callback();
      between();
    }
    return log.splice(0).join(' ');
  };
  return { loop, callbacks, log, frame };
}

describe('the frame loop', () => {
  it('runs the stages in order, once for any number of requests, and then sleeps', () => {
    const { loop, callbacks, frame } = handCranked();
    expect(callbacks).to.eql([]);
    loop.requestFrame();
    loop.requestFrame();
    expect([frame(), frame()]).to.eql(['update layout draw present', '']);
    expect(callbacks).to.eql([]);
  });

  it("paints in the same frame what changes after the frame's update stage", () => {
    const { loop, frame } = handCranked();
    loop.requestFrame();
    frame();
    expect(frame(() => loop.requestFrame())).to.equal('layout draw present');
  });

  it('tells every listener of each stage, but not when it paints at once', () => {
    const { loop, log, frame } = handCranked();
    for (const name of ['a', 'b']) loop.beforeEachStage((stage) => stage === 'draw' && log.push(name));
    loop.paintNow();
    expect(log.splice(0)).to.eql(['layout', 'draw', 'present']);
    loop.requestFrame();
    expect(frame()).to.equal('update layout a b draw present');
  });
});
