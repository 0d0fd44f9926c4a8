import { flatParent } from '../../../core/base/flat-tree.js';
import { addStyles, hasStyles, removeStyles } from '../../../core/base/sheets.js';
import { engine } from '../../../core/engine/engine.js';
import type { Pair, References } from './units.js';

const CONTAINER = { cssText: ':host{container-type:size}' };
const STAGE = {
  cssText: `${CONTAINER.cssText}::slotted(*){--_ui-stage-width:100cqw;--_ui-stage-height:100cqh}`,
};

/** Container units need size containment. A stage or route gets it, unless its content is what gives it its size. */
function makeContainer(element: HTMLElement): boolean {
  if (element.localName === 'ui-box') return true;
  if (!element.matches('ui-stage, ui-route') || !engine().scene.has(element)) return false;
  const [root, styles] = [element.shadowRoot!, element.localName === 'ui-stage' ? STAGE : CONTAINER];
  if (hasStyles(root, styles)) return true;
  const size = (): string => `${element.offsetWidth} ${element.offsetHeight}`;
  const before = size();
  if (element.offsetHeight === 0) return false;
  addStyles(root, styles);
  if (size() === before) return true;
  removeStyles(root, styles);
  return false;
}

/** Finds what a box's units refer to. Where CSS cannot know a size it is measured, and that element is in `measured`. */
export function referencesOf(box: HTMLElement): References & { measured: HTMLElement[] } {
  const measured: HTMLElement[] = [];
  const above = (from: Element, accepts: (element: HTMLElement) => boolean): HTMLElement | null => {
    const next = flatParent(from) as HTMLElement | null;
    return !next || accepts(next) ? next : above(next, accepts);
  };
  const sizeOf = (element: HTMLElement | null, inCss: Pair<string>): Pair<string> => {
    if (!element) return ['100vw', '100vh'];
    if (makeContainer(element)) return inCss;
    measured.push(element);
    return [`${element.clientWidth}px`, `${element.clientHeight}px`];
  };
  const holds = (element: HTMLElement): boolean => {
    const { position, display, transform } = getComputedStyle(element);
    return display !== 'contents' && (position !== 'static' || transform !== 'none');
  };
  const parent = sizeOf(
    above(box, (element) => element.localName === 'ui-box' || holds(element)),
    ['100cqw', '100cqh'],
  );
  const stage = sizeOf(
    above(box, ({ localName }) => localName === 'ui-stage'),
    ['var(--_ui-stage-width)', 'var(--_ui-stage-height)'],
  );
  return { parent, stage, measured };
}
