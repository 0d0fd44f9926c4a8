// Importing this puts the theme in the main bundle. Without it, the theme loads when a page first names it.
import { defineTheme } from '../../core/engine/define-theme.js';
import { defineFlat } from '../flat/define-flat.js';
import { neon } from './neon.js';

defineFlat();
defineTheme('neon', neon);
