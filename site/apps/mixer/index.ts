import { frame, type FrameInfo, type Graph, type Switch } from 'enamel-ui';
import { mount, prefersStill } from '../mount.js';
import markup from './markup.html?raw';

const CHANNELS = 1000;

type Setter = (value: number) => void;

function addSlider(desk: Element, label: string): Setter {
  const slider = desk.appendChild(Object.assign(document.createElement('ui-slider'), { label }));
  return (value) => (slider.value = value);
}

function addNative(desk: Element, label: string): Setter {
  const input = Object.assign(document.createElement('input'), { type: 'range' });
  const readout = Object.assign(document.createElement('span'), { ariaHidden: 'true' });
  const text = readout.appendChild(new Text());
  input.addEventListener('input', () => (text.data = input.value));
  desk.appendChild(document.createElement('label')).append(label, input, readout);
  return (value) => (input.value = text.data = String(value));
}

export default function start(host: HTMLElement): void {
  const part = mount(host, markup);
  const [moving, native] = ['moving', 'native'].map(part<Switch>);
  let setters: Setter[] = [];
  let last = 0;

  function move(time: number): void {
    setters.forEach((set, i) =>
      set(Math.round(50 + 30 * Math.sin(time / 700 + i / 9) + 20 * Math.sin(time / 430 - i / 47))),
    );
  }

  function step({ time }: FrameInfo): void {
    if (last) part<Graph>('times').push(Math.round(time - last));
    move((last = time));
  }

  function build(): void {
    const desk = document.createElement(native.checked ? 'div' : 'ui-stage');
    setters = Array.from({ length: CHANNELS }, (_, i) =>
      (native.checked ? addNative : addSlider)(desk, `Ch ${i + 1}`),
    );
    move(last);
    last = 0;
    part('desk').replaceChildren(desk);
  }

  function run(): void {
    last = 0;
    if (moving.checked) frame.addSystem('update', step);
    else frame.removeSystem(step);
  }

  native.addEventListener('change', build);
  moving.addEventListener('change', run);
  moving.checked = !prefersStill;
  build();
  run();
}
