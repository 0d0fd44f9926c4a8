import { expect } from 'chai';
import { eventually } from '../support/rest.js';
import { reveal, visit, withHelpers } from '../support/site.js';

const CORNERS = String.fromCharCode(...new Uint8Array(new Float32Array([-1, 0, 0, 1, 0, 0, 0, 2, 0]).buffer));
/** One magenta triangle. */
const triangle = (changes = {}) =>
  JSON.stringify({
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ name: '<b>Sail</b> 1.5', mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, material: 0 }] }],
    materials: [{ pbrMetallicRoughness: { baseColorFactor: [1, 0, 1, 1], metallicFactor: 0 } }],
    accessors: [
      { bufferView: 0, componentType: 5126, count: 3, type: 'VEC3', min: [-1, 0, 0], max: [1, 2, 0] },
    ],
    bufferViews: [{ buffer: 0, byteLength: 36 }],
    buffers: [{ uri: 'data/sail%20shape.bin', byteLength: 36 }],
    ...changes,
  });

const field = (name) => `document.querySelector('#inspector [name=${name}]')`;
const LAST_LOG = `document.querySelector('#log').rows.at(-1).message`;
const NAMES = `outliner.items.map(({ label }) => label)`;
const isMagenta = ([r, g, b]) => r > g + 80 && b > g + 80;

describe('the scene editor', function () {
  this.timeout(180_000);
  const open = () => visit('showcase-editor.html', { viewport: { width: 1100, height: 700 } });
  const read = (page, code) => page.evaluate(`return ${code}`);
  const magenta = async (page) => (await page.pictureOf('#viewport')).where(isMagenta).count;
  const drop = (page, files) =>
    page.call(
      'dropFiles',
      { x: 500, y: 300 },
      Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, btoa(bytes)])),
    );

  /** The middle of the pixels in the viewport that pass `test`. */
  async function placeOf(page, test) {
    const box = await page.evaluate(reveal, ['#viewport']);
    let found;
    await eventually(async () =>
      expect((found = (await page.screenshot(box)).where(test)).count).to.be.above(10),
    );
    return {
      x: box.x + (found.left + found.right) / 2,
      y: box.y + (found.top + found.bottom) / 2,
      top: box.y + found.top,
    };
  }

  async function typeInto(page, name, text, across = 0.6) {
    await page.clickOn(`#inspector [name=${name}]`, 0, across);
    await page.press('Control+a');
    await page.type(text);
    await page.press('Enter');
  }

  it('picks, moves and edits one object and several, and undoes each step', async () => {
    const page = await open();
    const sea = await placeOf(page, ([r, g, b]) => r < 70 && g > 130 && b > 190);
    await page.click({ x: sea.x - 150, y: sea.y + 10 });
    await page.expect('inspector.label', 'Sea');

    const arrow = await placeOf(page, ([r, g, b]) => r < 10 && g > 245 && b < 10);
    await page.move({ x: arrow.x, y: arrow.top + 8 });
    await page.drag({ x: arrow.x, y: arrow.top + 8 }, { x: arrow.x, y: arrow.top - 22 });
    await page.expect(`[${field('position')}.value[1] > 0.3, ${LAST_LOG}]`, [true, 'Move Sea']);
    await page.press('Control+z');
    await page.expect(`${field('position')}.value`, [0, 0.06, 0]);
    // Escape takes a drag back, and no command comes between its start and its end.
    await page.move({ x: arrow.x, y: arrow.top + 9 });
    await page.down({ x: arrow.x, y: arrow.top + 8 });
    await page.move({ x: arrow.x, y: arrow.top - 22 }, 2);
    await page.expect(`${field('position')}.value[1] > 0.3`, true);
    await page.press('Delete', 'Escape');
    await page.up();
    await page.expect(`[${field('position')}.value, ${LAST_LOG}]`, [[0, 0.06, 0], 'Undo: Move Sea']);
    await page.press('Control+y', 'Control+z');
    await page.expect(`document.querySelector('#log').rows.at(-2).message`, 'Redo: Move Sea');

    await page.evaluate('outliner.focus()');
    await page.press('End', 'Shift+ArrowUp');
    await page.expect(`[inspector.label, ${field('position')}.mixedParts, ${field('color')}.mixed]`, [
      '2 objects',
      [false, true, false],
      true,
    ]);
    await typeInto(page, 'position', '1', 0.45);
    await typeInto(page, 'color', 'magenta');
    await eventually(async () => expect(await magenta(page)).to.be.above(20_000));
    await page.evaluate('outliner.focus()');
    await page.press('End');
    await page.expect(`${field('position')}.value`, [1, 0.06, 0]);

    await page.press('Control+g');
    await page.expect(`${NAMES}.slice(-2)`, ['Beach', 'Group']);
    await page.press('Delete', 'Control+z', 'Control+z', 'Control+z');
    await page.expect(`${NAMES}.slice(-2)`, ['Beach', 'Sea']);
    await eventually(async () => expect(await magenta(page)).to.equal(0));
    await page.press('Control+Shift+z');
    await eventually(async () => expect(await magenta(page)).to.be.above(20_000));
    expect(await read(page, `document.querySelector('#timing').data[0].length`)).to.be.above(5);
    await page.expectAccessible();
    await page.close();
  });

  it('gives several objects their own values back, and never loses one to an emptied field', async () => {
    const page = await open();
    const choose = async (...keys) => {
      await page.evaluate('outliner.focus()');
      await page.press(...keys);
    };
    const valuesOfSea = async (name) => {
      await choose('End');
      await page.expect('inspector.label', 'Sea');
      await page.expect(`${field('name')}.value`, 'Sea');
      return read(page, `${field(name)}.value`);
    };
    const chooseTwo = async () => {
      await choose('End', 'Shift+ArrowUp');
      await page.expect(`${field('name')}.mixed`, true);
    };

    await chooseTwo();
    await page.clickOn('#inspector [name=name]', 0, 0.7);
    await page.press('x', 'Escape');
    await page.expect(`${NAMES}.slice(-2)`, ['Beach', 'Sea']);
    await page.press('x', 'Enter');
    await page.expect(`${NAMES}.slice(-2)`, ['x', 'x']);
    await page.press('Control+z');
    await page.expect(`[${NAMES}.slice(-2), ${field('name')}.mixed]`, [['Beach', 'Sea'], true]);

    await typeInto(page, 'position', '+=1', 0.68);
    expect(await valuesOfSea('position')).to.eql([0, 1.06, 0]);
    await page.clickOn('#inspector [name=position]', 0, 0.68);
    await page.press('Backspace', 'Enter');
    await page.expect(`${field('position')}.value`, [0, 1.06, 0]);

    await chooseTwo();
    await page.evaluate(`${field('color')}.showPicker()`);
    const area = await page.evaluate(`await new Promise((done) => setTimeout(done, 300));
      return ${field('color')}.shadowRoot.querySelector('.pad-area').getBoundingClientRect().toJSON()`);
    await page.down({ x: area.x + 20, y: area.y + 20 });
    await page.expect(`${field('color')}.mixed`, false);
    await page.press('Escape');
    await page.up();
    await page.press('Escape');
    expect(await valuesOfSea('color')).to.equal('#2f9bd0');

    await page.press('Control+z');
    await page.expect(`[${field('position')}.value, ${LAST_LOG}]`, [[0, 0.06, 0], 'Undo: Position']);
    await page.close();
  });

  it('opens dropped files, exports what opens again, and keeps the scene when a file is damaged', async () => {
    const page = await open();
    const island = await read(page, NAMES);
    await page.evaluate(`document.querySelector('#viewport').focus()`);
    await page.press('Control+d', 'Control+z');
    await page.expect(LAST_LOG, 'Undo: Duplicate Roof');
    const exported = await page.call('download', 'Control+s');
    const glb = atob(exported.base64);
    expect([exported.name, glb.slice(0, 4)]).to.eql(['lighthouse.glb', 'glTF']);

    const beside = { 'sail shape.bin': CORNERS };
    await drop(page, { ...beside, 'sail.gltf': triangle() });
    await page.expect(NAMES, ['<b>Sail</b> 1.5']);
    await eventually(async () => expect(await magenta(page)).to.be.above(10_000));

    const flying = {
      animations: [
        {
          channels: [{ sampler: 0, target: { node: 0, path: 'translation' } }],
          samplers: [{ input: 1, output: 2 }],
        },
      ],
      accessors: [
        ...JSON.parse(triangle()).accessors,
        { bufferView: 0, byteOffset: 8, componentType: 5126, count: 2, type: 'SCALAR' },
        { bufferView: 0, componentType: 5126, count: 2, type: 'VEC3' },
      ],
    };
    await drop(page, { ...beside, 'flying.gltf': triangle(flying) });
    await page.expect(LAST_LOG, 'Open flying.gltf');
    expect(atob((await page.call('download', 'Control+s')).base64)).to.include(
      '"target":{"node":0,"path":"translation"}',
    );

    for (const [cause, text, others = beside] of [
      ['it is empty', ''],
      ['it is cut short', glb.slice(0, 5000)],
      ['its JSON is broken', triangle().slice(0, 90)],
      ['it is not glTF 2', '[1, 2]'],
      ['it needs sail shape.bin', triangle(), {}],
      ['has 20 of its 36 bytes', triangle(), { 'sail shape.bin': CORNERS.slice(0, 20) }],
      ['not numbers', triangle(), { 'sail shape.bin': '\xff'.repeat(36) }],
      ['is inside itself', triangle({ nodes: [{ children: [1] }, { children: [0] }] })],
      ['translation of node 0 is not 3 numbers', triangle({ nodes: [{ translation: ['1', 2, null] }] })],
      ['it is damaged', triangle({ meshes: [] })],
      ['it has no scene', triangle({ scenes: [] })],
      ['KHR_draco_mesh_compression', triangle({ extensionsRequired: ['KHR_draco_mesh_compression'] })],
    ]) {
      await drop(page, { ...others, 'bad.gltf': text });
      await eventually(async () =>
        expect(await read(page, LAST_LOG))
          .to.include('bad.gltf was not opened')
          .and.include(cause),
      );
    }
    await page.expect(
      `[${NAMES}, document.querySelector('ui-toast').textContent.includes('was not opened')]`,
      [['<b>Sail</b> 1.5'], true],
    );
    expect(await magenta(page)).to.be.above(10_000);

    await drop(page, { 'again.glb': glb });
    await page.expect(NAMES, island);
    await page.press('Control+z');
    await page.expect(NAMES, ['<b>Sail</b> 1.5']);
    await page.close();
  });

  it('works with its viewport in a window of its own, and keeps its layout', async () => {
    const page = await open();
    await page.evaluate(`dock.movePane('log', 'outliner', 'center'); dock.popOutPane('view')`);
    const popup = withHelpers(await page.popup());
    await popup.call('page', 'setViewportSize', { width: 500, height: 500 });
    await popup.expect(`document.querySelector('#viewport').width`, 498);
    const sea = await placeOf(popup, ([r, g, b]) => r < 70 && g > 130 && b > 190);
    await popup.click({ x: sea.x - 150, y: sea.y + 10 });
    await page.expect('inspector.label', 'Sea');
    await popup.press('Delete');
    await page.expect(LAST_LOG, 'Delete Sea');

    await page.call('page', 'reload');
    await page.expect(`window.dock?.toJSON?.().root.children[0].panes`, ['outliner', 'log']);
    await page.close();
  });
});
