/** The kit marks the start of each atlas's load under this name, and measures it at the end. */
const ATLAS = 'Enamel: font atlas';
/** On a slow network, the viewport waits no longer than this many milliseconds. */
const LONGEST_WAIT = 3000;

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);
const count = (type: string): number => performance.getEntriesByName(ATLAS, type).length;

/** Resolves once the panes have their text. Compiling the viewport's shaders blocks the page, and would hold up the fonts. */
export async function textDrawn(): Promise<void> {
  const end = performance.now() + LONGEST_WAIT;
  do await nextFrame();
  while (count('measure') < Math.max(1, count('mark')) && performance.now() < end);
  await nextFrame();
}
