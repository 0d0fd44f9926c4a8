import {
  BoxGeometry,
  type BufferGeometry,
  ConeGeometry,
  CylinderGeometry,
  Mesh,
  MeshStandardMaterial,
  type Object3D,
  PointLight,
  SphereGeometry,
  TorusGeometry,
  type Vector3Tuple,
} from 'three';

const GEOMETRIES: Record<string, () => BufferGeometry> = {
  Box: () => new BoxGeometry(),
  Sphere: () => new SphereGeometry(0.5, 32, 16),
  Cylinder: () => new CylinderGeometry(0.5, 0.5, 1, 32),
  Cone: () => new ConeGeometry(0.5, 1, 32),
  Torus: () => new TorusGeometry(0.4, 0.16, 16, 40),
};

export function solid(
  name: string,
  geometry: BufferGeometry,
  color: string,
  position: Vector3Tuple,
): Mesh<BufferGeometry, MeshStandardMaterial> {
  const mesh = new Mesh(geometry, new MeshStandardMaterial({ color, roughness: 0.8 }));
  mesh.position.set(...position);
  return Object.assign(mesh, { name, castShadow: true, receiveShadow: true });
}

/** An item of the Add menu, for a scene whose objects are about `size` across. */
export function newObject(name: string, size: number): Object3D {
  if (!GEOMETRIES[name]) return Object.assign(new PointLight('#ffd9a0', 12 * size ** 2), { name });
  const mesh = solid(name, GEOMETRIES[name](), '#7c86f5', [0, 0, 0]);
  mesh.scale.setScalar(size);
  return mesh;
}
