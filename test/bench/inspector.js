const nextFrame = () => new Promise(requestAnimationFrame);

const valueOf = (field) => [field * 1.5, field % 2 === 0, `Text ${field}`][field % 3];
const named = (name, count, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`${name}${i}`, make(i)]));
const objects = named('object', 200, () => named('field', 30, valueOf));

/** Each loads its code, and gives a function that shows `objects` as open folders in the window's corner. */
const sides = {
  async enamel() {
    const { immediate } = await import('/dist/enamel.js');
    return () => immediate((ui) => ui.inspect(objects));
  },

  async 'lil-gui'() {
    const { GUI } = await import('/node_modules/lil-gui/dist/lil-gui.esm.min.js');
    return () => {
      const gui = new GUI();
      for (const [name, object] of Object.entries(objects)) {
        const folder = gui.addFolder(name);
        for (const key of Object.keys(object)) folder.add(object, key);
      }
    };
  },
};

let show;

window.bench = {
  async load(side) {
    show = await sides[side]();
  },

  /** Shows the panel, and waits for a second. */
  async mount() {
    show();
    await nextFrame();
    await nextFrame();
    await new Promise((resolve) => setTimeout(resolve, 1000));
  },
};
