import type { UndoEvent, UndoHistory } from 'enamel-ui';
import {
  type AnimationClip,
  EventDispatcher,
  type Material,
  Mesh,
  type Object3D,
  type SpotLight,
} from 'three';
import { setWorldTransform } from './transforms.js';

export type Level = 'Edit' | 'File' | 'Warning' | 'Error';

/** A button beside a warning. */
export interface Remedy {
  label: string;
  run(): void;
}

interface ProjectEvents {
  /** Values have changed, perhaps in the middle of a drag. */
  change: object;
  /** A step is done or undone, so objects may have come, gone or moved. */
  step: object;
  /** The step was one that replaces the whole scene. */
  scene: object;
  select: object;
  log: { level: Level; message: string; remedy: Remedy | undefined };
}

/** glTF has no groups, only nodes with nothing of their own, so an opened group is a plain object. */
export const isGroup = ({ type }: Object3D): boolean => type === 'Group' || type === 'Object3D';
/** The child that three.js gives a spot or directional light, to say where it points. */
export const isLightTarget = (object: Object3D): boolean =>
  (object.parent as SpotLight | null)?.target === object;

export const nameOf = (object: Object3D): string => object.name || (isGroup(object) ? 'Group' : object.type);
export const describe = (objects: readonly Object3D[]): string =>
  objects.length === 1 ? nameOf(objects[0]) : `${objects.length} objects`;

export const materialsOf = (object: Object3D): Material[] =>
  object instanceof Mesh ? [object.material as Material | Material[]].flat() : [];

/** Returns a function that puts an object back where it is now: in the scene's tree, and in space. */
export function placeOf(object: Object3D): () => void {
  const { parent } = object;
  const index = parent?.children.indexOf(object) ?? 0;
  const [position, rotation, scale] = [
    object.position.clone(),
    object.rotation.clone(),
    object.scale.clone(),
  ];
  return () => {
    insert(object, parent, index);
    object.position.copy(position);
    object.rotation.copy(rotation);
    object.scale.copy(scale);
  };
}

function insert(object: Object3D, parent: Object3D | null, index: number): void {
  object.removeFromParent();
  parent?.add(object).children.splice(index, 0, parent.children.pop()!);
}

function ancestorsOf(object: Object3D): Object3D[] {
  return object.parent ? [object.parent, ...ancestorsOf(object.parent)] : [];
}

/** What is being edited. The panes know only this, and not each other. */
export class Project extends EventDispatcher<ProjectEvents> {
  selection: readonly Object3D[] = [];
  /** The gizmo is in the middle of a step, which no command may come between. */
  isDragging = false;
  #isNewScene = false;

  constructor(
    readonly root: Object3D,
    /** What Export calls the file, without its extension. */
    public fileName: string,
    readonly edits: UndoHistory,
  ) {
    super();
    edits.addEventListener('change', (event) => this.#onStep(event as UndoEvent));
  }

  /** The selection without what is inside another selected object, and so moves with it. */
  get outermost(): Object3D[] {
    const selected = new Set(this.selection);
    return this.selection.filter((object) => !ancestorsOf(object).some((each) => selected.has(each)));
  }

  select(objects: readonly Object3D[]): void {
    this.selection = objects.filter((object) => ancestorsOf(object).includes(this.root));
    this.dispatchEvent({ type: 'select' });
  }

  changed(): void {
    this.dispatchEvent({ type: 'change' });
  }

  /** Sets properties, as a step that can be undone. */
  assign<Target extends object>(target: Target, changes: Partial<Target>, label?: string): void {
    const before = Object.fromEntries(Object.keys(changes).map((key) => [key, Reflect.get(target, key)]));
    const redo = (): unknown => Object.assign(target, changes);
    redo();
    this.edits.record({ label, undo: () => Object.assign(target, before), redo });
  }

  /** Makes one step of what `act` does, and selects what it returns. Undo brings the selection back too. */
  step(label: string, act: () => readonly Object3D[]): void {
    this.edits.group(label, () => this.assign<Project>(this, { selection: act() }));
  }

  /** Puts an object among a parent's children, or with `null` out of the scene, as a step that can be undone. */
  place(object: Object3D, parent: Object3D | null): void {
    const undo = placeOf(object);
    insert(object, parent, Infinity);
    this.edits.record({ undo, redo: placeOf(object) });
  }

  /** Moves objects to a place among a parent's other children, and keeps them where they are in the world. */
  reparent(objects: readonly Object3D[], parent: Object3D, index: number): void {
    const next = parent.children.filter((child) => !objects.includes(child) && !isLightTarget(child))[index];
    for (const object of objects) {
      const undo = placeOf(object);
      const isNewParent = object.parent !== parent;
      object.updateWorldMatrix(true, false);
      object.removeFromParent();
      insert(object, parent, next ? parent.children.indexOf(next) : Infinity);
      if (isNewParent) setWorldTransform(object, object.matrixWorld);
      this.edits.record({ undo, redo: placeOf(object) });
    }
  }

  replaceScene(
    label: string,
    fileName: string,
    objects: readonly Object3D[],
    animations: AnimationClip[],
  ): void {
    const mark = (): boolean => (this.#isNewScene = true);
    this.step(label, () => {
      for (const object of [...this.root.children]) this.place(object, null);
      for (const object of objects) this.place(object, this.root);
      this.assign(this.root, { animations });
      this.assign<Project>(this, { fileName });
      mark();
      this.edits.record({ undo: mark, redo: mark });
      return [];
    });
  }

  log(level: Level, message: string, remedy?: Remedy): void {
    this.dispatchEvent({ type: 'log', level, message, remedy });
  }

  #onStep({ action, label }: UndoEvent): void {
    const prefix = { record: '', undo: 'Undo: ', redo: 'Redo: ', clear: '' }[action];
    this.log(action === 'record' && label.startsWith('Open ') ? 'File' : 'Edit', prefix + label);
    this.dispatchEvent({ type: 'step' });
    this.select(this.selection);
    if (this.#isNewScene) this.dispatchEvent({ type: 'scene' });
    this.#isNewScene = false;
  }
}
