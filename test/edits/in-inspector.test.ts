import { expect } from 'chai';
import { immediate } from '../../components/index.js';
import { describeInterruptions, scene } from '../support/edit-suite.js';
import { mount } from '../support/fixture.js';
import { untilAtRest } from '../support/rest.js';

let panel;
afterEach(() => panel.dispose());

async function show(spec, way) {
  const elements = await mount(scene('<ui-inspector id="host" open></ui-inspector>'));
  const next = spec.other ?? spec.first;
  const [edited, another] = structuredClone([{ field: spec.first }, { field: next }]);
  let chosen = edited;
  panel = immediate(elements.host, (ui) => ui.inspect(chosen, { field: spec.options }));
  await untilAtRest();
  const control = elements.host.firstElementChild;
  const place = {
    ...elements,
    control,
    stored: () => edited.field,
    showsStored: () => chosen === edited,
    setValue(value) {
      edited.field = structuredClone(value);
      // Undo leaves alone what the edit has not written, such as a range's other end.
      if ((way === 'type' && !spec.isLive) || spec.tag === 'range') place.beforeEdit = value;
      panel.refresh();
    },
    replaceData() {
      chosen = another;
      panel.refresh();
    },
    check() {
      expect(another.field, 'the other object').to.eql(next);
      if (chosen === another) expect(control[spec.property], 'the row afterwards').to.eql(next);
    },
  };
  return place;
}

describeInterruptions('in an inspector', show, ({ isLive }, way, name) => {
  // A pick is a whole edit, which nothing can interrupt.
  if (way === 'pick') return 'commits';
  if (isLive && name === 'a value from script') return 'script wins';
});
