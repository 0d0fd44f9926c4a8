import { expect } from 'chai';
import v1 from '../fixtures/editor-scene-v1.json';
import {
  choose,
  field,
  greenArrow,
  LAST_LOG,
  magenta,
  NAMES,
  openEditor,
  reload,
  rowOf,
  SAVED,
  sea,
  typeInto,
} from '../support/editor.js';
import { eventually } from '../support/rest.js';
import { visit, withHelpers } from '../support/site.js';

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

/** Whether the browser would ask before it leaves the page. */
const WOULD_ASK = `!dispatchEvent(new Event('beforeunload', { cancelable: true }))`;

/** Runs in the page. Puts a record in place of the stored scene, with its `bytes` from base64. */
function store({ bytes, ...record }) {
  const opening = indexedDB.open('enamel-scene-editor');
  const { buffer } = Uint8Array.from(atob(bytes), (character) => character.charCodeAt(0));
  return new Promise((done) => {
    opening.onsuccess = () => {
      const transaction = opening.result.transaction('scenes', 'readwrite');
      transaction.objectStore('scenes').put({ ...record, bytes: buffer }, 'current');
      transaction.oncomplete = () => done(opening.result.close() ?? null);
    };
  });
}

describe('the scene editor', function () {
  this.timeout(180_000);
  const drop = (page, files) =>
    page.call(
      'dropFiles',
      { x: 500, y: 300 },
      Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, btoa(bytes)])),
    );

  it('gives several objects their own values back, and never loses one to an emptied field', async () => {
    const page = await openEditor();
    const press = async (...keys) => {
      await page.evaluate('outliner.focus()');
      await page.press(...keys);
    };
    const valuesOfSea = async (name) => {
      await press('End');
      await page.expect('inspector.label', 'Sea');
      await page.expect(`${field('name')}.value`, 'Sea');
      return page.read(`${field(name)}.value`);
    };
    const chooseTwo = async () => {
      await press('End', 'Shift+ArrowUp');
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
    await page.expect(`[${field('position')}.value, ${LAST_LOG}]`, [
      [0, 0.06, 0],
      'Undo: Set Position of 2 objects',
    ]);
    await page.close();
  });

  it('opens dropped files, exports what opens again, and keeps the scene when a file is damaged', async () => {
    const page = await openEditor();
    const island = await page.read(NAMES);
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
        expect(await page.read(LAST_LOG))
          .to.include('bad.gltf was not opened')
          .and.include(cause),
      );
    }
    await page.expect(
      `[${NAMES}, document.querySelector('ui-toast').textContent.includes('was not opened')]`,
      [['<b>Sail</b> 1.5'], true],
    );
    expect(await magenta(page)).to.be.above(10_000);

    await drop(page, { 'photo.png': '\x89PNG\r\n' });
    await page.expect(`${LAST_LOG}.split('.', 2)[1]`, 'png was not opened: it is a picture, not a glTF file');

    await drop(page, { 'again.glb': glb });
    await page.expect(NAMES, island);
    await page.press('Control+z');
    await page.expect(NAMES, ['<b>Sail</b> 1.5']);
    expect((await page.call('download', 'Control+s')).name).to.equal('flying.glb');
    await page.close();
  });

  it('opens a scene that was stored in version 1, and leaves alone one that it cannot read', async () => {
    const page = await openEditor();
    await page.evaluate(store, v1);
    await reload(page);
    await page.expect(NAMES, ['Empty', 'Lamp', 'Crate']);
    await page.click(await rowOf(page, 'Crate'));
    await page.expect(
      `[${field('rotation')}.value, ${field('scale')}.value, ${field('visible')}.checked, ${field('castShadow')}.checked]`,
      [[0, 200, 0], [1, 0, 2], false, false],
    );
    // The group takes a drop, and the flat box keeps its size in it.
    await page.drag(await rowOf(page, 'Crate'), await rowOf(page, 'Lamp'), await rowOf(page, 'Empty'));
    await page.expect(`[${NAMES}, ${SAVED}]`, [['Empty', 'Lamp'], 'Saved']);
    expect(await page.read(`${field('scale')}.value.map((part) => +part.toFixed(9))`)).to.eql([1, 0, 2]);

    await page.evaluate(store, { ...v1, bytes: v1.bytes.slice(0, 400) });
    await reload(page);
    await page.expect(
      LAST_LOG,
      'The scene of your last visit was not opened: it is cut short, at 300 bytes.',
    );
    await choose(page, 'Edit', 'Delete');
    await page.expect(`[${SAVED}, ${WOULD_ASK}]`, ['Not saved', true]);
    await choose(page, 'File', 'Keep in this browser');
    await page.expect(`[${SAVED}, ${WOULD_ASK}]`, ['Saved', false]);
    await page.close();
  });

  it("never saves over another tab's scene unasked, and says when storage fails", async () => {
    const first = await openEditor();
    await first.evaluate(`open(location.href, '', 'width=1100,height=700')`);
    const second = withHelpers(await first.popup());
    await second.expect(`window.inspector?.label`, 'Roof');
    await choose(first, 'Add', 'Box');
    await first.expect(SAVED, 'Saved');
    await choose(second, 'Add', 'Cone');
    await second.expect(`[${SAVED}, ${WOULD_ASK}]`, ['Not saved', true]);
    expect(await first.read(WOULD_ASK)).to.equal(false);
    await second.expect(`document.querySelector('ui-toast ui-button')?.textContent`, 'Keep this one');
    await second.clickNamed('ui-button', 'Keep this one');
    await second.expect(SAVED, 'Saved');
    await first.expect(`[${SAVED}, ${WOULD_ASK}]`, ['Not saved', true]);

    for (const [name, method, cause] of [
      ['QuotaExceededError', 'IDBObjectStore.prototype.put', "this browser's storage is full"],
      ['SecurityError', 'IDBFactory.prototype.open', 'this browser blocks storage'],
    ]) {
      await second.evaluate(`${method} = () => { throw new DOMException('', '${name}'); }`);
      await choose(second, 'Add', 'Lamp');
      await second.expect(`[${LAST_LOG}, ${WOULD_ASK}]`, [
        `The scene is not saved: ${cause}. Export it to keep it.`,
        true,
      ]);
    }
    await first.close();
  });

  it('has a layout for each size of window, with room for its numbers, and keeps each apart', async () => {
    const page = await openEditor();
    const PART = `${field('scale')}.shadowRoot.querySelector('.parts > *')`;
    const resize = async (width, height, key) => {
      await page.call('page', 'setViewportSize', { width, height });
      await page.expect('dock.persist', `enamel-scene-editor${key}`);
    };
    const FOCUSED = `document.activeElement.closest('ui-pane')?.name`;
    await page.press('F6', 'F6');
    await page.expect('document.activeElement.id', 'viewport');
    await page.press('Shift+F6', 'Shift+F6');
    await page.expect(FOCUSED, 'inspector');

    await page.evaluate(`dock.removePane('log')`);
    await page.clickOn('#inspector [name=name]', 0, 0.7);
    await page.press('Control+a', 'T', 'o');
    await resize(700, 700, '-narrow');
    await page.press('p', 'Enter');
    await page.expect(`[${FOCUSED}, ${LAST_LOG}]`, ['inspector', 'Rename Roof to Top']);
    await page.press('Control+z');
    await page.expect(LAST_LOG, 'Undo: Rename Roof to Top');
    for (const size of [
      [768, 1024, '-medium'],
      [390, 844, '-narrow'],
      [844, 390, '-low'],
    ]) {
      await resize(...size);
      await page.evaluate(`dock.movePane('inspector', 'view'); dock.removePane('timing')`);
      await choose(page, 'View', 'Reset layout');
      await page.evaluate(`document.querySelector('#inspector-pane').show()`);
      await page.expect(
        `[dock.panes.length, ${PART}.offsetWidth > 55, document.querySelector('#viewport').offsetWidth > 380]`,
        [5, true, true],
      );
    }
    await resize(1100, 700, '');
    await page.expect('dock.toJSON().closed', ['log']);
    await page.expectAccessible();
    await page.close();
  });

  it('works by finger on a phone, where a second finger takes a drag back', async () => {
    const page = await visit('showcase-editor.html', {
      viewport: { width: 390, height: 844 },
      hasTouch: true,
    });
    await page.evaluate(`document.querySelector('#inspector-pane').show()`);
    const tip = await greenArrow(page);
    const above = { x: tip.x, y: tip.y - 30 };
    await page.call('touch', [[tip, above, [above, { x: 40, y: 200 }]]]);
    await page.expect(`[${field('position')}.value, log.rows.length]`, [[0, 0.88, 0], 1]);
    await page.swipe(tip, above, 2);
    await page.expect(`[${field('position')}.value[1] > 1, ${LAST_LOG}]`, [true, 'Move Roof']);

    const TOP = `${field('name')}.getBoundingClientRect().top`;
    const top = await page.read(TOP);
    await page.pan({ x: 250, y: 760 }, { x: 250, y: 620 });
    await page.expect(`[${TOP} < ${top - 80}, ${LAST_LOG}]`, [true, 'Move Roof']);
    await page.close();
  });

  it('works with its viewport in a window of its own, and keeps its layout', async () => {
    const page = await openEditor();
    await page.evaluate(`dock.movePane('log', 'outliner', 'center'); dock.popOutPane('view')`);
    const popup = withHelpers(await page.popup());
    await popup.call('page', 'setViewportSize', { width: 500, height: 500 });
    await popup.expect(`document.querySelector('#viewport').width`, 498);
    await popup.click(await sea(popup));
    await page.expect('inspector.label', 'Sea');
    await popup.press('Delete');
    await page.expect(LAST_LOG, 'Delete Sea');

    await page.expect(SAVED, 'Saved');
    await reload(page);
    await page.expect(`window.dock?.toJSON?.().root.children[0].panes`, ['outliner', 'log']);
    await page.close();
  });
});
