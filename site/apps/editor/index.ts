import { type Dock, immediate, type RadioGroup } from 'enamel-ui';
import { mount } from '../mount.js';
import markup from './markup.html?raw';
import { newShape, OUTLINES, renderShape, type Shape } from './shapes.js';

export default function start(host: HTMLElement): void {
  // On a phone the three columns become rows, and that layout is saved apart.
  const narrow = host.clientWidth < 600;
  const part = mount(
    host,
    narrow
      ? markup
          .replace('<ui-split>', '<ui-split orientation="vertical">')
          .replace('-editor', '-editor-narrow')
          .replace('34rem', '52rem')
      : markup,
  );
  const layers = part<RadioGroup>('layers');
  const shapes = [
    newShape('Sun', 'circle', { x: 48, y: 30, size: 22, fill: '#f7b731' }),
    newShape('Peak', 'triangle', { x: -24, y: -8, size: 52, fill: '#4353e0' }),
    newShape('Hill', 'triangle', { x: 30, y: -24, size: 32, fill: '#14b8a6' }),
  ];
  let chosen: Shape | undefined = shapes[0];

  const log = (textContent: string): void =>
    part('history').prepend(Object.assign(document.createElement('ui-text'), { textContent }));

  const inspector = immediate(part('inspector'), (ui) => {
    if (!chosen) return void ui.text('Add a shape.');
    if (ui.textInput(chosen, 'name', { label: 'Name' }).changed) listLayers();
    ui.select(chosen, 'kind', Object.keys(OUTLINES) as Shape['kind'][], { label: 'Shape' });
    ui.folder(
      'Transform',
      () => {
        ui.slider(chosen!, 'x', { label: 'X', min: -100, max: 100, precision: 0.5 });
        ui.slider(chosen!, 'y', { label: 'Y', min: -70, max: 70, precision: 0.5 });
        ui.slider(chosen!, 'size', { label: 'Size', min: 1, max: 80 });
        ui.slider(chosen!, 'angle', { label: 'Angle', min: -180, max: 180, indicator: 'thumb' });
      },
      { open: true },
    );
    ui.color(chosen, 'fill', { label: 'Fill' });
    ui.switch(chosen, 'visible', { label: 'Visible' });
    part('picture').replaceChildren(...shapes.map(renderShape));
  });

  function listLayers(): void {
    layers.replaceChildren(
      ...shapes.map(({ name }, i) =>
        Object.assign(document.createElement('ui-radio'), { value: String(i), textContent: name }),
      ),
    );
    layers.value = String(shapes.indexOf(chosen!));
  }

  function choose(shape: Shape | undefined, note: string): void {
    chosen = shape;
    log(note);
    listLayers();
    part('picture').replaceChildren(...shapes.map(renderShape));
    inspector.refresh();
  }

  layers.addEventListener('change', () => {
    chosen = shapes[Number(layers.value)];
    inspector.refresh();
  });
  part('inspector').addEventListener('change', () => log(`Changed ${chosen?.name}`));
  part('add-menu').addEventListener('ui-select', ({ value, item }) => {
    shapes.push(newShape(item.textContent, value as Shape['kind']));
    choose(shapes.at(-1), `Added a ${value}`);
  });
  part('delete').addEventListener('click', () => {
    if (!chosen) return;
    const [{ name }] = shapes.splice(shapes.indexOf(chosen), 1);
    choose(shapes.at(-1), `Deleted ${name}`);
  });
  part('reset').addEventListener('click', () => part<Dock>('studio').reset());
  choose(chosen, 'Opened the picture');
}
