import { checkBrowser } from '../core/base/browser.js';
import { singleton } from '../core/base/singleton.js';
import { hasPage } from '../core/base/windows.js';
import { markKitClass } from '../core/element/overrides.js';
import { engine } from '../core/engine/engine.js';
import { defineFlat } from '../themes/flat/define-flat.js';
import { DefaultFont } from './fonts/default-font.js';

const canRun = checkBrowser();

/** Gives the page the kit's themes, unless an earlier tag has. */
function defineThemes(): void {
  defineFlat();
  engine().themes.defineOnDemand('neon', () => import('../themes/neon/neon.js'));
}

/** Registers a tag, unless another copy of the kit on the page has done so. */
export function define(tag: `ui-${string}`, element: CustomElementConstructor): void {
  defineThemes();
  markKitClass(element);
  if (!canRun) return;
  if (hasPage) singleton(DefaultFont);
  if (!customElements.get(tag)) customElements.define(tag, element);
}
