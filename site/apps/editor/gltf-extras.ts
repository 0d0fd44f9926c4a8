import { Euler, Matrix4, Mesh, type Object3D, Quaternion, type Vector3Tuple } from 'three';
import type { GLTFExporterPlugin, GLTFWriter } from 'three/addons/exporters/GLTFExporter.js';
import type { GLTFLoaderPlugin, GLTFParser } from 'three/addons/loaders/GLTFLoader.js';
import { isLightTarget } from './project.js';
import { setTransform } from './transforms.js';

const VERSION = 1;
const VISIBILITY = 'KHR_node_visibility';

/** What glTF has no place for. It is in a node's `extras.enamel`, which other programs pass over. */
interface Extras {
  castShadow?: boolean;
  receiveShadow?: boolean;
  /** In radians. A quaternion would bring 200° back as -160°. */
  rotation?: Vector3Tuple;
  /** The node is only where a light points. Reading makes a new one for each light. */
  isLightTarget?: boolean;
}

interface Node {
  name?: string;
  matrix?: number[];
  extras?: { enamel?: Extras };
  extensions?: { [VISIBILITY]?: { visible?: boolean } };
}

export const isNumbers = (value: unknown, count: number): boolean =>
  Array.isArray(value) && value.length === count && value.every(Number.isFinite);

export const writeExtras = (writer: GLTFWriter): GLTFExporterPlugin => ({
  afterParse() {
    const { json } = writer as unknown as { json: { asset: object } };
    Object.assign(json.asset, { extras: { enamel: { version: VERSION } } });
  },
  writeNode(object, node: Node) {
    const { x, y, z } = object.rotation;
    const enamel: Extras = {
      ...(object instanceof Mesh && { castShadow: object.castShadow, receiveShadow: object.receiveShadow }),
      ...((x || y || z) && { rotation: [x, y, z] }),
      ...(isLightTarget(object) && { isLightTarget: true }),
    };
    if (Object.keys(enamel).length > 0) node.extras = { ...node.extras, enamel };
    if (object.visible) return;
    node.extensions = { ...node.extensions, [VISIBILITY]: { visible: false } };
    writer.extensionsUsed[VISIBILITY] = true;
  },
});

function readNode(object: Object3D, node: Node, isOwnFile: boolean): void {
  const { castShadow, receiveShadow, rotation, isLightTarget } = node.extras?.enamel ?? {};
  delete object.userData.enamel;
  if (isLightTarget && object.children.length === 0) object.removeFromParent();
  if (castShadow === false) object.castShadow = false;
  if (receiveShadow === false) object.receiveShadow = false;
  object.visible = node.extensions?.[VISIBILITY]?.visible !== false;
  // The loader makes names up for nodes that have none. It keeps a file's own in `userData`.
  if (isOwnFile && !node.name) object.userData.name = '';
  if (node.matrix) setTransform(object, new Matrix4().fromArray(node.matrix));
  if (!isNumbers(rotation, 3)) return;
  const angles = new Euler(...rotation!);
  // Another program may have turned the node since, and kept the extras.
  if (new Quaternion().setFromEuler(angles).angleTo(object.quaternion) < 1e-6) object.rotation.copy(angles);
}

/** Finishes the objects that the loader has built. A mesh with no extras casts and receives shadows. */
export const readExtras = (parser: GLTFParser): GLTFLoaderPlugin => ({
  // The loader would otherwise keep the extension in `userData`, as one that nobody knows.
  name: VISIBILITY,
  async afterRoot({ scene, asset }) {
    scene?.traverse((object) => {
      if (object instanceof Mesh) Object.assign(object, { castShadow: true, receiveShadow: true });
    });
    const objects: Object3D[] = await parser.getDependencies('node');
    objects.forEach((object, i) => readNode(object, parser.json.nodes[i], Boolean(asset.extras?.enamel)));
  },
});
