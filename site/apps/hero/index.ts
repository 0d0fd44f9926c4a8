import type { ColorPicker, Graph, RadioGroup, Slider, Switch } from 'enamel-ui';
import { mount } from '../mount.js';
import markup from './markup.html?raw';

export default function start(host: HTMLElement): void {
  const part = mount(host, markup);
  const sliders = ['level', 'cycles', 'edge'].map(part<Slider>);
  const graph = part<Graph>('wave');

  function plot(): void {
    const [level, cycles, harmonics] = sliders.map(({ value }) => value);
    const step = part<RadioGroup>('shape').value === 'square' ? 2 : 1;
    graph.values = Array.from({ length: graph.capacity }, (_, i) => {
      const phase = (2 * Math.PI * cycles * i) / graph.capacity;
      let sum = 0;
      for (let n = 1; n <= harmonics * step; n += step) sum += Math.sin(n * phase) / n;
      return (sum * level * step) / 200;
    });
  }

  host.addEventListener('input', plot);
  part('accent').addEventListener('input', () =>
    host.style.setProperty('--ui-accent', part<ColorPicker>('accent').value),
  );
  part('neon').addEventListener('change', () =>
    host.style.setProperty('--ui-theme', part<Switch>('neon').checked ? 'neon' : 'flat'),
  );
  part('shuffle').addEventListener('click', () => {
    for (const slider of sliders)
      slider.value = slider.min + (0.2 + 0.8 * Math.random()) * (slider.max - slider.min);
    plot();
  });
  plot();
}
