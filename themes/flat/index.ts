import { defineFlat } from './define-flat.js';

defineFlat();
