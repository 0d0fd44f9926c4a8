import { expect } from 'chai';
import { mount, pictureOf } from '../../test/support/fixture.js';
import { eventually, untilAtRest } from '../../test/support/rest.js';
import { engine } from '../engine/engine.js';

const LONG = 'All work and no play. '.repeat(180);

/** The length of each line that is shaped while `act` runs. */
async function shapedDuring(act) {
  const face = engine().fonts.faceFor('Enamel Inter', 400);
  const lengths = [];
  const { shape } = face;
  face.shape = (text, font) => (lengths.push(text.length), shape.call(face, text, font));
  try {
    await act();
    await untilAtRest();
  } finally {
    delete face.shape;
  }
  return lengths;
}

describe('a text of 4,000 characters that is cut short', () => {
  for (const [markup, show] of [
    [
      '<ui-table>',
      (table, text) => Object.assign(table, { columns: [{ key: 'a', label: 'A' }], rows: [{ a: text }] }),
    ],
    ['<ui-tree>', (tree, text) => (tree.items = [{ id: 1, label: text }])],
    [
      '<ui-select>',
      (select, text) =>
        select.append(Object.assign(document.createElement('ui-option'), { textContent: text })),
    ],
    ['<ui-slider>', (slider, text) => (slider.label = text)],
    ['<ui-text lines="2">', (block, text) => (block.textContent = text)],
  ]) {
    it(`is shaped only as far as it shows in ${markup}`, async () => {
      const { widget } = await mount(
        `<div style="height:90px">${markup.replace('>', ' id="widget" style="width:200px;max-height:80px">')}</div>`,
      );
      const before = await pictureOf(widget.parentElement);
      const lengths = await shapedDuring(() => show(widget, markup + LONG));
      expect(lengths.reduce((a, b) => a + b, 0)).to.be.within(1, 600);
      expect((await pictureOf(widget.parentElement)).ink()).to.be.above(before.ink() + 50);
    });
  }

  it('is not laid out whole in the unseen cell of a table, which is still named by all of it', async () => {
    const { table } = await mount('<ui-table id="table" style="height:80px"></ui-table>');
    for (const [text, expected] of [
      [LONG, [LONG.slice(0, 200), LONG]],
      ['Short', ['Short', null]],
    ]) {
      Object.assign(table, { columns: [{ key: 'a', label: 'A' }], rows: [{ a: text }] });
      await eventually(() => {
        const cell = table.shadowRoot.querySelector('[role=gridcell]');
        expect([cell.textContent, cell.ariaLabel]).to.eql(expected);
      });
    }
  });
});
