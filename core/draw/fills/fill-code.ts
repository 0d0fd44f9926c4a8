import { LazyCode } from '../lazy-code.js';
import type * as Fills from './fills.js';

/** The code for polygons and meshes, which is downloaded when a page first draws one. */
export class FillCode extends LazyCode<typeof Fills> {
  constructor() {
    super('the code for polygons and meshes', () => import('./fills.js'), 'addMesh');
  }
}
