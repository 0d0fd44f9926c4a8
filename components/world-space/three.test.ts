import { expect } from 'chai';
import * as THREE from 'three';
import { user } from '../../test/support/driver.js';
import { at, mount, recordEvents } from '../../test/support/fixture.js';
import { BLUE, GREEN, RED } from '../../test/support/picture.js';
import { eventually, untilAtRest } from '../../test/support/rest.js';
import { StageMesh } from '../entries/three.js';

describe('a stage in a three.js scene', () => {
  const renderer = new THREE.WebGLRenderer({ preserveDrawingBuffer: true });
  renderer.setSize(640, 480);
  let mesh;
  afterEach(() => mesh.dispose());

  async function show(options = {}, camera = new THREE.PerspectiveCamera(50, 640 / 480, 0.05)) {
    const all =
      await mount(`<div id="view" style="padding:20px"></div><ui-stage id="stage" style="width:240px;height:200px">
      <ui-panel style="height:100%;box-sizing:border-box;display:grid;gap:6px;--ui-surface:white;--ui-accent:red;--ui-focus-ring:lime">
        <ui-slider id="slider" label="Gain"></ui-slider><ui-button id="button">Go</ui-button><ui-text-input id="text" style="--ui-text:blue"></ui-text-input>
        <ui-select id="select"><ui-option>One</ui-option><ui-option>Two</ui-option></ui-select>
        <ui-scroll id="scroll" style="height:30px"><ui-slider value="100" style="margin-top:40px;--ui-accent:blue"></ui-slider></ui-scroll></ui-panel></ui-stage>`);
    all.view.append(renderer.domElement);
    const scene = new THREE.Scene();
    camera.position.z = 1.3;
    mesh = new StageMesh(all.stage, options);
    mesh.rotation.set(-0.2, 0.6, 0.1);
    const render = () => renderer.render(scene, camera);
    scene.add(mesh);
    mesh.addEventListener('change', render);
    await untilAtRest();
    /** Where three.js draws a point of a widget. */
    const on = (widget, across = 0.5) => {
      const [x, y] = [
        (widget.offsetLeft + widget.offsetWidth * across) / 240,
        (widget.offsetTop + widget.offsetHeight / 2) / 200,
      ];
      const point = mesh.localToWorld(new THREE.Vector3(x - 0.5, ((0.5 - y) * 200) / 240, 0)).project(camera);
      return { x: 20 + (point.x + 1) * 320, y: 20 + (1 - point.y) * 240 };
    };
    const picture = async () => (await untilAtRest(), user.screenshot());
    return { ...all, scene, camera, render, on, picture };
  }

  it('takes clicks behind the plane of an orthographic camera with a negative `near`', async () => {
    const { slider, camera, render, on } = await show(
      {},
      new THREE.OrthographicCamera(-0.8, 0.8, 0.6, -0.6, -10, 10),
    );
    camera.position.z = -2;
    render();
    await user.click(on(slider, 0.85));
    expect(slider.value).to.equal(85);
  });

  it('is a plain mesh with the same picture in a copy of the scene', async () => {
    const { scene, camera, picture } = await show();
    const before = await picture();
    const copy = scene.clone();
    renderer.clear();
    renderer.render(copy, camera);
    expect((await picture()).differences(before, 4).count).to.equal(0);
  });

  it('takes hover, clicks, drags, typing and a select under perspective', async () => {
    const { slider, button, text, select, on, picture } = await show();
    const [before, clicks] = [await picture(), recordEvents(button, ['click'])];
    await user.move(on(button, 0.1));
    expect((await picture()).differences(before, 4).count).to.be.above(2000);
    await user.click(on(button, 0.95));
    await user.drag(on(slider, 0.2), on(slider, 0.85));
    expect([clicks.length, slider.value]).to.eql([1, 85]);
    expect((await picture()).tinted(RED).count).to.be.above(before.tinted(RED).count * 1.3);
    await user.click(on(text));
    await user.type('WWWWWW');
    expect([text.value, (await picture()).find(BLUE, 90).count > 150]).to.eql(['WWWWWW', true]);
    await user.click(on(select));
    await untilAtRest();
    await user.click(at(select.shadowRoot.querySelectorAll('[role=option]')[1]));
    expect(select.value).to.equal('Two');
  });

  it('is hidden by a nearer object, from the eye, the mouse and a finger, but not from keys', async () => {
    const { scene, slider, button, text, render, on, picture } = await show();
    text.value = 'WWWWWW';
    const wall = new THREE.Mesh(
      new THREE.PlaneGeometry(1, 2),
      new THREE.MeshBasicMaterial({ color: 0xff00ff }),
    );
    wall.position.set(-0.5, 0, 0.6);
    scene.add(wall);
    render();
    const [clicks, behind] = [
      recordEvents(button, ['click']),
      recordEvents(renderer.domElement, ['pointerdown']),
    ];
    expect(
      (await picture()).where(
        (pixel, x, y) => x > 25 && x < 330 && y > 25 && y < 490 && String(pixel) !== '255,0,255',
      ).count,
    ).to.equal(0);
    const taps = recordEvents(renderer.domElement, ['click']);
    await user.swipe(on(button, 0.2));
    await eventually(() => expect(taps).to.have.length(1));
    await user.click(on(button, 0.2));
    await user.click(on(slider, 0.1));
    expect([clicks.length, slider.value, behind.length]).to.eql([0, 50, 3]);
    await user.click(on(button, 0.9));
    await user.press('Shift+Tab', 'Home');
    expect([clicks.length, slider.value, await user.countByRole('slider', { name: 'Gain' })]).to.eql([
      1, 0, 1,
    ]);
    expect((await picture()).find(GREEN, 60).count).to.be.above(100);
    mesh.rotation.y = Math.PI;
    wall.visible = false;
    render();
    await user.click(on(button, 0.9));
    expect(clicks).to.have.length(1);
  });

  it('uploads only changes, follows scrolling, and sharpens up close', async () => {
    const { camera, scroll, render, picture } = await show();
    const { map } = mesh.material;
    const { version } = map;
    camera.position.x = 0.05;
    render();
    expect([(await picture()).find(BLUE, 20).count, map.version]).to.eql([0, version]);
    scroll.scrollTop = 99;
    await eventually(async () => expect((await picture()).find(BLUE, 20).count).to.be.above(500));
    mesh.rotation.set(0, 0, 0);
    camera.position.set(-0.38, 0.31, 0.3);
    render();
    const close = await picture();
    // Magnified seven times, the fill's edges still go from white to red within two pixels each.
    const blurred = close.where(([r, g], x) => x === 600 && r > 250 && g > 20 && g < 235).count;
    expect([map.image.width, close.tinted(RED).count > 20_000, blurred <= 4]).to.eql([1920, true, true]);
  });

  it('can be lit, and goes back to the page when it is disposed of', async () => {
    const { scene, stage, render, picture } = await show({ lit: true });
    expect((await picture()).tinted(RED).count).to.equal(0);
    scene.add(new THREE.AmbientLight(0xffffff, 3.2));
    render();
    expect((await picture()).tinted(RED).count).to.be.above(2000);
    expect(() => new StageMesh(stage)).to.throw('captured already');
    const disposed = [];
    mesh.addEventListener('dispose', ({ target }) => disposed.push(target === mesh));
    mesh.dispose();
    expect(disposed).to.eql([true]);
    render();
    expect((await picture()).tinted(RED)).to.include({ left: 12, right: 120 });
  });
});
