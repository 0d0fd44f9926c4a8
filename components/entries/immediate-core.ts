import { FOLDERS_OF_METHODS } from '../generated/immediate-folders.js';
import { explainMissingMethods } from '../immediate/ui.js';

export { immediate } from '../immediate/immediate.js';
export type { Item } from '../immediate/item.js';
export type { Ui } from '../immediate/ui.js';

explainMissingMethods(FOLDERS_OF_METHODS);
