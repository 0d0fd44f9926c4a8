import type { Slider, Switch, TextInput } from 'enamel-ui';
import { StageMesh } from 'enamel-ui/three';
import { MathUtils, PerspectiveCamera, WebGLRenderer } from 'three';
import { mount } from '../mount.js';
import markup from './markup.html?raw';
import { buildRoom } from './room.js';

export default function start(host: HTMLElement): void {
  const part = mount(host, markup);
  const canvas = part<HTMLCanvasElement>('view');
  const context = canvas.getContext('webgl2', { antialias: true });
  if (!context)
    return canvas.replaceWith('three.js needs WebGL2, which this browser lacks. Here is the panel alone.');

  const renderer = new WebGLRenderer({ canvas, context });
  const camera = new PerspectiveCamera(40);
  const { scene, knot } = buildRoom();
  const panel = new StageMesh(part('console'), { width: 2 });
  scene.add(panel);
  const valueOf = (id: string): number => part<Slider>(id).value;

  function render(): void {
    knot.rotation.y = MathUtils.degToRad(valueOf('turn'));
    knot.material.color.setHSL(valueOf('hue') / 360, 0.8, 0.45);
    Object.assign(knot.material, {
      roughness: 1 - valueOf('gloss') / 120,
      wireframe: part<Switch>('wires').checked,
    });
    canvas.ariaLabel = `A knot called ${part<TextInput>('caption').value}, beside a control panel`;

    const upright = camera.aspect < 1.2;
    panel.position.set(upright ? 0 : 1.9, upright ? 2 : 0, upright ? 0.6 : 0.3);
    panel.rotation.y = upright ? -0.2 : -0.45;
    const [angle, distance] = [MathUtils.degToRad(valueOf('camera')), upright ? 7 : 4.6];
    const [x, y] = upright ? [0, 0.9] : [1, 0];
    camera.position.set(x + distance * Math.sin(angle), y + 0.5, distance * Math.cos(angle));
    camera.lookAt(x, y, 0);
    renderer.render(scene, camera);
  }

  new ResizeObserver(() => {
    renderer.setPixelRatio(devicePixelRatio);
    renderer.setSize(canvas.clientWidth, canvas.clientHeight, false);
    camera.aspect = canvas.clientWidth / canvas.clientHeight;
    camera.updateProjectionMatrix();
    render();
  }).observe(canvas);
  canvas.addEventListener('webglcontextrestored', render);
  // Each control repaints the panel when it changes, so this one signal covers them all.
  panel.addEventListener('change', render);
}
