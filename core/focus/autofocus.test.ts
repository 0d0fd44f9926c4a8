import { expect } from 'chai';
import { withPage } from '../../test/support/driver.js';

const FRAMES = 'for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);';

/** The id of what has focus once the kit has arrived, some frames after the markup. */
function focusedIn(markup, meanwhile = '') {
  return withPage(markup, { kit: false }, (page) =>
    page.evaluate(
      `${FRAMES} ${meanwhile}; await import('/dist/enamel.js'); ${FRAMES} return document.activeElement.id`,
    ),
  );
}

describe('`autofocus` on a tag that is defined late', () => {
  it('gives focus to the first that can take it', async () => {
    const markup = `<ui-button disabled autofocus>No</ui-button><ui-knob hidden autofocus></ui-knob>
      <ui-text-input id="first" label="Name" autofocus></ui-text-input><ui-button autofocus>Later</ui-button>`;
    expect(await focusedIn(markup)).to.equal('first');
  });

  it('leaves a user who has gone elsewhere meanwhile', async () => {
    const markup = '<input id="field"><h2 id="part">Part</h2><ui-slider id="slider" autofocus></ui-slider>';
    expect(await focusedIn(markup)).to.equal('slider');
    expect(await focusedIn(markup, 'field.focus()')).to.equal('field');
    expect(await focusedIn(markup, `location.hash = 'part'`)).to.equal('');
  });
});
