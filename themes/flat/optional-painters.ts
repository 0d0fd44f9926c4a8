import { engine } from '../../core/engine/engine.js';
import { progressBar, scrollBar, spinner } from './bars.js';
import { checkBox, mark, radioBox, switchBox } from './marks.js';

/** The painters that come with the widgets that use them, and not with every widget. */
export const flatPainters = { checkBox, radioBox, switchBox, mark, scrollBar, progressBar, spinner };

/** Call before defining a tag that calls one of these, so that it downloads nothing for its first drawing. */
export function useOptionalPainters(): void {
  engine().optionalCode.provide({ flatPainters });
}

declare module '../../core/draw/optional-code.js' {
  interface OptionalParts {
    flatPainters: typeof flatPainters;
  }
}
