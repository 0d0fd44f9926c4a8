import { onThemeDefined } from '../draw/theme.js';
import { addSystem } from '../frame/loop.js';
import { changedNodes, type SceneNode } from '../scene/node.js';
import { scene } from '../scene/scene.js';
import { browserTextCache } from '../text/browser-text.js';
import { onAtlasSettled } from '../text/fonts.js';
import { forgetLines } from '../text/line.js';
import { Compositor } from './compositor.js';
import { Layout } from './layout.js';

const layout = new Layout();
let started = false;
let compositor: Compositor | undefined;

export function mount(node: SceneNode): void {
  if (!started) start();
  scene.add(node);
  layout.added(node);
}

export function unmount(node: SceneNode): void {
  scene.remove(node);
  layout.removed(node);
}

export function tokensChanged(node: SceneNode): void {
  layout.tokensChanged(node);
}

function start(): void {
  started = true;
  addSystem('layout', () => layout.update());
  addSystem('draw', drawChangedNodes);
  addSystem('present', present);
  onThemeDefined(() => scene.invalidateAll());
  onAtlasSettled(reshapeText);
  document.fonts.addEventListener('loadingdone', reshapeText);
}

function reshapeText(): void {
  forgetLines();
  browserTextCache.clear();
  scene.invalidateAll();
  layout.doubted();
}

function drawChangedNodes(): void {
  if (browserTextCache.trim()) scene.invalidateAll();
  // An animating node adds itself again as it draws.
  const changed = [...changedNodes];
  changedNodes.clear();
  const { surfaces } = layout;
  for (const node of changed) surfaces.showing(node)?.refresh(node);
  for (const surface of surfaces.all) surface.settle();
}

function present(): void {
  const { all } = layout.surfaces;
  if (all.length === 0) return;
  compositor ??= new Compositor(() => {
    for (const surface of layout.surfaces.all) surface.damageAll();
    layout.scrolled();
  });
  compositor.present(all);
}
