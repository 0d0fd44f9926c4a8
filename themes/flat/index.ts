import { DEFAULT_THEME, defineTheme, hasTheme } from '../../core/draw/theme.js';
import { flat } from './flat.js';

if (!hasTheme(DEFAULT_THEME)) defineTheme(DEFAULT_THEME, flat);
