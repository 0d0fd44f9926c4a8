/*
 * No observer reports a change of computed style. So each widget has a probe: a hidden child that inherits the
 * properties below and has a transition on each. Its `transitionrun` events report any change, whatever the cause.
 */

/** These decide whether the widget can share a surface. */
export const PAINT_PROPERTIES = (
  'background-color background-image opacity transform translate rotate scale filter backdrop-filter mix-blend-mode ' +
  'clip clip-path -webkit-mask-image box-shadow z-index overflow-x overflow-y content-visibility'
).split(' ');

/** These move the widget, its neighbours or its content, perhaps without resizing anything. */
export const PLACE_PROPERTIES =
  'position inset margin padding border-width border-style float clear order grid-area place-self vertical-align'.split(
    ' ',
  );

/** These move the widget's children. Only a widget that holds others has a probe for these. */
export const FLOW_PROPERTIES =
  'display gap grid-template grid-auto-flow grid-auto-rows grid-auto-columns flex-flow place-content place-items columns'.split(
    ' ',
  );

/** These move the widget's text, and are inherited anyway. */
export const TEXT_PROPERTIES =
  'font text-align text-indent line-height letter-spacing word-spacing white-space text-wrap text-transform'.split(
    ' ',
  );

/** These move nothing, and are read along with the tokens. */
export const TOKEN_PROPERTIES = ['color', 'color-scheme', 'visibility', 'accent-color', 'border-radius'];

export type Effect = 'tokens' | 'paint' | 'layout';

/** What a change of `property` can affect. */
export function effectOf(property: string): Effect {
  if (property.startsWith('--') || property.endsWith('radius') || TOKEN_PROPERTIES.includes(property))
    return 'tokens';
  return PAINT_PROPERTIES.includes(property) ? 'paint' : 'layout';
}
