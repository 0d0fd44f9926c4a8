import { inEveryWindow } from '../base/windows.js';

/** Registers the kit's typed custom properties. A type makes the browser resolve `em`, `vw` and `calc()`, and reject bad values. */
export class CustomProperties {
  readonly #registered = new Set<string>();

  /** Registers `--_ui-<name>` in every window, now and later. A second call for a name does nothing. */
  register(name: string, syntax: string, initialValue: string | undefined, inherits: boolean): void {
    if (this.#registered.has(name)) return;
    this.#registered.add(name);
    inEveryWindow((view) => {
      try {
        view.CSS.registerProperty({ name: `--_ui-${name}`, syntax, initialValue, inherits });
      } catch (error) {
        // Another copy of the kit on this page has registered the same.
        if ((error as DOMException).name !== 'InvalidModificationError') throw error;
      }
    });
  }
}
