import { expect } from 'chai';
import { user } from '../support/driver.js';
import { createControl, describeInterruptions, scene } from '../support/edit-suite.js';
import { mount } from '../support/fixture.js';
import { untilAtRest } from '../support/rest.js';

async function show(spec) {
  const elements = await mount(
    scene('<ui-table id="host" style="height:300px;--ui-row-height:90px"></ui-table>'),
  );
  const { host } = elements;
  const control = createControl(spec);
  const row = { field: structuredClone(spec.first) };
  const others = Array.from({ length: 20 }, () => ({ field: spec.first }));
  Object.assign(host, { columns: [{ key: 'field', label: 'Field', editor: () => control }], rows: [row] });
  await untilAtRest();
  host.focus();
  await user.press('F2');
  await untilAtRest();
  return {
    ...elements,
    control,
    stored: () => row.field,
    showsStored: () => control.isConnected,
    setValue: (value) => (control[spec.property] = value),
    replaceData: () => (host.rows = [...others, row]),
    check: () =>
      expect(
        others.map(({ field }) => field),
        'the other rows',
      ).to.eql(others.map(() => spec.first)),
  };
}

describeInterruptions('as a table cell', show, ({ tag, isLive }, way, name) => {
  // The cell of a number input opens for typing, and a cell belongs to no form.
  if (way === 'drag' && tag === 'number-input') return 'does not apply';
  if (name === "a form's reset") return 'goes on';
  // Enter opens a select's list.
  if (tag === 'select' && name === 'Enter') return 'does not apply';
  if (isLive && name === 'a value from script') return 'does not apply';
});
