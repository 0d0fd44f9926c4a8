import {
  type Camera,
  CanvasTexture,
  Matrix4,
  Mesh,
  MeshBasicMaterial,
  MeshStandardMaterial,
  type Object3D,
  type Object3DEventMap,
  type OrthographicCamera,
  PlaneGeometry,
  Raycaster,
  type Scene,
  SRGBColorSpace,
  Vector2,
  type WebGLRenderer,
} from 'three';
import type { Point } from '../../core/base/rect.js';
import '../widgets/stage/index.js';
import { StageCapture } from './stage-capture.js';

export interface StageMeshOptions {
  /** In the scene's units. Its height follows from the stage's shape. Defaults to 1. */
  readonly width?: number;
  /** The scene's lights shade it. By default it shows its own colours. */
  readonly lit?: boolean;
  /** Texture pixels to the CSS pixel. By default it follows how large the plane is on screen. */
  readonly resolution?: number;
  /** The camera that the user looks through, if the scene is also rendered with others. */
  readonly camera?: Camera;
  /** What can cover it from the pointer. Defaults to every mesh in the scene. */
  readonly occluders?: readonly Object3D[];
}

/** A plane that shows a live `<ui-stage>`. It fires `change` when the scene needs rendering again. */
export class StageMesh extends Mesh<
  PlaneGeometry,
  MeshBasicMaterial | MeshStandardMaterial,
  Object3DEventMap & { change: object; dispose: object }
> {
  readonly #capture: StageCapture;
  readonly #texture: CanvasTexture;
  readonly #width: number;
  readonly #raycaster = new Raycaster();
  #size = '';
  #view: { canvas: HTMLElement; scene: Scene; camera: Camera } | null = null;

  constructor(
    stage: HTMLElement,
    private readonly options: StageMeshOptions = {},
  ) {
    super(
      new PlaneGeometry(),
      options.lit ? new MeshStandardMaterial({ roughness: 1 }) : new MeshBasicMaterial({ toneMapped: false }),
    );
    this.#width = options.width ?? 1;
    this.#capture = new StageCapture(stage, {
      resolution: options.resolution,
      isHidden: (point) => this.#isHidden(point),
    });
    this.#texture = Object.assign(new CanvasTexture(this.#capture.canvas), {
      colorSpace: SRGBColorSpace,
      anisotropy: 8,
    });
    Object.assign(this.material, { map: this.#texture, transparent: true, alphaTest: 0.004 });
    // Out of view, it must still follow the camera, to move the stage away.
    this.frustumCulled = false;
    this.#fit();
    this.#capture.addEventListener('change', () => {
      this.#fit();
      this.#texture.needsUpdate = true;
      this.dispatchEvent({ type: 'change' });
    });
    this.addEventListener('removed', () => this.#capture.project(null));
  }

  override onBeforeRender(renderer: WebGLRenderer, scene: Scene, camera: Camera): void {
    if (camera !== (this.options.camera ?? camera)) return;
    const { width, height } = this.geometry.parameters;
    const matrix = new Matrix4()
      .multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse)
      .multiply(this.matrixWorld);
    this.#view = { canvas: renderer.domElement, scene, camera };
    this.#capture.project(
      matrix.multiply(new Matrix4().makeScale(width, height, 1)).elements,
      renderer.domElement,
    );
  }

  /** A stage can lie over only one plane, so a copy is a plain mesh that shows the same texture and takes no input. */
  override clone(recursive?: boolean): this {
    return new Mesh().copy(this, recursive) as unknown as this;
  }

  /** Frees its texture, gives the stage back to the page, and fires `dispose`. */
  override dispose(): void {
    this.removeFromParent();
    for (const each of [this.#capture, this.#texture, this.material, this.geometry]) each.dispose();
    // The WebGPU renderer frees what it keeps for the mesh on this event. Older three.js has no `super.dispose` to fire it.
    this.dispatchEvent({ type: 'dispose' });
  }

  #fit(): void {
    const { canvas, stage } = this.#capture;
    const height = (this.#width * stage.offsetHeight) / stage.offsetWidth || this.#width;
    const size = `${canvas.width} ${canvas.height} ${height}`;
    if (size === this.#size) return;
    this.#size = size;
    // A texture cannot change its size once it has been uploaded.
    this.#texture.dispose();
    this.geometry.dispose();
    this.geometry = new PlaneGeometry(this.#width, height);
  }

  #isHidden({ x, y }: Point): boolean {
    if (!this.#view || !isShown(this, this.#view.scene)) return true;
    const { canvas, scene, camera } = this.#view;
    const box = canvas.getBoundingClientRect();
    const raycaster = this.#raycaster;
    raycaster.setFromCamera(
      new Vector2((2 * (x - box.x)) / box.width - 1, 1 - (2 * (y - box.y)) / box.height),
      camera,
    );
    // The ray starts in the camera's plane, and an orthographic camera can see behind that.
    if ('isOrthographicCamera' in camera) raycaster.ray.recast((camera as OrthographicCamera).near);
    raycaster.layers.mask = camera.layers.mask;
    const hits = raycaster.intersectObjects([this, ...(this.options.occluders ?? scene.children)]);
    return hits.find(({ object }) => 'isMesh' in object && isShown(object, scene))?.object !== this;
  }
}

function isShown(object: Object3D, scene: Scene): boolean {
  const { material } = object as Mesh;
  if (material && !Array.isArray(material) && !material.visible) return false;
  return object.visible && (object === scene || (object.parent !== null && isShown(object.parent, scene)));
}
