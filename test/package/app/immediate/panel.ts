// A program of its own, since any other import of the kit would add its methods to the type of `ui`.
import { immediate } from 'enamel-ui/immediate/core';
import 'enamel-ui/immediate/slider';
import 'enamel-ui/immediate/vector';

const params = { gain: 1, at: [0, 0], name: 'Mix' };
immediate(document.body, (ui) => {
  ui.slider(params, 'gain', { max: 2 }).element.focus();
  ui.vector(params, 'at');
  // @ts-expect-error It holds no number.
  ui.slider(params, 'name');
  // @ts-expect-error It has not been imported.
  ui.knob(params, 'gain');
});
