import { commitEdits } from 'enamel-ui';
import type { Object3D } from 'three';
import type { Project, Remedy } from './project.js';
import { readGltf } from './read-gltf.js';
import { checkScene, loadScene, saveScene } from './scene-store.js';
import { writeGltf } from './write-gltf.js';

/** How long edits must pause before a save, in milliseconds. A scene that is slow to write waits as long as that took. */
const PAUSE = 250;

export type SaveState = 'Saved' | 'Saving…' | 'Not saved';

/** What the last visit left: a scene, the reason why that cannot be read, or neither. */
export interface Restored {
  scene?: { root: Object3D; name: string; revision: string };
  problem?: string;
}

export async function restoreScene(): Promise<Restored> {
  // Blocked storage is reported at the first edit, when there is something to lose.
  const stored = await loadScene().catch(() => undefined);
  if (stored === undefined) return {};
  try {
    const { name, bytes, revision } = checkScene(stored);
    const { scene, animations } = await readGltf(new File([bytes], name), []);
    return { scene: { root: Object.assign(scene, { animations }), name, revision } };
  } catch (error) {
    return { problem: (error as Error).message };
  }
}

function reasonOf(error: Error | null): string {
  if (error?.name === 'QuotaExceededError') return "this browser's storage is full";
  return error && !(error instanceof DOMException) ? error.message : 'this browser blocks storage';
}

/**
 * Keeps the scene in the browser. It replaces only the stored scene that this tab has opened or written, so never another
 * tab's or one that it cannot read. While anything is not saved, the browser asks before it leaves the page.
 */
export class Autosave {
  readonly #tabs = new BroadcastChannel('enamel-scene-editor');
  #revision: string | null;
  #changes = 0;
  #savedChanges = 0;
  #writingTime = 0;
  #timer = 0;
  #queue = Promise.resolve();
  /** Why the last save failed. The same reason is not reported twice in a row. */
  #failure = '';

  constructor(
    private readonly project: Project,
    revision: string | null,
    private readonly show: (state: SaveState) => void,
  ) {
    this.#revision = revision;
    if (revision) show('Saved');
    project.addEventListener('step', this.#onChange);
    project.addEventListener('change', this.#onChange);
    this.#tabs.onmessage = () => this.#onReplaced();
    addEventListener('beforeunload', (event) => {
      commitEdits();
      if (!this.#isSaved) event.preventDefault();
    });
    // A phone may close a hidden page without asking.
    document.addEventListener(
      'visibilitychange',
      () => document.hidden && !this.#isSaved && this.#save(false),
    );
  }

  /** Saves now, in place of whatever is stored. */
  readonly overwrite = (): void => {
    this.#failure = '';
    this.#onChange();
    this.#save(true);
  };

  get #isSaved(): boolean {
    return this.#savedChanges === this.#changes;
  }

  readonly #onChange = (): void => {
    this.#changes++;
    if (!this.#failure) this.show('Saving…');
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#save(false), Math.max(PAUSE, this.#writingTime));
  };

  #save(overwrites: boolean): void {
    clearTimeout(this.#timer);
    this.#queue = this.#queue.then(() =>
      this.#write(overwrites).catch((error) => this.#fail(reasonOf(error))),
    );
  }

  async #write(overwrites: boolean): Promise<void> {
    const [changes, { root, fileName }, start] = [this.#changes, this.project, performance.now()];
    const bytes = await writeGltf(root);
    this.#writingTime = performance.now() - start;
    const revision = await saveScene(fileName, bytes, (stored) => overwrites || stored === this.#revision);
    if (!revision) return this.#failForOtherScene();
    [this.#revision, this.#savedChanges, this.#failure] = [revision, changes, ''];
    this.#tabs.postMessage(revision);
    if (this.#isSaved) this.show('Saved');
  }

  /** Another tab has saved. If this one was edited too, its scene is now nowhere else. */
  #onReplaced(): void {
    if (this.#changes === 0) return;
    this.#changes++;
    this.#failForOtherScene();
  }

  #failForOtherScene(): void {
    const remedy = { label: 'Keep this one', run: this.overwrite };
    this.#fail('this browser holds another, perhaps from another tab', remedy);
  }

  #fail(reason: string, remedy?: Remedy): void {
    this.show('Not saved');
    if (reason !== this.#failure)
      this.project.log('Warning', `The scene is not saved: ${reason}. Export it to keep it.`, remedy);
    this.#failure = reason;
  }
}
