import {
  type Button,
  type Dock,
  type Pane,
  type Plot,
  type Split,
  store,
  type TextInput,
  type Tree,
  undoHistory,
} from 'enamel-ui';
import { mount, type Part } from '../mount.js';
import { editsOf } from './edits.js';
import { acceptDrops, exportFile, openFiles } from './files.js';
import { TOOLS } from './gizmo.js';
import { icons } from './icons.js';
import { startInspector } from './inspector.js';
import { buildIsland } from './island.js';
import { startLog } from './log.js';
import markup from './markup.html?raw';
import { startOutliner } from './outliner.js';
import { Project } from './project.js';
import './style.css';
import { Viewport } from './viewport.js';

/** A phone has room for the viewport and one more pane. Its layout is saved apart from the wide one. */
function arrangePanes(part: Part): void {
  const isNarrow = matchMedia('(width < 44rem)').matches;
  if (isNarrow) {
    const tabs = Object.assign(part('first-group'), { size: 0.45 });
    tabs.append(...['inspector-pane', 'log-pane', 'timing-pane'].map(part<Pane>));
    part<Split>('columns').orientation = 'vertical';
    part('columns').replaceChildren(Object.assign(part('view-pane'), { size: 0.55 }), tabs);
  }
  part<Dock>('dock').persist = `enamel-scene-editor${isNarrow ? '-narrow' : ''}`;
}

function startViewport(project: Project, part: Part): Viewport | undefined {
  const [canvas, timing] = [part<HTMLCanvasElement>('viewport'), part<Plot>('timing')];
  const context = canvas.getContext('webgl2', { antialias: true });
  if (!context) return void canvas.replaceWith('The viewport needs WebGL2, which this browser lacks.');
  let frames = 0;
  timing.series = [{ label: 'Render', kind: 'area' }];
  const viewport = new Viewport(project, canvas, context, (milliseconds) => {
    // The first frame compiles the shaders, and would flatten all the others.
    if (frames++ > 0) timing.push(frames, milliseconds);
  });
  part('dock').addEventListener('ui-layout', () => viewport.followWindow());
  return viewport;
}

export default function start(host: HTMLElement): void {
  store.restore({ grid: true, snap: false, turntable: false, tool: 'translate' });
  const part = mount(host, markup, icons);
  const [tree, picker] = [part<Tree>('outliner'), part<HTMLInputElement>('picker')];
  arrangePanes(part);

  const project = new Project(buildIsland(), undoHistory(part('inspector')));
  const viewport = startViewport(project, part);
  startOutliner(project, tree);
  startInspector(project, part('inspector'));
  startLog(project, part('log'));

  async function open(files: File[]): Promise<void> {
    if (await openFiles(project, files)) viewport?.frame([]);
  }

  const commands: Record<string, (argument: string) => unknown> = {
    ...editsOf(project),
    ...Object.fromEntries(Object.keys(TOOLS).map((tool) => [tool, () => store.set('tool', tool)])),
    open: () => picker.click(),
    export: () => exportFile(project),
    undo: () => project.edits.undo(),
    redo: () => project.edits.redo(),
    rename: () => tree.rename(tree.selection[0]),
    frame: () => viewport?.frame(project.selection),
    toggle: (key) => store.set(key, !store.get(key)),
    show: (name) => part<Pane>(`${name}-pane`).show(),
    reset: () => part<Dock>('dock').reset(),
  };
  function run(command = ''): void {
    const [name, argument] = command.split(' ');
    if (!project.isDragging) commands[name]?.(argument);
  }

  for (const id of ['menus', 'row-menu']) part(id).addEventListener('ui-select', ({ value }) => run(value));
  // A menu item has one shortcut, and Redo has this one too. In a text field it is the field's.
  host.addEventListener('keydown', (event) => {
    const isInField = (event.composedPath()[0] as Element).matches('input');
    if (!event.ctrlKey || event.key !== 'y' || event.defaultPrevented || isInField) return;
    event.preventDefault();
    run('redo');
  });
  part('tools').addEventListener('click', ({ target }) => run((target as Button).value));
  part('find').addEventListener('input', () => (tree.filter = part<TextInput>('find').value));
  tree.addEventListener('ui-activate', () => run('frame'));
  picker.addEventListener('change', () => {
    if (picker.files?.length) void open([...picker.files]);
    picker.value = '';
  });
  for (const target of [host, part('view-pane')]) acceptDrops(target, open);

  store.subscribe('tool', (chosen) => {
    for (const tool of Object.keys(TOOLS)) part<Button>(tool).selected = tool === chosen;
  });
  const conditional = host.querySelectorAll<Button>('[data-needs]');
  // Not through the store, which would enable Undo a frame after the edit: too late for a quick second key.
  project.addEventListener('select', () => {
    const { edits, selection } = project;
    const has: Record<string, boolean> = {
      undo: edits.canUndo,
      redo: edits.canRedo,
      selection: selection.length > 0,
    };
    for (const command of conditional) command.disabled = !has[command.dataset.needs!];
  });
  project.log('File', 'Drop a glTF file here to open it');
  project.select([project.root.getObjectByName('Roof')!]);
}
