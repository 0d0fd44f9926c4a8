import { Box3, Group, LoadingManager, PropertyBinding } from 'three';
import { type GLTF, GLTFLoader, type GLTFParser } from 'three/addons/loaders/GLTFLoader.js';
import { isNumbers, readExtras } from './gltf-extras.js';

const NEED_DECODERS = /draco|meshopt|basisu/;
const GLB_HEADER = 12;
const NOT_UTF8 = 'its text is not UTF-8. Save it again in that encoding';
const TRANSFORMS = { translation: 3, rotation: 4, scale: 3, matrix: 16 };

/** The parts of a glTF file that are checked before three.js builds from it. */
interface Outline {
  asset?: { version?: unknown };
  extensionsRequired?: string[];
  buffers?: { uri?: string; byteLength: number }[];
  images?: { uri?: string }[];
  nodes?: (Record<string, unknown> & { children?: number[] })[];
}

/** The last part of an address. Not every program escapes a percent sign in it. */
function fileNameIn(uri: string): string {
  const name = uri.split(/[\\/]/).at(-1)!;
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** Windows and macOS take names that differ in case, or in how an accent is encoded, for the same file. */
function fileAt(uri: string, files: readonly File[]): File | undefined {
  const wanted = fileNameIn(uri);
  const fold = (name: string): string => name.normalize().toLowerCase();
  return files.find(({ name }) => name === wanted) ?? files.find(({ name }) => fold(name) === fold(wanted));
}

function jsonBytesOf(bytes: ArrayBuffer, type: string): ArrayBuffer {
  const start = new TextDecoder().decode(bytes.slice(0, 256));
  const word = (at: number): number => new DataView(bytes).getUint32(at, true);
  if (bytes.byteLength === 0) throw new Error('it is empty');
  if (start.startsWith('glTF')) {
    if (bytes.byteLength < GLB_HEADER + 8 || bytes.byteLength < word(8))
      throw new Error(`it is cut short, at ${bytes.byteLength} bytes`);
    if (word(4) < 2) throw new Error('it is not glTF 2');
    return bytes.slice(GLB_HEADER + 8, GLB_HEADER + 8 + word(GLB_HEADER));
  }
  // With a comment or the like before it, it is still meant as glTF, and the JSON parser says what is in the way.
  if (/^\s*([[{]|$)|"asset"/.test(start)) return bytes;
  // UTF-16 has a mark and zeros before its first brace.
  if (/^\uFFFD*[\0\s]*\{/.test(start)) throw new Error(NOT_UTF8);
  const what = type.startsWith('image/') ? 'a picture, not a glTF file' : 'not a glTF file';
  throw new Error(`it is ${what}. Open a .glb, or a .gltf with the files that it names`);
}

function outlineOf(json: ArrayBuffer): Outline {
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(json);
    return JSON.parse(text) ?? {};
  } catch (error) {
    const isText = error instanceof SyntaxError && !new Uint8Array(json.slice(0, 2)).includes(0);
    const detail = (error as Error).message.replace(/\s+/g, ' ');
    throw new Error(isText ? `its JSON is broken (${detail})` : NOT_UTF8, { cause: error });
  }
}

function check(
  { asset, extensionsRequired = [], buffers = [], images = [], nodes = [] }: Outline,
  beside: readonly File[],
): void {
  if (!String(asset?.version).startsWith('2')) throw new Error('it is not glTF 2');
  const packing = extensionsRequired.find((name) => NEED_DECODERS.test(name));
  if (packing) throw new Error(`it is packed with ${packing}, which this editor cannot unpack`);
  for (const { uri } of [...buffers, ...images])
    if (uri && !uri.startsWith('data:') && !fileAt(uri, beside))
      throw new Error(`it needs ${fileNameIn(uri)}. Open both files together`);

  // The loader would wait for ever for a node that holds itself.
  const parents = new Map<number, number>();
  nodes.forEach(({ children = [], name, ...node }, index) => {
    if (typeof (name ?? '') !== 'string') throw new Error(`the name of node ${index} is not text`);
    for (const [key, count] of Object.entries(TRANSFORMS))
      if (key in node && !isNumbers(node[key], count))
        throw new Error(`the ${key} of node ${index} is not ${count} numbers`);
    for (const child of children) {
      if (!nodes[child]) throw new Error(`node ${index} holds node ${child}, which does not exist`);
      if (parents.has(child)) throw new Error(`node ${child} has two parents`);
      for (let above: number | undefined = index; above !== undefined; above = parents.get(above))
        if (above === child) throw new Error(`node ${child} is inside itself`);
      parents.set(child, index);
    }
  });
}

async function checkBuffers(parser: GLTFParser): Promise<void> {
  const loaded: ArrayBuffer[] = await parser.getDependencies('buffer');
  (parser.json as Outline).buffers?.forEach(({ byteLength }, index) => {
    const found = loaded[index]?.byteLength ?? 0;
    if (found < byteLength) throw new Error(`buffer ${index} has ${found} of its ${byteLength} bytes`);
  });
}

/** The loader strips names down so that animations can refer to them. Ids do that as well, and survive a renaming. */
function restoreNames({ scene, animations }: GLTF): void {
  for (const track of animations.flatMap(({ tracks }) => tracks)) {
    const { nodeName } = PropertyBinding.parseTrackName(track.name);
    const node = scene.getObjectByName(nodeName);
    if (node) track.name = node.uuid + track.name.slice(nodeName.length);
  }
  scene.traverse((object) => {
    object.name = object.userData.name ?? object.name;
    delete object.userData.name;
  });
}

/** Reads `main`, with its buffers and pictures from `files`. It asks the network for nothing. An error says what is wrong. */
export async function readGltf(main: File, files: readonly File[]): Promise<GLTF> {
  const bytes = await main.arrayBuffer();
  const outline = outlineOf(jsonBytesOf(bytes, main.type));
  check(outline, files);

  const addresses: string[] = [];
  let hasBadPicture = false;
  const manager = new LoadingManager(undefined, undefined, () => (hasBadPicture = true));
  manager.setURLModifier((uri) => {
    if (/^(data|blob):/.test(uri)) return uri;
    addresses.push(URL.createObjectURL(fileAt(uri, files)!));
    return addresses.at(-1)!;
  });
  const loader = new GLTFLoader(manager).register(readExtras).register((parser) => ({
    name: 'checks',
    beforeRoot: () => checkBuffers(parser),
  }));
  const gltf = await loader
    .parseAsync(bytes, '')
    .catch((error: Error) => Promise.reject(new Error(`it is damaged (${error.message})`)))
    .finally(() => addresses.forEach(URL.revokeObjectURL));

  if (hasBadPicture) throw new Error('one of its pictures is damaged');
  if (!gltf.scene && (outline.nodes?.length || outline.buffers?.length)) throw new Error('it has no scene');
  // A file with nothing in it is how three.js writes an empty list of objects.
  gltf.scene ??= new Group();
  const { min, max } = new Box3().setFromObject(gltf.scene, true);
  if ([...min, ...max].some(Number.isNaN)) throw new Error('it has positions that are not numbers');
  restoreNames(gltf);
  return gltf;
}
