import { provideOptionalCode } from '../optional-code.js';

export * from '../../core/index.js';

// The kit's widgets import core/index.ts, which does not do this.
provideOptionalCode();
