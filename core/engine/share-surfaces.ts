import { singleton } from '../base/singleton.js';
import { SharedTracking } from '../surfaces/track/sharing/shared-tracking.js';
import { ColorStream } from './color-stream.js';
import { engine } from './engine.js';
import { MovingLayers } from './moving-layers.js';

/**
 * Lets widgets paint on the surface of a widget around them, including those that are mounted already. The entry of
 * each container calls this, so a page of leaf controls does not download the code.
 */
export function shareSurfaces(): void {
  engine().trackChangesWith(SharedTracking);
  engine().scene.onInheritedColor = (node) => singleton(ColorStream).noteChange(node);
  engine().onColorReport = (node) => singleton(ColorStream).noteReport(node);
  engine().onMotion = (owner) => singleton(MovingLayers).noteStep(owner);
}
