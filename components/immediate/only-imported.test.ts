// This file must not import the test fixture, which brings the whole kit.
import { expect } from 'chai';
import { user } from '../../test/support/driver.js';
import { catchErrors, untilAtRest } from '../../test/support/rest.js';
import '../widgets/slider/immediate.js';
import { immediate } from '../entries/immediate-core.js';

describe('immediate mode with only the methods that are imported', () => {
  const host = document.body.appendChild(document.createElement('div'));
  host.style.width = '200px';

  it('binds a slider, and defines no other tag', async () => {
    const params = { gain: 10 };
    const running = immediate(host, (ui) => ui.row(() => ui.slider(params, 'gain')));
    await untilAtRest();
    host.querySelector('ui-slider').focus();
    await user.press('End');
    await untilAtRest();
    running.dispose();
    expect(params.gain).to.equal(100);
    expect(['ui-checkbox', 'ui-inspector', 'ui-knob'].filter((tag) => customElements.get(tag))).to.eql([]);
  });

  it('names the import of a method that is missing', async () => {
    const errors = await catchErrors(() => immediate(host, (ui) => ui.radio({ a: 1 }, 'a', [1])).dispose());
    expect(errors.join()).to.contain(
      "ui.radio() is not loaded. Add: import 'enamel-ui/immediate/radio-group'",
    );
  });

  it('names the import of the inspector that stands in for a host', () => {
    expect(() => immediate(() => {})).to.throw("import 'enamel-ui/inspector'");
  });

  it('takes a method that is imported later', async () => {
    await import('../widgets/checkbox/immediate.js');
    const running = immediate(host, (ui) => ui.checkbox({ on: true }, 'on'));
    expect(host.querySelector('ui-checkbox').checked).to.equal(true);
    running.dispose();
  });
});
