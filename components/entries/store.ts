import { defineStoreDirectives } from '../../core/state/directives.js';

export { type Store, store } from '../../core/state/store.js';
export type { Preset } from '../../core/state/presets.js';
export type { StoreValue } from '../../core/state/values.js';

defineStoreDirectives();
