import { Matrix4, type Object3D, Vector3 } from 'three';

/** Sets an object's position, rotation and scale. With a scale of zero, three.js's own `decompose` resets the last two. */
export function setTransform(object: Object3D, matrix: Matrix4): void {
  const axes = [0, 1, 2].map((i) => new Vector3().setFromMatrixColumn(matrix, i));
  const flat = axes.flatMap((axis, i) => (axis.lengthSq() === 0 ? i : []));
  for (const i of flat) {
    const [next, last] = [axes[(i + 1) % 3], axes[(i + 2) % 3]];
    const other = next.lengthSq() > 0 ? next : last;
    // Any direction will do for a flat axis, if it is square to the others.
    axes[i].crossVectors(next, last);
    if (axes[i].lengthSq() > 0) continue;
    const isAlongOther = Math.abs(other.getComponent(i)) > 0.9 * other.length();
    axes[i].setComponent(isAlongOther ? (i + 1) % 3 : i, 1).projectOnPlane(other);
  }
  const whole = new Matrix4().makeBasis(axes[0], axes[1], axes[2]).copyPosition(matrix);
  whole.decompose(object.position, object.quaternion, object.scale);
  for (const i of flat) object.scale.setComponent(i, 0);
}

const isFlat = (object: Object3D | null): boolean =>
  object !== null && ([...object.scale].includes(0) || isFlat(object.parent));

/** Gives an object this transform in the world. Under a parent with a scale of zero none would, so it keeps its own. */
export function setWorldTransform(object: Object3D, world: Matrix4): void {
  const parent = object.parent!;
  parent.updateWorldMatrix(true, false);
  if (!isFlat(parent)) setTransform(object, parent.matrixWorld.clone().invert().multiply(world));
}
