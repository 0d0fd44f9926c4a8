import { immediate, type Inspector, type Ui } from 'enamel-ui';
import { Light, Mesh, MeshStandardMaterial } from 'three';
import { describe, materialsOf, nameOf, type Project } from './project.js';

type Rows = Record<string, { label: string; [option: string]: unknown }>;

const SHARE = { min: 0, max: 1, step: 0.01 };
const GENERAL: Rows = { name: { label: 'Name', control: 'textInput' }, visible: { label: 'Visible' } };
const TRANSFORM: Rows = {
  position: { label: 'Position', precision: 0.01 },
  rotation: { label: 'Rotation', precision: 1 },
  scale: { label: 'Scale', precision: 0.01 },
};
const SURFACE: Rows = {
  color: { label: 'Colour' },
  emissive: { label: 'Glow' },
  roughness: { label: 'Roughness', ...SHARE },
  metalness: { label: 'Metal', ...SHARE },
};
const OPACITY: Rows = { opacity: { label: 'Opacity', ...SHARE } };
const SHADOW: Rows = { castShadow: { label: 'Cast' }, receiveShadow: { label: 'Receive' } };
const LIGHT: Rows = {
  color: { label: 'Colour', name: 'lightColor' },
  intensity: { label: 'Intensity', max: 50, step: 0.1, upperLimit: 'adaptive' },
};

const faders = new WeakMap<MeshStandardMaterial, { opacity: number }>();

/** A material's opacity counts only while it is transparent, so this sets the two together. */
function faderOf(material: MeshStandardMaterial): { opacity: number } {
  const hasAlphaTexture = material.transparent && material.opacity === 1;
  const fader = faders.get(material) ?? {
    get opacity() {
      return material.opacity;
    },
    set opacity(opacity) {
      const transparent = hasAlphaTexture || opacity < 1;
      const needsUpdate = transparent !== material.transparent;
      // The glTF loader has a transparent material write no depth, so it then looks the same when opened again.
      Object.assign(material, { opacity, transparent, depthWrite: !transparent, needsUpdate });
    },
  };
  faders.set(material, fader);
  return fader;
}

function describeSelection(ui: Ui, project: Project): void {
  const { selection } = project;
  const show = (objects: readonly object[], rows: Rows): void => {
    const named = Object.entries(rows).map(([name, options]) => [name, { name, ...options }]);
    if (ui.inspectAll(objects, { '*': false, ...Object.fromEntries(named) }).changed) project.changed();
  };
  if (selection.length === 0) return void ui.text('Select an object in the viewport or the outliner.');

  const meshes = selection.filter((object) => object instanceof Mesh);
  const surfaces = meshes.flatMap(materialsOf).filter((material) => material instanceof MeshStandardMaterial);
  const lights = selection.filter((object) => object instanceof Light);
  show(selection, GENERAL);
  ui.folder('Transform', () => show(selection, TRANSFORM));
  if (surfaces.length > 0)
    ui.folder('Material', () => {
      show(surfaces, SURFACE);
      show(surfaces.map(faderOf), OPACITY);
    });
  if (meshes.length > 0) ui.folder('Shadow', () => show(meshes, SHADOW));
  if (lights.length > 0) ui.folder('Light', () => show(lights, LIGHT));
}

/** What the log calls an edit of a row. The inspector's title is still the name from before the edit. */
export function describeEdit(row: string, project: Project, { label }: Inspector): string {
  return row === GENERAL.name.label && project.selection.length > 0
    ? `Rename ${label} to ${nameOf(project.selection[0])}`
    : `Set ${row} of ${label}`;
}

export function startInspector(project: Project, inspector: Inspector): void {
  const { refresh } = immediate(inspector, (ui) => describeSelection(ui, project));
  const retitle = (): void => {
    inspector.label = project.selection.length > 0 ? describe(project.selection) : 'No selection';
  };
  project.addEventListener('change', refresh);
  project.addEventListener('select', refresh);
  project.addEventListener('select', retitle);
}
