import { deepActiveElement } from '../base/flat-tree.js';

const NO_TEXT = 'range checkbox radio button submit reset color file image'.split(' ');

export function isTextField(element: Element): element is HTMLInputElement | HTMLTextAreaElement {
  const { localName, type, isContentEditable } = element as HTMLInputElement;
  return localName === 'textarea' || (localName === 'input' && !NO_TEXT.includes(type)) || isContentEditable;
}

/** Whether a plain key would be typed. A number input moves focus to its field as the key arrives. */
export function isInField(event: KeyboardEvent): boolean {
  const target = event.composedPath()[0] as Element;
  const focused = target.ownerDocument && deepActiveElement(target.ownerDocument);
  return [target, focused].some(
    (each) => each?.localName && (isTextField(each) || each.localName === 'select'),
  );
}
