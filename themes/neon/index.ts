// Importing this puts the theme in the main bundle. Without it, the theme loads when a page first names it.
import { defineTheme } from '../../core/engine/define-theme.js';
import '../flat/index.js';
import { neon } from './neon.js';

defineTheme('neon', neon);
