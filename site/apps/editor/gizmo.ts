import { commitEdits, store } from 'enamel-ui';
import { type Camera, MathUtils, Matrix4, Object3D, type Scene, Vector3 } from 'three';
import { TransformControls } from 'three/addons/controls/TransformControls.js';
import { describe, placeOf, type Project } from './project.js';
import { setWorldTransform } from './transforms.js';

export const TOOLS = { translate: 'Move', rotate: 'Rotate', scale: 'Scale' };

/** The handles. They hold one object itself, and several through a pivot in their middle. */
export function addGizmo(
  project: Project,
  scene: Scene,
  camera: Camera,
  canvas: HTMLElement,
): TransformControls {
  const gizmo = new TransformControls(camera, canvas);
  if (matchMedia('(pointer: coarse)').matches) gizmo.setSize(1.7);
  const pivot = new Object3D();
  scene.add(pivot, gizmo.getHelper());
  let fromPivot = new Map<Object3D, Matrix4>();
  let putBack: (() => void)[] = [];
  let hasMoved = false;
  let listening: AbortController | undefined;

  function hold(): void {
    const objects = project.outermost;
    fromPivot = new Map();
    if (objects.length === 0) gizmo.detach();
    else gizmo.attach(objects.length === 1 ? objects[0] : pivot);
    if (objects.length < 2) return;
    pivot.position.set(0, 0, 0);
    for (const object of objects)
      pivot.position.addScaledVector(object.getWorldPosition(new Vector3()), 1 / objects.length);
    pivot.quaternion.identity();
    pivot.scale.setScalar(1);
    pivot.updateMatrixWorld();
    const inverse = pivot.matrixWorld.clone().invert();
    for (const object of objects) fromPivot.set(object, inverse.clone().multiply(object.matrixWorld));
  }

  function cancel(): void {
    putBack.forEach((put) => put());
    hasMoved = false;
    gizmo.pointerUp(null);
    project.changed();
  }

  /** On the window, since the canvas need not have focus. A second finger, or leaving the window, also cancels. */
  function hearInterruptions(signal: AbortSignal): void {
    const view = canvas.ownerDocument.defaultView!;
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      cancel();
    };
    view.addEventListener('keydown', onKey, { signal, capture: true });
    for (const type of ['pointerdown', 'pointercancel'])
      view.addEventListener(type, cancel, { signal, capture: true });
    view.addEventListener('blur', cancel, { signal });
  }

  gizmo.addEventListener('objectChange', () => {
    pivot.updateMatrixWorld();
    for (const [object, offset] of fromPivot)
      setWorldTransform(object, pivot.matrixWorld.clone().multiply(offset));
    hasMoved = true;
    project.changed();
  });
  gizmo.addEventListener('mouseDown', () => {
    putBack = project.outermost.map(placeOf);
    hasMoved = false;
  });
  gizmo.addEventListener('mouseUp', () => {
    const objects = project.outermost;
    const [before, after] = [putBack, objects.map(placeOf)];
    if (!hasMoved) return;
    project.edits.record({
      label: `${TOOLS[gizmo.mode]} ${describe(objects)}`,
      undo: () => before.forEach((put) => put()),
      redo: () => after.forEach((put) => put()),
    });
  });
  gizmo.addEventListener('dragging-changed', () => {
    project.isDragging = gizmo.dragging;
    listening?.abort();
    if (gizmo.dragging) hearInterruptions((listening = new AbortController()).signal);
  });
  // Before the gizmo takes the press, so that text that is being typed is a step of its own.
  canvas.addEventListener('pointerdown', () => commitEdits(), { capture: true });
  project.addEventListener('select', () => gizmo.dragging || hold());
  project.addEventListener('change', () => gizmo.dragging || hold());
  store.subscribe('tool', (tool) => gizmo.setMode(tool as keyof typeof TOOLS));
  store.subscribe('snap', (snap) => {
    gizmo.setTranslationSnap(snap ? 0.25 : null);
    gizmo.setRotationSnap(snap ? MathUtils.degToRad(15) : null);
    gizmo.setScaleSnap(snap ? 0.1 : null);
  });
  return gizmo;
}
