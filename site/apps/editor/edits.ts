import { Group, Mesh, type Object3D } from 'three';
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

/** The commands that change which objects there are. */
export const editsOf = (project: Project): Record<string, (argument: string) => void> => ({
  new: () => project.replaceScene('New scene', 'scene', [], []),
  sample: () => project.replaceScene('Open the sample', ISLAND_NAME, [...buildIsland().children], []),
  add(name) {
    const object = newObject(name);
    project.edits.group(`Add ${name}`, () => project.place(object, project.root));
    project.select([object]);
  },
  duplicate() {
    const objects = project.outermost;
    const copies = objects.map(copyOf);
    project.edits.group(`Duplicate ${describe(objects)}`, () =>
      copies.forEach((copy, i) => project.place(copy, objects[i].parent)),
    );
    project.select(copies);
  },
  group() {
    const objects = project.outermost;
    const group = Object.assign(new Group(), { name: 'Group' });
    group.position.copy(objects[0].position);
    project.edits.group(`Group ${describe(objects)}`, () => {
      project.place(group, objects[0].parent);
      project.reparent(objects, group, 0);
    });
    project.select([group]);
  },
  delete() {
    const objects = project.outermost;
    project.edits.group(`Delete ${describe(objects)}`, () =>
      objects.forEach((object) => project.place(object, null)),
    );
  },
});
