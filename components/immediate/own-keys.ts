import { isTag } from '../../core/base/nodes.js';
import { isComposing, keyOf, positionOf } from '../../core/input/keys.js';
import { choosesCharacter } from '../../core/input/typed-keys.js';

const EDITING_KEY = /^(.|Backspace|Delete|Enter|Home|End|Arrow.*|Page.*|Dead|Process|Unidentified)$/u;

/** Keeps the keys that the controls in `panel` use from the app's own hotkeys. */
export function keepOwnKeys(panel: HTMLElement): void {
  // A release goes where its press went, so that a key that the app saw go down does not stick.
  const kept = new Set<string>();
  panel.addEventListener('keydown', (event) => {
    if (!event.repeat) kept[isUsed(event) ? 'add' : 'delete'](positionOf(event));
    if (kept.has(positionOf(event))) event.stopPropagation();
  });
  panel.addEventListener('keypress', (event) => kept.has(positionOf(event)) && event.stopPropagation());
  panel.addEventListener('keyup', (event) => kept.delete(positionOf(event)) && event.stopPropagation());
}

function isUsed(event: KeyboardEvent): boolean {
  if (isComposing(event)) return true;
  if ((event.ctrlKey || event.metaKey) && !choosesCharacter(event)) return false;
  const key = keyOf(event);
  const [target] = event.composedPath();
  const edits = (isTag(target, 'input') || isTag(target, 'textarea')) && EDITING_KEY.test(key);
  return edits || event.defaultPrevented || key === 'Enter';
}
