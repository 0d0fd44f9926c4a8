// Containers first, so that the widgets inside them find their parents as they upgrade.
export { Stage } from './stage/index.js';
export { Panel } from './panel/index.js';
export { Button } from './button/index.js';
export { Slider } from './slider/index.js';
export { Text } from './text/index.js';
export { defineFont, defineTheme, type DrawCx, loadStyles, setLocaleFonts, Widget } from '../core/index.js';
