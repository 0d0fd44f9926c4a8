export { type Color, fade, mix, rgb } from './base/color.js';
export { inset, type Point, type Rect } from './base/rect.js';
export { WidgetId } from './base/widget-id.js';
export type { DrawCx } from './draw/draw-cx.js';
export type { Draw, TextOptions, TextStyle } from './draw/draw.js';
export type { Corners } from './draw/shapes.js';
export {
  type Colors,
  defineTheme,
  type FrameKind,
  type Sizes,
  type SliderState,
  type Theme,
  type ThemeDefinition,
} from './draw/theme.js';
export { Widget } from './element/widget.js';
export type { Radius, Tokens } from './tokens/tokens.js';
