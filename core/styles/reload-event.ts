/** Fired on `window` by the Vite plugin when a JSON file is saved. */
export const RELOAD_EVENT = 'ui-styles-saved';
