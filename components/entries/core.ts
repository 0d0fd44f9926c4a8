import { includeRangeEditor } from '../../core/controls/range-editor-code.js';
import { RangeEditor } from '../../core/controls/range-editor.js';
import { shareSurfaces } from '../../core/engine/share-surfaces.js';

export * from '../../core/index.js';

// The kit's widgets import core/index.ts, which does neither of these.
// An app's own subclass of `Widget` may be a container.
shareSurfaces();
// Its subclass of `RangeControl` may call `edit()` before any user has come near, and expect the field at once.
includeRangeEditor(RangeEditor);
