import { expect } from 'chai';
import { user } from '../../test/support/driver.js';
import { mount } from '../../test/support/fixture.js';
import { Widget } from '../index.js';

describe('lazy listeners', () => {
  customElements.define(
    'test-listener',
    class extends Widget {
      log = [];
      listen() {
        super.listen();
        this.log.push('listen');
        for (const type of ['click', 'wheel']) this.addEventListener(type, () => this.log.push(type));
      }
    },
  );

  it('start at the first input, once, and only on its path', async () => {
    const { first, second } = await mount(
      '<test-listener id="first" tabindex="0">a</test-listener><test-listener id="second">b</test-listener>',
    );
    expect(first.log).to.eql([]);
    first.focus();
    await user.press('a');
    expect([first.log, second.log]).to.eql([['listen'], []]);
  });

  const uses = {
    click: (widget) => widget.click(),
    wheel: (widget) => widget.dispatchEvent(new Event('wheel')),
  };
  for (const [type, use] of Object.entries(uses)) {
    it(`get a ${type} from script outside the document`, () => {
      const widget = document.createElement('test-listener');
      use(widget);
      expect(widget.log).to.eql(['listen', type]);
    });
  }

  it("run ahead of the app's", () => {
    const widget = document.createElement('test-listener');
    widget.addEventListener('click', () => widget.log.push('app'));
    widget.click();
    expect(widget.log).to.eql(['listen', 'click', 'app']);
  });
});

describe('removeAttribute', () => {
  it("resets a widget's own attributes, so that it keeps its role and focus", async () => {
    const { slider } = await mount('<ui-slider id="slider" tabindex="2" title="Gain"></ui-slider>');
    slider.focus();
    for (const name of ['tabindex', 'role', 'title']) slider.removeAttribute(name);
    expect([slider.tabIndex, slider.role, slider.title]).to.eql([0, 'slider', '']);
    expect(document.activeElement === slider).to.equal(true);
  });

  it('lets a loop that removes every attribute end', async () => {
    const { slider } = await mount('<ui-slider id="slider"></ui-slider>');
    for (let i = 0; i < 1000 && slider.attributes.length > 0; i++)
      slider.removeAttribute(slider.attributes[0].name);
    expect(slider.getAttributeNames()).to.eql([]);
  });
});

describe('a new value', () => {
  it("skips Lit's update in the kit's own tags", async () => {
    const { bar } = await mount('<ui-progress id="bar" value="0"></ui-progress>');
    bar.value = 0.25;
    expect([bar.isUpdatePending, bar.ariaValueNow]).to.eql([false, '0.25']);
  });

  it("renders an app's subclass from its value, whatever its tag", async () => {
    customElements.define(
      'ui-told-progress',
      class extends customElements.get('ui-progress') {
        render() {
          return this.value;
        }
      },
    );
    const { bar } = await mount('<ui-told-progress id="bar" value="0"></ui-told-progress>');
    bar.value = 0.25;
    await bar.updateComplete;
    expect(bar.shadowRoot.textContent).to.equal('0.25');
  });
});
