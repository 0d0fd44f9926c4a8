import { OnDemand } from '../core/base/on-demand.js';
import { singleton } from '../core/base/singleton.js';

export * from './generated/widgets.js';
export {
  commitEdits,
  Control,
  defineFont,
  defineTheme,
  drag,
  type DrawCx,
  FormValue,
  loadStyles,
  RangeControl,
  setLocaleFonts,
  Shader,
  ShaderData,
  TextEditor,
  Widget,
} from './entries/core.js';
export { StageCapture } from './entries/capture.js';
export * from './entries/frame.js';
export * from './entries/i18n.js';
export * from './entries/immediate.js';
export * from './entries/listeners.js';
export * from './entries/store.js';

class DebugCode extends OnDemand<typeof import('./entries/debug.js')> {
  constructor() {
    super('the debug overlay', () => import('./entries/debug.js'), { export: 'showOverlay' });
  }
}

/** Loads `enamel-ui/debug`, for pages with no bundler. */
export const loadDebug = (): Promise<typeof import('./entries/debug.js')> => singleton(DebugCode).load();
