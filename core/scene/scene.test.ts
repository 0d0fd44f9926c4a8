import { expect } from 'chai';
import { mount } from '../../test/support/fixture.js';
import { untilAtRest } from '../../test/support/rest.js';
import { fc, forAll } from '../../test/support/property.js';
import { Widget } from '../index.js';

describe('the scene', () => {
  it('gives ids that follow the nesting, through plain wrappers', async () => {
    const { stage, panel, slider } = await mount(
      '<ui-stage id="stage"><div><ui-panel id="panel"><p><ui-slider id="slider"></ui-slider></p></ui-panel></div></ui-stage>',
    );
    expect(slider.widgetId.parent.equals(panel.widgetId)).to.equal(true);
    expect(panel.widgetId.parent.equals(stage.widgetId)).to.equal(true);
    expect([...stage.widgetId]).to.have.length(1);
  });

  it('keeps ids when siblings come, go and are reordered', async () => {
    const { panel, a, b } = await mount(
      '<ui-panel id="panel"><ui-slider id="a"></ui-slider><ui-slider id="b"></ui-slider></ui-panel>',
    );
    const before = String(b.widgetId);
    panel.prepend(document.createElement('ui-button'));
    a.remove();
    panel.prepend(b);
    await untilAtRest();
    expect(String(b.widgetId)).to.equal(before);
    expect(String(a.widgetId)).to.equal('#');
  });

  it('takes the parent from the slot that shows a widget', async () => {
    const { host, slider } = await mount('<div id="host"><ui-slider id="slider"></ui-slider></div>');
    host.attachShadow({ mode: 'open' }).innerHTML = '<ui-panel><slot></slot></ui-panel>';
    await untilAtRest();
    expect(slider.widgetId.parent.equals(host.shadowRoot.firstChild.widgetId)).to.equal(true);
  });

  it('adopts the children of a widget that is defined late', async () => {
    const { box, slider } = await mount(
      '<late-box id="box" disabled><ui-slider id="slider"></ui-slider></late-box>',
    );
    customElements.define('late-box', class extends Widget {});
    await untilAtRest();
    expect(slider.ariaDisabled).to.equal('true');
    expect(slider.widgetId.parent.equals(box.widgetId)).to.equal(true);
  });

  it('keeps ids unique and disabled state right through any moves', async () => {
    const { root } = await mount('<div id="root"></div>');
    const index = fc.nat(7);
    forAll(
      fc.array(fc.tuple(index, index, fc.boolean()), { maxLength: 20 }),
      (moves) => {
        const panels = Array.from({ length: 8 }, () => document.createElement('ui-panel'));
        const buttons = panels.map((panel) => panel.appendChild(document.createElement('ui-button')));
        root.replaceChildren(...panels);
        for (const [child, parent, disabled] of moves) {
          (panels[child].contains(panels[parent]) ? root : panels[parent]).append(panels[child]);
          panels[parent].disabled = disabled;
        }
        expect(buttons.map((button) => button.ariaDisabled === 'true')).to.eql(
          buttons.map((button) => !!button.closest('[disabled]')),
        );
        expect(new Set([...panels, ...buttons].map((widget) => String(widget.widgetId))).size).to.equal(16);
        for (const a of panels)
          for (const b of panels) expect(a.widgetId.isAncestorOf(b.widgetId)).to.equal(a.contains(b));
      },
      40,
    );
  });
});
