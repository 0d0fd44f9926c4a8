import { singleton } from '../core/base/singleton.js';
import { RangeEditorCode } from '../core/controls/range-editor-code.js';
import { RangeEditor } from '../core/controls/range-editor.js';
import { ImagePainter } from '../core/draw/image-painter.js';
import { TextDecorator } from '../core/draw/text-decorator.js';
import { ContentMirror } from '../core/element/content-mirror.js';
import { ScreenWatch } from '../core/element/screen-watch.js';
import { engine } from '../core/engine/engine.js';
import { shareSurfaces } from '../core/engine/share-surfaces.js';
import { Overlays } from '../core/surfaces/present/overlays.js';
import { flatPainters } from '../themes/flat/optional-painters.js';

/** Provides all that the kit's widgets bring only if they use it. An app's own widget or theme may use any of it. */
export function provideOptionalCode(): void {
  engine().optionalCode.provideAll({
    ContentMirror,
    flatPainters,
    ImagePainter,
    Overlays,
    ScreenWatch,
    TextDecorator,
  });
  shareSurfaces();
  singleton(RangeEditorCode).provide({ RangeEditor });
}
