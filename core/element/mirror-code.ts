import { LazyCode } from '../draw/lazy-code.js';
import type { ContentMirror } from './content-mirror.js';

/** The code of `ContentMirror`, which a page of widgets without slotted text never needs. */
export class MirrorCode extends LazyCode<{ ContentMirror: typeof ContentMirror }> {
  constructor() {
    super('the code for slotted text', () => import('./content-mirror.js'), 'ContentMirror');
  }
}
