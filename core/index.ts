export { type Color, contrast, fade, mix, rgb } from './base/color.js';
export { inset, type Point, type Rect } from './base/rect.js';
export { WidgetId } from './base/widget-id.js';
export { FormValue, type ValueRules } from './controls/form-value.js';
export { RangeControl } from './controls/range-control.js';
export { TextEditor, type TextEditorOptions } from './controls/text-editor.js';
export type { Colors, Sizes } from './draw/appearance.js';
export type { Corners } from './draw/corners.js';
export type { DrawCx } from './draw/draw-cx.js';
export type { Draw } from './draw/draw.js';
export type { Mesh } from './draw/fills/mesh.js';
export type { ImageOptions, ImageSource, NineSliceOptions } from './draw/image-options.js';
export type {
  Background,
  FillDirection,
  FrameKind,
  Mark,
  ProgressState,
  ScrollBarState,
  SelectionStyle,
  SliderState,
  ToggleState,
} from './draw/parts.js';
export type { Gradient } from './draw/shapes.js';
export type { NavState } from './draw/subject.js';
export type { TextEffect, TextOptions, TextStyle } from './draw/text.js';
export type { Theme, ThemeExtension } from './draw/theme.js';
export type { Edit } from './edits/edit.js';
export { attribute, type AttributeType, flag, keyword, number, text } from './element/attribute.js';
export { Control, type Problem } from './element/control.js';
export { type LocaleFont, setLocaleFonts } from './element/locale-fonts.js';
export { Widget } from './element/widget.js';
export { defineFont } from './engine/define-font.js';
export { defineTheme } from './engine/define-theme.js';
export { ShaderData } from './gl/shader-data.js';
export { Shader, type ShaderFallback, type ShaderOptions, type Uniform, type Uniforms } from './gl/shader.js';
export { drag, type DragHandlers, type DragOptions } from './input/drag.js';
export { commitEdits } from './input/open-edits.js';
export { loadStyles } from './styles/load-styles.js';
export type { FontDefinition } from './text/font-definition.js';
export type { TextRange } from './text/types.js';
export type { Radius, Tokens, Variant } from './tokens/tokens.js';
