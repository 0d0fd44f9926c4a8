/** Finds a part of an app by its id, also after the part has moved to another window. */
export type Part = <Found = HTMLElement>(id: string) => Found;

/** Fills `host` with an app's own markup, in which `data-icon` names one of `icons`. */
export function mount(host: HTMLElement, markup: string, icons: Record<string, string> = {}): Part {
  host.innerHTML = markup;
  for (const element of host.querySelectorAll<HTMLElement>('[data-icon]'))
    element.setAttribute('icon', icons[element.dataset.icon!]);
  const parts = new Map([...host.querySelectorAll('[id]')].map((element) => [element.id, element]));
  return <Found>(id: string) => parts.get(id) as Found;
}

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], 'style'>> & { style?: string },
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export const prefersStill = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

/** Lets F6 and Shift+F6 go to the first control of the next or previous region, which may be a hundred Tabs away. */
export function stepByF6(app: HTMLElement, regions: readonly Element[]): void {
  app.addEventListener('keydown', (event) => {
    if (event.key !== 'F6') return;
    event.preventDefault();
    const next = regions.findIndex((region) => region.matches(':focus-within')) + (event.shiftKey ? -1 : 1);
    const controls = 'ui-button, ui-curve, ui-knob, ui-plot, ui-select, ui-slider, ui-switch';
    regions
      .at(next % regions.length)!
      .querySelector<HTMLElement>(controls)!
      .focus();
  });
}
