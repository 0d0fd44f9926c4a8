import { createControl, describeInterruptions, scene } from '../support/edit-suite.js';
import { mount } from '../support/fixture.js';
import { untilAtRest } from '../support/rest.js';

async function show(spec, way) {
  const elements = await mount(scene(''));
  const control = elements.form.appendChild(createControl(spec));
  // The app follows every preview, as one with a live view does.
  let stored = spec.first;
  const store = () => (stored = control[spec.property]);
  for (const type of ['input', 'ui-revert']) control.addEventListener(type, store);
  elements.form.addEventListener('reset', () => (stored = spec.first));
  await untilAtRest();
  const place = {
    ...elements,
    control,
    host: control,
    stored: () => stored,
    setValue(value) {
      stored = control[spec.property] = value;
      if (way === 'type') place.beforeEdit = value;
    },
  };
  return place;
}

describeInterruptions('on its own', show, ({ isLive }, way, name) => {
  if (name === 'new data') return 'does not apply';
  // A pick is a whole edit, which nothing can interrupt.
  if (way === 'pick') return name === "a form's reset" ? 'does not apply' : 'commits';
  if (isLive && name === 'a value from script') return 'script wins';
});
