import { checkBrowser } from '../core/base/browser.js';
import { singleton } from '../core/base/singleton.js';
import { inNextFrame } from '../core/base/timing.js';
import { hasPage, home } from '../core/base/windows.js';
import { markKitClass } from '../core/element/overrides.js';
import { engine } from '../core/engine/engine.js';
import { autofocus } from '../core/focus/autofocus.js';
import { defineFlat } from '../themes/flat/define-flat.js';
import { DefaultFont } from './fonts/default-font.js';

/** What every tag needs: a browser that can run it, the themes and the font. It is made as the first tag is defined. */
class Defaults {
  readonly canRun = checkBrowser();

  constructor() {
    defineFlat();
    engine().themes.defineOnDemand('neon', () => import('../themes/neon/neon.js'));
    engine().optionalCode.defineOnDemand(() => import('./optional-code.js'));
    if (this.canRun && hasPage) singleton(DefaultFont);
  }
}

/** Registers a tag, unless another copy of the kit on the page has done so. */
export function define(tag: `ui-${string}`, element: CustomElementConstructor): void {
  markKitClass(element);
  if (!singleton(Defaults).canRun || customElements.get(tag)) return;
  customElements.define(tag, element);
  if (hasPage && home.document.querySelector(`${tag}[autofocus]`)) inNextFrame(autofocus);
}
