import {
  type Button,
  type Dock,
  type Pane,
  type Plot,
  store,
  type TextInput,
  type Tree,
  undoHistory,
} from 'enamel-ui';
import { mount, type Part } from '../mount.js';
import { Autosave, restoreScene } from './autosave.js';
import { editsOf } from './edits.js';
import { acceptDrops, exportFile, openFiles } from './files.js';
import { TOOLS } from './gizmo.js';
import { icons } from './icons.js';
import { describeEdit, startInspector } from './inspector.js';
import { buildIsland, ISLAND_NAME } from './island.js';
import { followWindowSize } from './layouts.js';
import { startLog } from './log.js';
import markup from './markup.html?raw';
import { startOutliner } from './outliner.js';
import { Project } from './project.js';
import './style.css';
import { Viewport } from './viewport.js';

/** The keys that delete objects do so only where objects are shown or commands are, and not on a slider or in the log. */
function confineDeleteKeys(host: HTMLElement, part: Part): void {
  const allowed = ['viewport', 'outliner', 'menus', 'row-menu', 'tools'].map(part<EventTarget>);
  // A pane in a window of its own is outside the page.
  for (const area of [document.body, ...host.querySelectorAll('ui-pane')])
    area.addEventListener('keydown', (event) => {
      const isAllowed = event.target === area || event.composedPath().some((each) => allowed.includes(each));
      if (/^(Delete|Backspace)$/.test(event.key) && !isAllowed) event.stopPropagation();
    });
}

/** The dock has F6 while focus is in it. From the bars or the page, it is handed the key, and enters its first or last pane. */
function enterByF6(dock: Dock): void {
  document.addEventListener('keydown', (event) => {
    if (event.key !== 'F6' || event.defaultPrevented || event.composedPath().includes(dock)) return;
    event.preventDefault();
    dock.dispatchEvent(new KeyboardEvent('keydown', { key: 'F6', shiftKey: event.shiftKey }));
  });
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

export default async function start(host: HTMLElement): Promise<void> {
  const { scene, problem } = await restoreScene();
  store.restore({ grid: true, snap: false, turntable: false, tool: 'translate' });
  store.persist('enamel-scene-editor-view', ['grid', 'snap']);
  const part = mount(host, markup, icons);
  const [tree, picker] = [part<Tree>('outliner'), part<HTMLInputElement>('picker')];
  const resetLayout = followWindowSize(part('dock'));
  confineDeleteKeys(host, part);
  enterByF6(part('dock'));

  const project: Project = new Project(
    scene?.root ?? buildIsland(),
    scene?.name ?? ISLAND_NAME,
    undoHistory(part('inspector'), { label: (row) => describeEdit(row, project, part('inspector')) }),
  );
  const viewport = startViewport(project, part);
  startOutliner(project, tree, part('find'));
  startInspector(project, part('inspector'));
  startLog(project, part('log'));
  const autosave = new Autosave(
    project,
    scene?.revision ?? null,
    (state) => (part('saved').textContent = state),
  );

  const open = (files: File[]): void => void openFiles(project, files);
  const edits = editsOf(project, () => viewport?.focus);
  const commands: Record<string, (argument: string) => unknown> = {
    ...edits,
    add(name) {
      // The filter would hide the new row.
      part<TextInput>('find').value = '';
      edits.add(name);
    },
    save: autosave.overwrite,
    ...Object.fromEntries(Object.keys(TOOLS).map((tool) => [tool, () => store.set('tool', tool)])),
    open: () => picker.click(),
    export: () => exportFile(project),
    undo: () => project.edits.undo(),
    redo: () => project.edits.redo(),
    frame: () => viewport?.frame(project.selection),
    toggle: (key) => store.set(key, !store.get(key)),
    show: (name) => part<Pane>(`${name}-pane`).show(),
    reset: resetLayout,
  };
  function run(command = ''): void {
    const [name, argument] = command.split(' ');
    if (!project.isDragging) commands[name]?.(argument);
  }

  for (const id of ['menus', 'row-menu', 'second-keys'])
    part(id).addEventListener('ui-select', ({ value, context }) => {
      if (value === 'rename') tree.rename(context?.id ?? tree.selection.at(-1)!);
      else run(value);
    });
  part('tools').addEventListener('click', ({ target }) => run((target as Button).value));
  tree.addEventListener('ui-activate', () => run('frame'));
  picker.addEventListener('change', () => {
    if (picker.files?.length) open([...picker.files]);
    picker.value = '';
  });
  for (const target of [host, part('view-pane')]) acceptDrops(target, open);

  store.subscribe('tool', (chosen) => {
    for (const tool of Object.keys(TOOLS)) part<Button>(tool).selected = tool === chosen;
  });
  const conditional = host.querySelectorAll<Button>('[data-needs]');
  // Not through the store, which would enable Undo a frame after the edit: too late for a quick second key.
  project.addEventListener('select', () => {
    const { edits: history, selection } = project;
    const has: Record<string, boolean> = {
      undo: history.canUndo,
      redo: history.canRedo,
      selection: selection.length > 0,
    };
    const focused = part('tools').querySelector<Button>(':focus');
    for (const command of conditional) command.disabled = !has[command.dataset.needs!];
    // The last Undo disables its own button, which would drop focus.
    if (focused?.disabled) part('tools').querySelector<Button>('ui-button:not([disabled])')!.focus();
  });
  project.log('File', scene ? `Restored ${scene.name}` : 'Drop a glTF file here to open it');
  if (problem) project.log('Error', `The scene of your last visit was not opened: ${problem}.`);
  project.select(scene ? [] : [project.root.getObjectByName('Roof')!]);
}
