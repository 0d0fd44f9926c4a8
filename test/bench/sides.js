export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function addStyleSheet(href) {
  return new Promise((onload) => document.head.append(make('link', { rel: 'stylesheet', href, onload })));
}

/**
 * Each side loads its code, and gives a function that fills a container with labelled sliders that show their
 * values. That returns a setter for each.
 */
export const sides = {
  async native() {
    return (container, labels) =>
      labels.map((label) => {
        const input = make('input', { type: 'range' });
        const readout = document.createTextNode('50');
        container.append(make('label', {}, make('span', {}, label), input, make('span', {}, readout)));
        return (value) => (input.value = readout.data = value);
      });
  },

  async enamel() {
    await import('/dist/enamel.js');
    return (container, labels) =>
      labels.map((label) => {
        const slider = container.appendChild(make('ui-slider', { label }));
        return (value) => (slider.value = value);
      });
  },

  async 'lil-gui'() {
    const { GUI } = await import('/node_modules/lil-gui/dist/lil-gui.esm.min.js');
    return (container, labels) => {
      const gui = new GUI({ container });
      return labels.map((label) => {
        const controller = gui.add({ value: 50 }, 'value', 0, 100, 1).name(label);
        return (value) => controller.setValue(value);
      });
    };
  },

  async tweakpane() {
    const { Pane } = await import('/node_modules/tweakpane/dist/tweakpane.min.js');
    return (container, labels) => {
      const pane = new Pane({ container });
      return labels.map((label) => {
        const state = { value: 50 };
        const binding = pane.addBinding(state, 'value', { label, min: 0, max: 100, step: 1 });
        return (value) => ((state.value = value), binding.refresh());
      });
    };
  },

  async 'web-awesome'() {
    const root = '/node_modules/@awesome.me/webawesome/dist-cdn';
    await Promise.all([
      import(`${root}/components/slider/slider.js`),
      addStyleSheet(`${root}/styles/themes/default.css`),
    ]);
    return (container, labels) =>
      labels.map((label) => {
        const slider = make('wa-slider', { value: 50 });
        const readout = document.createTextNode('50');
        container.append(make('label', {}, make('span', {}, label), slider, make('span', {}, readout)));
        return (value) => (slider.value = readout.data = value);
      });
  },
};
