import { progressBar, scrollBar, spinner } from './bars.js';
import { checkBox, mark, radioBox, switchBox } from './marks.js';

/** The painters that come with the widgets that use them, and not with every widget. */
export const painters = { checkBox, radioBox, switchBox, mark, scrollBar, progressBar, spinner };
