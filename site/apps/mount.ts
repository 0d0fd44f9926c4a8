/** Fills `host` with an app's own markup, and returns a way to find its parts by id. */
export function mount(host: HTMLElement, markup: string): <Found = HTMLElement>(id: string) => Found {
  host.innerHTML = markup;
  return <Found>(id: string) => host.querySelector(`#${id}`) as Found;
}

export const prefersStill = matchMedia('(prefers-reduced-motion: reduce)').matches;
