import { singleton } from '../../core/base/singleton.js';
import { ContentMirror } from '../../core/element/content-mirror.js';
import { MirrorCode } from '../../core/element/mirror-code.js';
import { useInlineFont } from './inline-font.js';

/** Call before defining a tag that draws with `cx.content()`, so that it downloads nothing for its first drawing. */
export function useSlottedText(): void {
  singleton(MirrorCode).provide({ ContentMirror });
  useInlineFont();
}
