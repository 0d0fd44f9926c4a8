import { expect } from 'chai';
import { user, withPage } from '../../../test/support/driver.js';
import { at } from '../../../test/support/fixture.js';
import { eventually } from '../../../test/support/rest.js';
import { showSlider } from '../../../test/support/slider.js';

describe('ui-slider, by mouse', () => {
  it('goes to a press, fires input as it moves and change on release', async () => {
    const { slider, log } = await showSlider();
    await user.down(at(slider, 0.2));
    await user.move(at(slider, 0.3));
    await user.move(at(slider, 0.3, 0.9));
    expect(log).to.eql(['input 20', 'input 30']);
    await user.up();
    expect(log).to.eql(['input 20', 'input 30', 'change 30']);
  });

  it('fires no change when a drag ends where it began', async () => {
    const { slider, log } = await showSlider();
    await user.drag(at(slider), at(slider, 0.7), at(slider));
    expect(log.at(-1)).to.equal('input 50');
  });

  for (const [indicator, grip, pixels] of [
    ['track', 4, 20],
    ['thumb', 17, 16],
  ]) {
    it(`keeps the grip point on the ${indicator}`, async () => {
      const { slider, log } = await showSlider(`indicator="${indicator}"`);
      await user.down(at(slider, 0.5, 0.5, grip));
      expect(log).to.eql([]);
      await user.move(at(slider, 0.5, 0.5, grip + pixels));
      await user.up();
      expect(slider.value).to.equal(60);
    });
  }

  it('keeps dragging outside its box and over an iframe', async () => {
    const { slider, frame, log } = await showSlider('', {
      around: (html) => `${html}<iframe id="frame" sandbox style="width:200px;border:0"></iframe>`,
    });
    await user.drag(at(slider), at(slider, 2, -3), at(frame, 0.1));
    expect(log).to.include('input 100');
    expect(log.at(-1)).to.equal('change 10');
  });

  it('cancels a drag on Escape, and leaves its dialog open', async () => {
    const { slider, dialog, log } = await showSlider('', {
      around: (html) => `<dialog id="dialog">${html}</dialog>`,
    });
    dialog.showModal();
    await user.down(at(slider, 0.8));
    await user.press('Escape');
    await user.move(at(slider, 0.1));
    await user.up();
    expect([log, dialog.open]).to.eql([['input 80', 'input 50'], true]);
  });

  for (const [what, interrupt] of Object.entries({
    disabled: (slider) => (slider.disabled = true),
    removed: (slider) => slider.remove(),
  })) {
    it(`abandons a drag when it is ${what}`, async () => {
      const { slider, log } = await showSlider();
      const later = at(slider, 0.1);
      await user.down(at(slider, 0.8));
      interrupt(slider);
      await user.move(later);
      await user.up();
      expect(log).to.eql(['input 80', 'input 50']);
    });
  }

  const placements = {
    'right to left': ['dir="rtl"', '', [0.25, 0.5]],
    vertical: ['orientation="vertical"', '', [0.5, 0.25]],
    scaled: ['', 'scale:1.5', [0.75, 0.5]],
    zoomed: ['', 'zoom:1.5', [0.75, 0.5]],
    rotated: ['', 'rotate:90deg', [0.5, 0.75]],
  };
  for (const [name, [attributes, style, point]] of Object.entries(placements)) {
    it(`follows the pointer when ${name}`, async () => {
      const { slider } = await showSlider(attributes, { style });
      await user.drag(at(slider, 0.4, 0.4), at(slider, ...point));
      expect(slider.value).to.equal(75);
    });
  }

  it('gives a free slider short decimals', async () => {
    const { slider } = await showSlider('max="0.7" step="any"');
    await user.click(at(slider, 0, 0.5, 37));
    expect(slider.value).to.equal(0.1295);
  });

  it('ignores the right button', async () => {
    const { slider, log } = await showSlider();
    slider.addEventListener('contextmenu', (event) => event.preventDefault());
    await user.click(at(slider, 0.9), { button: 'right' });
    expect(log).to.eql([]);
  });

  for (const [key, attributes, expected] of [
    ['Control', 'value="20" default-value="35"', 35],
    ['Meta', 'value="20"', 20],
  ]) {
    it(`resets on ${key}-click with ${attributes}`, async () => {
      const { slider, log } = await showSlider(attributes);
      slider.value = 90;
      await user.holding(key, () => user.click(at(slider, 0.7)));
      expect(log).to.eql([`input ${expected}`, `change ${expected}`]);
    });
  }
});

describe('ui-slider, by touch', () => {
  function onPhone(attributes, act) {
    const markup = `<body style="margin:0;height:3000px"><ui-slider id="slider" ${attributes} style="display:block;margin-top:300px;width:200px;height:30px"></ui-slider>
      <script>log = []; for (const type of ['input', 'change']) addEventListener(type, () => log.push(type + ' ' + slider.value))</script>`;
    return withPage(markup, { hasTouch: true }, (page) =>
      act(page, () => page.evaluate('return { log, scrolled: scrollY > 0 }')),
    );
  }

  it('goes to a tap', () =>
    onPhone('', async (page, state) => {
      await page.swipe({ x: 40, y: 315 });
      expect(await state()).to.eql({ log: ['input 20', 'change 20'], scrolled: false });
    }));

  it('follows a finger along it', () =>
    onPhone('', async (page, state) => {
      await page.swipe({ x: 40, y: 315 }, { x: 160, y: 325 });
      expect((await state()).log.slice(-2)).to.eql(['input 80', 'change 80']);
    }));

  it('lets a vertical swipe scroll the page, and changes nothing', () =>
    onPhone('', async (page, state) => {
      await page.pan({ x: 40, y: 315 }, { x: 50, y: 100 }, 30);
      await eventually(async () => expect(await state()).to.eql({ log: [], scrolled: true }));
    }));

  it('leaves the track in a precision drag that has started along it', () =>
    onPhone('precision="0.1"', async (page, state) => {
      await page.call('touch', [
        [
          [40, 315],
          [60, 315],
          [60, 260],
          [70, 215],
        ].map(([x, y]) => ({ x, y })),
      ]);
      const { log, scrolled } = await state();
      expect([log.at(-1).split(' ')[0], scrolled]).to.eql(['change', false]);
    }));

  it('opens its field on a double tap', () =>
    onPhone('', async (page) => {
      await page.doubleTap({ x: 40, y: 315 });
      await page.settle();
      expect(await page.evaluate('return slider.shadowRoot.activeElement?.value')).to.equal('50');
    }));
});
