import { OnDemand } from '../base/on-demand.js';
import { type Redrawable, WaitingWidgets } from './waiting-widgets.js';

/**
 * Drawing code that many pages never need. The kit's widgets that use it import it and `provide` it. An app's own widget
 * may need it on any page, and then it is downloaded.
 */
export class LazyCode<Module> {
  readonly #download: OnDemand<Module>;
  readonly #waiting = new WaitingWidgets();

  /** `name` and `exported` are as for `OnDemand`: what a warning calls it, and any one of its exports. */
  constructor(name: string, download: () => Promise<Module>, exported: keyof Module) {
    this.#download = new OnDemand(name, download, {
      export: exported,
      onLoad: (module) => this.provide(module),
    });
  }

  provide(module: Module): void {
    this.#download.value = module;
    this.#waiting.redrawAll();
  }

  /** The code, if it is here. Otherwise `widget` is drawn again once it is. */
  getFor(widget: Redrawable): Module | undefined {
    const module = this.#download.value ?? this.#download.get();
    if (!module) this.#waiting.add(widget);
    return module;
  }
}
