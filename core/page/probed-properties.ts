/*
 * A widget's probe inherits these from the widget, so that their transitions tell of any change to the widget's own
 * style, whatever its cause.
 */

/** They decide whether the widget can share a surface. */
export const PAINT_PROPERTIES = (
  'background-color background-image opacity transform translate rotate scale filter backdrop-filter mix-blend-mode ' +
  'clip clip-path -webkit-mask-image box-shadow z-index overflow-x overflow-y content-visibility'
).split(' ');

/** They move the widget, its neighbours or its content, perhaps without resizing anything. */
export const PLACE_PROPERTIES =
  'position inset margin padding border-width border-style float clear order grid-area place-self vertical-align'.split(
    ' ',
  );

/** They move its children. Only a widget that holds others has a probe for these. */
export const FLOW_PROPERTIES =
  'display gap grid-template grid-auto-flow grid-auto-rows grid-auto-columns flex-flow place-content place-items columns'.split(
    ' ',
  );

/** They move its text, and are inherited anyway. */
export const TEXT_PROPERTIES =
  'font text-align text-indent line-height letter-spacing word-spacing white-space text-wrap text-transform'.split(
    ' ',
  );

/** Only read with the tokens. */
export const TOKEN_PROPERTIES = ['color', 'color-scheme', 'visibility', 'accent-color', 'border-radius'];

export type Effect = 'tokens' | 'paint' | 'layout';

/** What a change that a probe has heard can do. */
export function effectOf(property: string): Effect {
  if (property.endsWith('radius') || TOKEN_PROPERTIES.includes(property)) return 'tokens';
  return PAINT_PROPERTIES.includes(property) ? 'paint' : 'layout';
}
