import { ContentMirror } from '../../core/element/content-mirror.js';
import { engine } from '../../core/engine/engine.js';
import { useInlineFont } from './inline-font.js';

/** Call before defining a tag that draws with `cx.content()`, so that it downloads nothing for its first drawing. */
export function useSlottedText(): void {
  engine().optionalCode.provide({ ContentMirror });
  useInlineFont();
}
