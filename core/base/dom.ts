import { home } from './windows.js';

type ElementOf<Tag> = Tag extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Tag] : HTMLElement;

/** Makes an element, in the one document that knows the kit's tags. It can then go into any. */
export function create<Tag extends string>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): ElementOf<Tag> {
  const element = home.document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element as ElementOf<Tag>;
}

/** Setting a style to the value that it has still wakes observers. */
export function setStyle(element: HTMLElement, name: string, value: string): void {
  if (element.style.getPropertyValue(name) !== value) element.style.setProperty(name, value);
}

export function isRtl(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** The four lengths of a computed shorthand such as `padding`, clockwise from the top. */
export function sidesOf(shorthand: string): [number, number, number, number] {
  if (shorthand === '0px') return [0, 0, 0, 0];
  const [top, right = top, bottom = top, left = right] = shorthand
    .split(' ')
    .map((side) => parseFloat(side) || 0);
  return [top, right, bottom, left];
}

/** Older Chromium throws if the popover's window has closed, even when it is hidden already. */
export function hidePopover(popover: HTMLElement): void {
  if (popover.ownerDocument.defaultView && popover.matches(':popover-open')) popover.hidePopover();
}

/** Returns whether the size has changed. Setting one wipes the canvas, even when it is the size that it has. */
export function resizeCanvas(canvas: HTMLCanvasElement, width: number, height: number): boolean {
  const isResized = canvas.width !== width || canvas.height !== height;
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
  return isResized;
}
