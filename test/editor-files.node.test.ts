import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import { AnimationClip, Euler, Group, Object3D, SpotLight, VectorKeyframeTrack } from 'three';
import { buildIsland } from '../site/apps/editor/island.js';
import { isGroup, materialsOf, nameOf } from '../site/apps/editor/project.js';
import { readGltf } from '../site/apps/editor/read-gltf.js';
import { checkScene } from '../site/apps/editor/scene-store.js';
import { setTransform } from '../site/apps/editor/transforms.js';
import { writeGltf } from '../site/apps/editor/write-gltf.js';

// The two parts of a browser that three.js's exporter and loader use.
globalThis.ProgressEvent ??= class extends Event {};
globalThis.FileReader ??= class {
  async readAsArrayBuffer(blob) {
    this.result = await blob.arrayBuffer();
    this.onloadend();
  }
};

const open = (bytes, name = 'scene.glb', beside = [], type = '') =>
  readGltf(new File([bytes], name, { type }), beside);
const refusal = (...file) =>
  open(...file).then(
    () => 'opened',
    ({ message }) => message,
  );
const reopened = async (root) => {
  const { scene, animations } = await open(await writeGltf(root));
  return Object.assign(scene, { animations });
};
const gltf = (parts) => JSON.stringify({ asset: { version: '2.0' }, scenes: [{ nodes: [0] }], ...parts });

/** All that the outliner and the inspector show of the objects under `root`. */
const shown = (root) =>
  root.children.map((object) => ({
    name: nameOf(object),
    kind: isGroup(object) ? 'Group' : object.type,
    flags: [object.visible, object.castShadow, object.receiveShadow],
    place: [...object.position, ...[...object.rotation].slice(0, 3), ...object.scale].map((part) => part + 0),
    light: [object.color?.getHex(), object.intensity],
    materials: materialsOf(object).map((each) => [
      ...[each.color.getHex(), each.emissive.getHex()],
      ...[each.roughness, each.metalness, each.opacity],
    ]),
    children: shown(object),
  }));

describe("the scene editor's files", () => {
  it('open as the scene that was exported, however often', async () => {
    const island = buildIsland();
    const named = (name) => island.getObjectByName(name);
    named('Trees').visible = named('Door').visible = named('Lamp').visible = false;
    named('Roof').castShadow = named('Sea').receiveShadow = false;
    named('Boat').scale.set(2, 0, -1);
    named('Pier').rotation.set(0.1, (200 * Math.PI) / 180, 2 * Math.PI);
    Object.assign(named('Window').material, { opacity: 0.25, transparent: true });
    named('Hull').name = named('Rocks').name = '';
    const spot = Object.assign(new SpotLight(), { name: 'Spot: 1.5 [a]' });
    spot.add(spot.target).target.position.z = -1;
    island.add(Object.assign(new Group(), { name: 'Empty' }), spot);

    const once = await reopened(island);
    expect(shown(once)).to.eql(shown(island));
    expect(shown(await reopened(once))).to.eql(shown(island));
    expect(shown(await reopened(new Group()))).to.eql([]);
  });

  it('keep the animations of the objects that are left', async () => {
    const island = buildIsland();
    const [boat, pier] = ['Boat', 'Pier'].map((name) => island.getObjectByName(name));
    const move = ({ uuid }) => new VectorKeyframeTrack(`${uuid}.position`, [0, 1], [0, 0, 0, 1, 2, 3]);
    island.animations = [
      new AnimationClip('Sail', 1, [move(boat), move(pier)]),
      new AnimationClip('Sink', 1, [move(pier)]),
    ];
    pier.removeFromParent();
    const root = await reopened(await reopened(island));
    expect(root.animations.map(({ name, tracks }) => [name, ...tracks.map((track) => track.name)])).to.eql([
      ['Sail', `${root.getObjectByName('Boat').uuid}.position`],
    ]);
  });

  it('open from the editor that wrote matrices and no extras', async () => {
    const { scene } = await open(readFileSync('test/fixtures/editor-export-unversioned.glb'));
    expect(shown(scene).map(({ name, kind, children }) => [name, kind, children.length])).to.eql([
      ['Group', 'Group', 1],
      ['Group', 'Group', 0],
      ['Lamp', 'PointLight', 0],
      ['Box', 'Mesh', 0],
    ]);
    expect(shown(scene)[3]).to.deep.include({
      flags: [true, true, true],
      place: [2.6, 2, 1.6, 0, 0, 0, 1, 0, 2],
    });
    expect((await open('{"asset":{"version":"2.0"}}')).scene.children).to.eql([]);
  });

  it('take a rotation that another program has changed, and not the angles in the extras', async () => {
    const nodes = [{ rotation: [0, 0, 0, 1], extras: { enamel: { rotation: [0, 2, 0] } } }];
    expect((await open(gltf({ nodes }))).scene.children[0].rotation.y + 0).to.equal(0);
  });

  it('find the files beside them as Windows and macOS do', async () => {
    for (const [uri, name] of [
      ['Data.BIN', 'data.bin'],
      ['caf%C3%A9.bin', 'cafe\u0301.bin'],
      ['100%.bin', '100%.bin'],
    ]) {
      const text = gltf({ nodes: [{}], buffers: [{ uri, byteLength: 4 }] });
      expect(await refusal(text, 'a.gltf', [new File(['1234'], name)]), uri).to.equal('opened');
    }
  });

  it('are refused with what they are, if they are something else', async () => {
    const png = Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1');
    const text = gltf({ nodes: [{ name: 'Café' }] });
    expect(await refusal(png, 'a.png', [], 'image/png')).to.include('it is a picture, not a glTF file');
    expect(await refusal(png, 'a.glb')).to.include('it is not a glTF file');
    expect(await refusal('v 0 0 0\n', 'a.obj')).to.include('it is not a glTF file');
    for (const bytes of [Buffer.from(text, 'latin1'), Buffer.from(`\ufeff${text}`, 'utf16le')])
      expect(await refusal(bytes)).to.include('its text is not UTF-8');
    expect(await refusal(`// Exported\n${text}`)).to.include('its JSON is broken');
    expect(await refusal(`\ufeff\r\n${text}`)).to.equal('opened');
  });

  it('are not read from a stored record that is newer or damaged', () => {
    const record = { version: 1, revision: '1-1', name: 'yard', bytes: new ArrayBuffer(4) };
    expect(checkScene(record)).to.equal(record);
    expect(() => checkScene({ ...record, version: 2 })).to.throw('it is from a newer editor');
    for (const damaged of [null, 'text', { ...record, bytes: 'text' }, { ...record, name: 4 }])
      expect(() => checkScene(damaged)).to.throw('it is damaged');
  });

  it('give back the transform of a matrix, whichever of its scales are zero', () => {
    const angle = fc.constantFrom(0, 0.3, Math.PI / 2, -2, Math.PI);
    const scale = fc.constantFrom(0, 0, 1, 2.5, -3);
    const check = (angles, scales) => {
      const [given, found] = [new Object3D(), new Object3D()];
      given.setRotationFromEuler(new Euler(...angles));
      given.scale.set(...scales);
      given.updateMatrix();
      setTransform(found, given.matrix);
      found.updateMatrix();
      found.matrix.elements.forEach((part, i) => expect(part).to.be.closeTo(given.matrix.elements[i], 1e-9));
    };
    const three = (each) => fc.tuple(each, each, each);
    fc.assert(fc.property(three(angle), three(scale), check), { seed: 1, numRuns: 2000 });
  });
});
