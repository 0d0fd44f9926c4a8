import { shareSurfaces } from '../../../core/engine/share-surfaces.js';
import { define } from '../../define.js';
import { Route } from './route.js';
import { Router } from './router.js';

shareSurfaces();
define('ui-route', Route);
define('ui-router', Router);

export { Route, Router };
export type { RouteEvent } from './route.js';

declare global {
  interface HTMLElementTagNameMap {
    'ui-route': Route;
    'ui-router': Router;
  }
}
