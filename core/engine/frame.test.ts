import { expect } from 'chai';
import { frame } from '../../components/index.js';
import { mount } from '../../test/support/fixture.js';
import { catchErrors, eventually, nextFrame, untilAtRest } from '../../test/support/rest.js';
import '../../test/support/sketch.js';

describe('frame stages', () => {
  it('run in order, start-up once, and sleep when the last system goes', async () => {
    const log = [];
    frame.addStageAfter('update', 'physics');
    frame.addStageBefore('update', 'input');
    const stops = ['present', 'physics', 'update', 'input', 'startup'].map((stage) =>
      frame.addSystem(stage, () => log.push(stage)),
    );
    await eventually(() => expect(log.length).to.be.above(9));
    for (const stop of stops) stop();
    await untilAtRest();
    expect(log.slice(0, 9).join(' ')).to.equal(
      'startup input update physics present input update physics present',
    );
    expect(() => frame.addSystem('late', () => {})).to.throw(
      '"late" is not a stage. There are: input, update, physics, layout',
    );
    expect(() => frame.addStageAfter('draw', 'physics')).to.throw('already a stage');
  });

  it('go on past a system that throws, take changes while running, and stop', async () => {
    const log = [];
    const broken = () => {
      throw new Error('Broken');
    };
    const [doomed, late] = [
      () => log.push('doomed'),
      ({ delta }) => (log.push(delta > 0), log.length > 2 && frame.stop()),
    ];
    const first = () => (
      frame.removeSystem(first),
      frame.removeSystem(doomed),
      frame.addSystem('update', late)
    );
    const errors = await catchErrors(async () => {
      for (const system of [broken, first, doomed]) frame.addSystem('update', system);
      await untilAtRest();
    });
    expect([log, errors, frame.running]).to.eql([[true, true, true], ['Broken'], false]);
    [broken, late].forEach(frame.removeSystem);
    frame.start();
  });

  it("paint a system's changes in the same frame", async () => {
    const { widget } = await mount('<test-sketch id="widget" style="height:20px"></test-sketch>');
    const { draws } = widget;
    frame.addSystem('startup', () => (widget.variant = 'danger'));
    await nextFrame();
    expect(widget.draws).to.equal(draws + 1);
  });
});
