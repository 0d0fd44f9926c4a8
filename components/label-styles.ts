import { css } from 'lit';

/** Sets real DOM text exactly as the drawn text is set, whatever the page's own text styles are. */
export const labelFont = css`
  font: 400 var(--_ui-font-size) / 1.25 var(--_ui-font-family);
  letter-spacing: normal;
  word-spacing: normal;
  text-indent: 0;
  text-transform: none;
  text-shadow: none;
  text-rendering: geometricPrecision;
`;
