import {
  BoxGeometry,
  type BufferGeometry,
  ConeGeometry,
  CylinderGeometry,
  DodecahedronGeometry,
  Group,
  type Object3D,
  PointLight,
  type Vector3Tuple,
} from 'three';
import { solid } from './shapes.js';

const [RED, WHITE, SLATE, WOOD] = ['#e2483d', '#f6f1e7', '#39425c', '#a9713f'];

/** With normals for each face, the facets survive an export. */
function faceted(geometry: BufferGeometry): BufferGeometry {
  const faces = geometry.toNonIndexed();
  faces.computeVertexNormals();
  return faces;
}

const drum = (top: number, bottom: number, height: number, sides = 12): BufferGeometry =>
  faceted(new CylinderGeometry(top, bottom, height, sides));
const cone = (radius: number, height: number, sides: number): BufferGeometry =>
  faceted(new ConeGeometry(radius, height, sides));

function group(name: string, position: Vector3Tuple, turn: number, ...children: Object3D[]): Group {
  const made = Object.assign(new Group(), { name }).add(...children);
  made.position.set(...position);
  made.rotation.y = (turn * Math.PI) / 180;
  return made;
}

function lighthouse(): Group {
  const bands = [0, 1, 2, 3].map((i) =>
    solid(`Band ${i + 1}`, drum(0.55 - 0.06 * i, 0.61 - 0.06 * i, 0.6), i % 2 ? RED : WHITE, [
      0,
      0.3 + 0.6 * i,
      0,
    ]),
  );
  const lantern = solid('Lantern', drum(0.27, 0.27, 0.42, 8), '#ffd76a', [0, 2.7, 0]);
  lantern.material.emissive.set('#c98a14');
  const lamp = Object.assign(new PointLight('#ffd9a0', 2), { name: 'Lamp' });
  lamp.position.y = 2.7;
  const gallery = solid('Gallery', drum(0.56, 0.46, 0.12), SLATE, [0, 2.46, 0]);
  const cap = solid('Cap', cone(0.42, 0.45, 8), RED, [0, 3.13, 0]);
  return group('Lighthouse', [-0.5, 0.7, -0.7], 0, ...bands, gallery, lantern, cap, lamp);
}

function cottage(): Group {
  const roof = drum(0.62, 0.62, 1.4, 3)
    .rotateX(-Math.PI / 2)
    .rotateY(Math.PI / 2)
    .scale(1, 0.6, 1.1);
  return group(
    'Cottage',
    [1.05, 0.7, -0.1],
    10,
    solid('Walls', new BoxGeometry(1.2, 0.7, 0.9), WHITE, [0, 0.35, 0]),
    solid('Roof', roof, RED, [0, 0.88, 0]),
    solid('Chimney', new BoxGeometry(0.16, 0.45, 0.16), SLATE, [0.35, 1.15, -0.15]),
    solid('Door', new BoxGeometry(0.24, 0.46, 0.04), SLATE, [-0.25, 0.23, 0.45]),
    solid('Window', new BoxGeometry(0.3, 0.22, 0.04), '#7fc4e8', [0.25, 0.4, 0.45]),
  );
}

function pine([x, z, size]: Vector3Tuple, i: number): Group {
  const tree = group(
    `Pine ${i + 1}`,
    [x, 0.7, z],
    25 * i,
    solid('Trunk', drum(0.06, 0.08, 0.3, 6), WOOD, [0, 0.15, 0]),
    solid('Branches', cone(0.42, 0.7, 7), '#23795a', [0, 0.6, 0]),
    solid('Top', cone(0.3, 0.55, 7), '#2f9569', [0, 0.98, 0]),
  );
  tree.scale.setScalar(size);
  return tree;
}

const rock = ([x, z, size]: Vector3Tuple, i: number): Object3D =>
  solid(`Rock ${i + 1}`, new DodecahedronGeometry(size).rotateX(i), '#8b90a0', [x, 0.15, z]);

function boat(): Group {
  const hull = drum(0.3, 0.16, 0.24, 6).scale(1, 1, 2.3);
  const sail = cone(0.48, 1.05, 4).scale(0.04, 1, 1);
  return group(
    'Boat',
    [2.1, 0.1, 2.9],
    -65,
    solid('Hull', hull, '#f2a33c', [0, 0.1, 0]),
    solid('Mast', drum(0.02, 0.02, 1.3, 6), WOOD, [0, 0.8, 0]),
    solid('Sail', sail, WHITE, [0, 0.88, 0]),
  );
}

export const ISLAND_NAME = 'lighthouse';

/** The scene that the editor first opens with. */
export function buildIsland(): Group {
  const pines: Vector3Tuple[] = [
    [-1.55, 0.35, 1.1],
    [-0.95, 1.15, 0.85],
    [0.75, -1.45, 1.2],
  ];
  const rocks: Vector3Tuple[] = [
    [-2.7, 1.2, 0.45],
    [-2.2, 2, 0.28],
    [2.9, -0.9, 0.5],
    [3.1, 0.1, 0.25],
  ];
  return new Group().add(
    lighthouse(),
    cottage(),
    group('Trees', [0, 0, 0], 0, ...pines.map(pine)),
    boat(),
    solid('Pier', new BoxGeometry(0.5, 0.08, 1.7), WOOD, [0.4, 0.45, 2.75]),
    group('Rocks', [0, 0, 0], 0, ...rocks.map(rock)),
    solid('Grass', drum(2.1, 2.3, 0.36, 9), '#6dbb5a', [0, 0.52, 0]),
    solid('Beach', drum(2.55, 2.95, 0.3, 11), '#ecd49b', [0, 0.2, 0]),
    solid('Sea', new CylinderGeometry(4.5, 4.5, 0.12, 64), '#2f9bd0', [0, 0.06, 0]),
  );
}
