import { shareSurfaces } from '../../core/engine/share-surfaces.js';

export * from '../../core/index.js';

// An app's own subclass of `Widget` may be a container. The kit's widgets import core/index.ts, which does not do this.
shareSurfaces();
