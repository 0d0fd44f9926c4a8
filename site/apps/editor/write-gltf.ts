import { AnimationClip, type Object3D, PropertyBinding, Scene, SkinnedMesh } from 'three';
import { GLTFExporter } from 'three/addons/exporters/GLTFExporter.js';
import { writeExtras } from './gltf-extras.js';
import { nameOf } from './project.js';

/** Without the tracks of objects that have been deleted, and without clips that then have none. */
function animationsOf(root: Object3D, ids: ReadonlySet<string>): AnimationClip[] {
  return root.animations.flatMap(({ name, duration, tracks }) => {
    const kept = tracks.filter((track) => ids.has(PropertyBinding.parseTrackName(track.name).nodeName));
    return kept.length > 0 ? new AnimationClip(name, duration, kept) : [];
  });
}

/** The children and animations of `root`, as a binary glTF file that `readGltf` turns into the same. */
export async function writeGltf(root: Object3D): Promise<ArrayBuffer> {
  const ids = new Set<string>();
  root.traverse(({ uuid }) => ids.add(uuid));
  root.traverse((object) => {
    const lost = object instanceof SkinnedMesh && object.skeleton.bones.find(({ uuid }) => !ids.has(uuid));
    if (lost) throw new Error(`${nameOf(object)} needs the deleted bone ${nameOf(lost)}`);
  });
  // Adding them would take the children from `root`.
  const scene = Object.assign(new Scene(), { children: [...root.children] });
  const options = { binary: true, trs: true, onlyVisible: false, animations: animationsOf(root, ids) };
  return (await new GLTFExporter().register(writeExtras).parseAsync(scene, options)) as ArrayBuffer;
}
