import { Group, Mesh, type Object3D, Vector3 } from 'three';
import { clone } from 'three/addons/utils/SkeletonUtils.js';
import { buildIsland, ISLAND_NAME } from './island.js';
import { describe, isLightTarget, materialsOf, nameOf, type Project } from './project.js';
import { newObject } from './shapes.js';

function copyOf(object: Object3D): Object3D {
  const copy = Object.assign(clone(object), { name: `${nameOf(object)} copy` });
  const originals: Object3D[] = [];
  object.traverse((part) => originals.push(part));
  copy.traverse((part) => {
    // A light's copy would point at a target of its own, which is not its child and so does not turn with it.
    if (isLightTarget(originals.shift()!)) Object.assign(part.parent!, { target: part });
    if (!(part instanceof Mesh)) return;
    const materials = materialsOf(part).map((material) => material.clone());
    part.material = Array.isArray(part.material) ? materials : materials[0];
  });
  return copy;
}

/** Where the user is looking, and from how far. */
export interface Focus {
  readonly point: Vector3;
  readonly distance: number;
}

/** The distance from which an object of size 1 looks right. */
const USUAL_DISTANCE = 15;
const USUAL_FOCUS: Focus = { point: new Vector3(), distance: USUAL_DISTANCE };

/** A new object is in view and beside the last one, whatever the scene's unit. */
function addInView(project: Project, name: string, { point, distance }: Focus): Object3D {
  const size = 10 ** Math.trunc(Math.log10(distance / USUAL_DISTANCE));
  const object = newObject(name, size);
  const { position } = object;
  position.set(0.16, 0, 0.1).multiplyScalar(distance).add(point);
  position
    .divideScalar(size / 10)
    .round()
    .multiplyScalar(size)
    .divideScalar(10);
  while (project.root.children.some((other) => other.position.distanceTo(position) < size / 2))
    position.x -= 1.25 * size;
  project.place(object, project.root);
  return object;
}

/** The commands that change which objects there are. */
export const editsOf = (
  project: Project,
  focus: () => Focus | undefined,
): Record<string, (argument: string) => void> => ({
  new: () => project.replaceScene('New scene', 'scene', [], []),
  sample: () => project.replaceScene('Open the sample', ISLAND_NAME, [...buildIsland().children], []),
  add: (name) => project.step(`Add ${name}`, () => [addInView(project, name, focus() ?? USUAL_FOCUS)]),
  duplicate() {
    const objects = project.outermost;
    project.step(`Duplicate ${describe(objects)}`, () => {
      const copies = objects.map(copyOf);
      copies.forEach((copy, i) => project.place(copy, objects[i].parent));
      return copies;
    });
  },
  group() {
    const objects = project.outermost;
    const group = Object.assign(new Group(), { name: 'Group' });
    group.position.copy(objects[0].position);
    project.step(`Group ${describe(objects)}`, () => {
      project.place(group, objects[0].parent);
      project.reparent(objects, group, 0);
      return [group];
    });
  },
  delete() {
    const objects = project.outermost;
    project.step(`Delete ${describe(objects)}`, () => {
      for (const object of objects) project.place(object, null);
      return [];
    });
  },
});
