import type { TextInput, Tree, TreeItem } from 'enamel-ui';
import { Light, Mesh, type Object3D } from 'three';
import { icons } from './icons.js';
import { describe, isGroup, isLightTarget, nameOf, type Project } from './project.js';

export function startOutliner(project: Project, tree: Tree, filter: TextInput): void {
  const byId = new Map<unknown, Object3D>();
  const objectsOf = (ids: readonly unknown[]): Object3D[] => ids.map((id) => byId.get(id)!);

  function itemOf(object: Object3D): TreeItem {
    byId.set(object.id, object);
    const children = object.children.filter((child) => !isLightTarget(child));
    return {
      id: object.id,
      label: nameOf(object),
      icon: object instanceof Mesh ? icons.mesh : object instanceof Light ? icons.light : icons.group,
      children: isGroup(object) || children.length > 0 ? children.map(itemOf) : undefined,
      visible: object.visible,
    };
  }

  function list(): void {
    byId.clear();
    tree.items = project.root.children.map(itemOf);
    applyFilter();
  }

  function applyFilter(): void {
    tree.filter = filter.value;
    tree.placeholder = byId.size > 0 ? 'Nothing matches' : 'Add an object';
  }

  filter.addEventListener('input', applyFilter);
  tree.toggles = [{ key: 'visible', label: 'Visible', icon: icons.visible }];
  list();
  project.addEventListener('step', list);
  // Not `tree.selection`, which leaves out a deleted row that the tree still holds as selected.
  let shown = '';
  project.addEventListener('select', () => {
    const ids = project.selection.map(({ id }) => id);
    if (String(ids) === shown) return;
    shown = String(ids);
    tree.selection = ids;
    if (ids.length > 0) tree.reveal(ids.at(-1)!);
  });

  tree.addEventListener('ui-selection', ({ selection }) => {
    shown = String(selection);
    project.select(objectsOf(selection));
  });
  tree.addEventListener('ui-rename', (event) => {
    event.preventDefault();
    const object = byId.get(event.id)!;
    project.assign(object, { name: event.label }, `Rename ${nameOf(object)} to ${event.label}`);
  });
  tree.addEventListener('ui-toggle', (event) => {
    event.preventDefault();
    const object = byId.get(event.id)!;
    project.assign(object, { visible: event.value }, `${event.value ? 'Show' : 'Hide'} ${nameOf(object)}`);
  });
  tree.addEventListener('ui-move', (event) => {
    event.preventDefault();
    const objects = objectsOf(event.ids);
    project.edits.group(`Rearrange ${describe(objects)}`, () =>
      project.reparent(objects, byId.get(event.parent) ?? project.root, event.index),
    );
  });
}
