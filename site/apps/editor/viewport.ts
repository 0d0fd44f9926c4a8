import { frame, type FrameInfo, store } from 'enamel-ui';
import {
  Box3,
  Box3Helper,
  Group,
  MathUtils,
  NeutralToneMapping,
  type Object3D,
  PerspectiveCamera,
  Raycaster,
  Sphere,
  Vector2,
  Vector3,
  WebGLRenderer,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { Focus } from './edits.js';
import { addGizmo } from './gizmo.js';
import type { Project } from './project.js';
import { Studio } from './studio.js';

/** A press that moves further than this, in pixels, orbits and does not pick. */
const CLICK_SLOP = 4;
const TAP_SLOP = 12;
/** The tangent of half the angle of view, across the canvas's shorter side. */
const SPREAD = Math.tan(MathUtils.degToRad(35 / 2));
const EMPTY_SCENE = new Box3(new Vector3(-4.5, 0, -4.5), new Vector3(4.5, 1, 4.5));

function boundsOf(objects: readonly Object3D[]): Box3 {
  const bounds = new Box3();
  for (const object of objects) bounds.expandByObject(object);
  const at = objects[0]?.getWorldPosition(new Vector3()) ?? new Vector3();
  // A lamp, an empty group or an object with a scale of zero has no extent.
  const isPoint = bounds.isEmpty() || bounds.min.equals(bounds.max);
  return isPoint ? bounds.setFromCenterAndSize(at, new Vector3().setScalar(0.5)) : bounds;
}

const isShown = (object: Object3D | null): boolean => !object || (object.visible && isShown(object.parent));

/** The 3D view. It renders only when something has changed. */
export class Viewport {
  readonly #renderer: WebGLRenderer;
  readonly #studio: Studio;
  readonly #camera = new PerspectiveCamera();
  readonly #orbit: OrbitControls;
  readonly #outlines = new Group();
  #resizes?: ResizeObserver;
  #view?: Window;

  constructor(
    private readonly project: Project,
    private readonly canvas: HTMLCanvasElement,
    context: WebGL2RenderingContext,
    private readonly onRendered: (milliseconds: number) => void,
  ) {
    this.#renderer = Object.assign(new WebGLRenderer({ canvas, context, alpha: true }), {
      toneMapping: NeutralToneMapping,
    });
    this.#renderer.setClearAlpha(0);
    this.#renderer.shadowMap.enabled = true;
    this.#studio = new Studio(this.#renderer).add(project.root, this.#outlines);
    this.#camera.position.set(5, 4.4, 10);

    const gizmo = addGizmo(project, this.#studio, this.#camera, canvas);
    this.#orbit = new OrbitControls(this.#camera, canvas);
    this.#orbit.listenToKeyEvents(canvas);
    gizmo.addEventListener('dragging-changed', () => (this.#orbit.enabled = !gizmo.dragging));
    canvas.addEventListener('pointerdown', (press) => {
      canvas.onpointerup = null;
      if (!gizmo.dragging && press.button === 0 && press.isPrimary) this.#pickOnRelease(press);
    });

    gizmo.addEventListener('change', this.#request);
    this.#orbit.addEventListener('change', this.#request);
    project.addEventListener('change', this.#outline);
    project.addEventListener('select', this.#outline);
    project.addEventListener('step', () => this.#studio.surround(this.#sceneBounds));
    project.addEventListener('scene', () => this.frame([]));
    store.subscribe('turntable', this.#request);
    store.subscribe('grid', this.#request);
    this.#studio.surround(this.#sceneBounds);
    this.followWindow();
  }

  get focus(): Focus {
    return { point: this.#orbit.target, distance: this.#orbit.getDistance() };
  }

  /** An observer serves one window, so call this when the canvas may have moved to another. */
  followWindow(): void {
    const view = this.canvas.ownerDocument.defaultView!;
    if (view === this.#view) return;
    let isFirst = !this.#view;
    this.#view = view;
    this.#resizes?.disconnect();
    this.#resizes = new view.ResizeObserver(
      ([
        {
          contentRect: { width, height },
        },
      ]) => {
        if (width * height === 0) return;
        this.#renderer.setDrawingBufferSize(width, height, view.devicePixelRatio);
        this.#camera.aspect = width / height;
        this.#camera.fov = 2 * MathUtils.radToDeg(Math.atan(SPREAD * Math.max(1, height / width)));
        this.#camera.updateProjectionMatrix();
        if (isFirst) this.frame([]);
        isFirst = false;
        // A new size has cleared the canvas, and this frame is about to be shown.
        this.#render();
      },
    );
    this.#resizes.observe(this.canvas);
  }

  /** Fills the view with some objects, or with none given, the whole scene. */
  frame(objects: readonly Object3D[]): void {
    const camera = this.#camera;
    const bounds = objects.length > 0 ? boundsOf(objects) : this.#sceneBounds;
    const { center, radius } = bounds.getBoundingSphere(new Sphere());
    const { x, y, z } = bounds.getSize(new Vector3());
    // The corners of the box around a wide scene are mostly empty, and may be out of view.
    const distance = Math.max(0.68 * radius, x / 2, z / 2, y) / SPREAD;
    camera.position
      .sub(this.#orbit.target)
      .setLength(distance * (objects.length > 0 ? 1.5 : 1))
      .add(center);
    Object.assign(camera, { near: distance / 100, far: distance * 100 }).updateProjectionMatrix();
    this.#orbit.target.copy(center);
    this.#orbit.update();
  }

  get #sceneBounds(): Box3 {
    const { root } = this.project;
    return root.children.length > 0 ? boundsOf([root]) : EMPTY_SCENE;
  }

  #pickOnRelease(press: PointerEvent): void {
    this.canvas.onpointerup = ({ x, y, offsetX, offsetY, shiftKey }) => {
      this.canvas.onpointerup = null;
      if (Math.hypot(x - press.x, y - press.y) > (press.pointerType === 'touch' ? TAP_SLOP : CLICK_SLOP))
        return;
      const { clientWidth, clientHeight } = this.canvas;
      const ray = new Raycaster();
      ray.setFromCamera(
        new Vector2((2 * offsetX) / clientWidth - 1, 1 - (2 * offsetY) / clientHeight),
        this.#camera,
      );
      const hit = ray.intersectObject(this.project.root).find(({ object }) => isShown(object))?.object;
      const selection = new Set(shiftKey ? this.project.selection : []);
      if (hit && !selection.delete(hit)) selection.add(hit);
      this.project.select([...selection]);
    };
  }

  readonly #outline = (): void => {
    const { outermost, root } = this.project;
    // They are kept for later, because disposing of the last one would throw its shader away.
    const helpers = this.#outlines.children as Box3Helper[];
    while (helpers.length < outermost.length) this.#outlines.add(new Box3Helper(new Box3(), '#ff9d1c'));
    root.updateMatrixWorld();
    helpers.forEach((helper, i) => {
      helper.visible = i < outermost.length;
      if (helper.visible) helper.box = boundsOf([outermost[i]]);
    });
    this.#request();
  };

  readonly #request = (): void => void frame.addSystem('update', this.#tick);

  readonly #tick = ({ delta }: FrameInfo): void => {
    this.#orbit.autoRotate = Boolean(store.get('turntable'));
    if (this.#orbit.autoRotate) this.#orbit.update(delta / 1000);
    else frame.removeSystem(this.#tick);
    this.#render();
  };

  #render(): void {
    const start = performance.now();
    this.#studio.grid.visible = Boolean(store.get('grid'));
    this.#renderer.render(this.#studio, this.#camera);
    this.onRendered(performance.now() - start);
  }
}
