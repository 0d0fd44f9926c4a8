import { make } from '../mount.js';
import type { Project } from './project.js';
import { readGltf } from './read-gltf.js';
import { writeGltf } from './write-gltf.js';

/** Replaces the scene, as a step that can be undone. If the file is bad, nothing changes. */
export async function openFiles(project: Project, files: readonly File[]): Promise<void> {
  const [main = files[0], ...others] = files.filter(({ name }) => /\.gl(tf|b)$/i.test(name));
  try {
    const { scene, scenes, animations } = await readGltf(main, files);
    project.replaceScene(
      `Open ${main.name}`,
      main.name.replace(/\.\w+$/, ''),
      [...scene.children],
      animations,
    );
    if (scenes.length > 1)
      project.log('Warning', `${main.name} has ${scenes.length} scenes. Only its main one is open.`);
    if (others.length > 0)
      project.log(
        'Warning',
        `One file opens at a time, so only ${main.name} of the ${others.length + 1} is open.`,
      );
  } catch (error) {
    project.log('Error', `${main.name} was not opened: ${(error as Error).message}.`);
  }
}

export async function exportFile(project: Project): Promise<void> {
  const download = `${project.fileName}.glb`;
  try {
    const file = new Blob([await writeGltf(project.root)], { type: 'model/gltf-binary' });
    const href = URL.createObjectURL(file);
    make('a', { href, download }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    project.log('File', `Export ${download}, ${Math.ceil(file.size / 1000)} kB`);
  } catch (error) {
    project.log('Error', `${download} was not exported: ${(error as Error).message}.`);
  }
}

export function acceptDrops(target: HTMLElement, open: (files: File[]) => void): void {
  const onFiles = (type: 'dragover' | 'dragleave' | 'drop'): void =>
    target.addEventListener(type, (event) => {
      // A pane inside another target would open the file twice.
      if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      target.classList.toggle('dropping', type === 'dragover');
      if (type === 'drop' && event.dataTransfer.files.length > 0) open([...event.dataTransfer.files]);
    });
  (['dragover', 'dragleave', 'drop'] as const).forEach(onFiles);
}
