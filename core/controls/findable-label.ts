import { css, unsafeCSS } from 'lit';
import { create } from '../base/dom.js';
import { singleton } from '../base/singleton.js';
import { LABEL_CLASS } from '../page/engine-parts.js';
import { controlFont } from './fonts.js';

export const findableLabel = unsafeCSS(`.${LABEL_CLASS}`);

/** For text that lies where a label is drawn. It shows only while find-in-page highlights it. */
export const inkless = css`
  overflow: clip;
  white-space: pre;
  -webkit-text-fill-color: transparent;
  /* A fixed colour keeps a change of the page's colour from repainting it. */
  color: CanvasText;
  forced-color-adjust: none;
  pointer-events: none;
`;

export const findableLabelStyles = css`
  ${findableLabel} {
    ${controlFont}
    ${inkless}
    display: block;
    font-size: 1em;
    max-height: 100%;
    text-align: start;
  }
`;

/** Labels are clones of one element, because clones share their list of attributes. */
class LabelTemplate {
  readonly element = create('span', { class: LABEL_CLASS, 'aria-hidden': 'true', hidden: 'until-found' });
}

/**
 * Keeps a drawn label as real text in `parent` too, for find-in-page. It is not laid out until it is found, and the
 * widget's styles then put it in its place.
 */
export function mirrorLabel(parent: ParentNode, label: string): void {
  let mirror = parent.lastElementChild;
  while (mirror && mirror.className !== LABEL_CLASS) mirror = mirror.previousElementSibling;
  if (!label) return mirror?.remove();
  if (mirror?.textContent === label) return;
  (mirror ?? parent.appendChild(singleton(LabelTemplate).element.cloneNode())).textContent = label;
}
