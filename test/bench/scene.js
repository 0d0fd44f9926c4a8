const COUNT = 1000;
const nextFrame = () => new Promise(requestAnimationFrame);

function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Each side builds one labelled slider, and returns it with a function that sets its value. */
const sides = {
  native: {
    container: 'div',
    build(label) {
      const input = make('input', { type: 'range' });
      const readout = document.createTextNode('50');
      const element = make('label', {}, make('span', {}, label), input, make('span', {}, readout));
      return { element, set: (value) => (input.value = readout.data = value) };
    },
  },
  enamel: {
    container: 'ui-stage',
    build(label) {
      const element = make('ui-slider', { label });
      return { element, set: (value) => (element.value = value) };
    },
  },
};

let sliders = [];
let tick = 0;

window.bench = {
  async mount(name) {
    if (name === 'enamel') await import('/dist/enamel.js');
    const { container, build } = sides[name];
    const start = performance.now();
    sliders = Array.from({ length: COUNT }, (_, i) => build(`Ch ${i + 1}`));
    document.body.append(make(container, { className: 'grid' }, ...sliders.map(({ element }) => element)));
    await nextFrame();
    await nextFrame();
    return performance.now() - start;
  },

  /** Gives the first `changing` sliders a new value in each of `frames` frames. */
  async run(frames, changing) {
    for (let frame = 0; frame < frames; frame++) {
      await nextFrame();
      tick++;
      for (let i = 0; i < changing; i++) sliders[i].set((i * 7 + tick * 3) % 101);
    }
    await nextFrame();
  },

  renderer() {
    const gl = document.createElement('canvas').getContext('webgl2');
    return gl?.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
  },
};
