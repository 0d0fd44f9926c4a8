import {
  Color,
  CylinderGeometry,
  DirectionalLight,
  Fog,
  GridHelper,
  HemisphereLight,
  Mesh,
  MeshStandardMaterial,
  Scene,
  TorusKnotGeometry,
} from 'three';

const NIGHT = 0x10131f;

export function buildRoom(): { scene: Scene; knot: Mesh<TorusKnotGeometry, MeshStandardMaterial> } {
  const scene = Object.assign(new Scene(), { background: new Color(NIGHT), fog: new Fog(NIGHT, 7, 18) });
  const knot = new Mesh(new TorusKnotGeometry(0.5, 0.17, 120, 16), new MeshStandardMaterial());
  const pedestal = new Mesh(
    new CylinderGeometry(0.6, 0.7, 0.3, 40),
    new MeshStandardMaterial({ color: 0x39405c }),
  );
  const [sun, floor] = [new DirectionalLight(0xffffff, 2.5), new GridHelper(40, 60, 0x39405c, 0x272c42)];
  sun.position.set(2, 4, 3);
  floor.position.y = -1.3;
  pedestal.position.y = -1.15;
  scene.add(new HemisphereLight(0xbfd0ff, 0x202030, 1.4), sun, floor, pedestal, knot);
  return { scene, knot };
}
