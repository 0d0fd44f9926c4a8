import { expect } from 'chai';
import { user } from '../../../test/support/driver.js';
import { mount } from '../../../test/support/fixture.js';
import { catchErrors, untilAtRest } from '../../../test/support/rest.js';
import { BoxGeometry, Mesh, MeshStandardMaterial, Scene } from 'three';
import { immediate } from '../../entries/immediate.js';

describe('ui.inspect', () => {
  let running;
  afterEach(() => running.dispose());
  async function show(object, options) {
    const { host } = await mount('<ui-inspector id="host" open style="width:300px"></ui-inspector>');
    running = immediate(host, (ui) => ui.inspect(object, options));
    await untilAtRest();
    const row = (label) =>
      [...host.querySelectorAll(':not(ui-unbuilt-rows)')].find(
        (each) => (each.getAttribute('label') ?? each.textContent) === label,
      );
    const press = async (label, ...keys) => {
      row(label).focus();
      await user.press(...keys);
      await untilAtRest();
    };
    return { host, row, press };
  }

  it('picks a control for each property, and writes back', async () => {
    const object = {
      speed: 2,
      on: true,
      name: '<b>',
      tint: '#ff0000',
      size: [1, 2],
      at: { x: 1, y: 2, z: 3 },
      deep: { level: 1 },
      _own: 1,
      none: null,
      double() {
        this.speed *= 2;
      },
    };
    const { host, press } = await show(object);
    expect([...host.children].map(({ localName }) => localName.slice(3)).join(' ')).to.equal(
      'number-input checkbox text-input color vector vector folder button',
    );
    const { size } = object;
    await press('level', 'ArrowUp');
    await press('size', '7', 'Enter');
    await press('double', 'Enter');
    expect([object.deep.level, object.size === size, size, host.children[0].value]).to.eql([
      2,
      true,
      [7, 2],
      4,
    ]);
  });

  it('takes options by key or by path', async () => {
    const object = { gain: 0.5, wave: 'sine', secret: 1, echo: { gain: 3 } };
    const options = {
      gain: { min: 0, max: 1 },
      wave: { choices: ['sine', 'saw'] },
      secret: false,
      'echo.gain': { control: 'knob', label: 'Wet' },
    };
    const { row, press } = await show(object, options);
    expect(['gain', 'wave', 'secret', 'Wet'].map((label) => row(label)?.localName)).to.eql([
      'ui-slider',
      'ui-select',
      undefined,
      'ui-knob',
    ]);
    await press('gain', 'End');
    expect(object.gain).to.equal(1);
  });

  it('survives cycles, endless getters, getters that throw and huge lists', async () => {
    const endless = () => ({
      get next() {
        return endless();
      },
    });
    const object = {
      endless: endless(),
      huge: new Float32Array(1e6),
      get broken() {
        throw new Error('Not now');
      },
    };
    object.self = object;
    const { host, row } = await show(object);
    expect([row('self').value, row('broken').value, row('…').value]).to.eql([
      '↑ the top object',
      'Error: Not now',
      '999800 more',
    ]);
    expect(host.querySelectorAll('*').length).to.be.below(300);
  });

  it('fills a deep folder when the user opens it', async () => {
    const { row, press } = await show({ a: { b: { c: { d: { e: { leaf: 1 } } } } } });
    expect(row('leaf')).to.equal(undefined);
    for (const label of 'bcde') await press(label, 'Enter');
    expect(row('leaf').offsetHeight).to.equal(20);
  });

  it('names a bad option', async () => {
    const errors = await catchErrors(() => show({ a: 1 }, { a: { control: 'dial' } }));
    expect(errors.join()).to.contain('"dial" is not a control for "a"');
  });

  it('knows a mesh and its material', async () => {
    const mesh = new Mesh(new BoxGeometry(), new MeshStandardMaterial({ color: 0x336699 }));
    new Scene().add(mesh);
    const { row, press } = await show(mesh);
    expect([row('color').value, row('roughness').localName, row('uuid'), row('matrix')]).to.eql([
      '#336699',
      'ui-slider',
      undefined,
      undefined,
    ]);
    await press('rotation', '9', '0', 'Enter');
    await press('position', '2', 'Enter');
    await press('transparent', 'Space');
    expect([mesh.rotation.x, mesh.position.x, mesh.material.transparent, mesh.material.version]).to.eql([
      Math.PI / 2,
      2,
      true,
      1,
    ]);
    expect(mesh.quaternion.x).to.be.closeTo(Math.SQRT1_2, 1e-9);
    mesh.rotateX(-Math.PI / 4);
    running.refresh();
    await untilAtRest();
    expect(row('rotation').value).to.eql([45, 0, 0]);
  });
});
