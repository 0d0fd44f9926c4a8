/** index.html reads it too. */
const SCHEME_KEY = 'enamel-site-scheme';

/** Storage can be blocked, and then the choice lasts for one page. */
function remembered(scheme?: string): string | null {
  try {
    if (scheme) localStorage.setItem(SCHEME_KEY, scheme);
    return localStorage.getItem(SCHEME_KEY);
  } catch {
    return scheme ?? null;
  }
}

function startScheme(button: HTMLElement): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const show = (chosen: string | null): void => {
    document.documentElement.style.colorScheme = chosen ?? '';
    button.ariaPressed = String(chosen ? chosen === 'dark' : system.matches);
  };
  show(remembered());
  system.addEventListener('change', () => show(document.documentElement.style.colorScheme || null));
  // It may have been switched in another tab, or on the page that Back has left.
  for (const type of ['storage', 'pageshow']) addEventListener(type, () => show(remembered()));
  button.addEventListener('click', () => show(remembered(button.ariaPressed === 'true' ? 'light' : 'dark')));
}

function startMenu(button: HTMLElement, nav: HTMLElement): void {
  const isOpen = (): boolean => button.ariaExpanded === 'true';
  const showCurrent = (): void => {
    nav.scrollTop = (nav.querySelector<HTMLElement>('[aria-current]')?.offsetTop ?? 0) - nav.clientHeight / 2;
  };
  const close = (): void => void (button.ariaExpanded = 'false');
  showCurrent();
  button.addEventListener('click', () => {
    button.ariaExpanded = String(!isOpen());
    showCurrent();
  });
  // Also for a link to this page, and so that Back does not return to an open menu.
  nav.addEventListener('click', ({ target }) => (target as Element).closest('a') && close());
  for (const type of ['pointerdown', 'focusin'])
    addEventListener(
      type,
      (event) => event.composedPath().some((each) => each === nav || each === button) || close(),
      true,
    );
  addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape' || !isOpen()) return;
    close();
    button.focus();
  });
}

export function startHeader(): void {
  startScheme(document.querySelector('#site-scheme')!);
  startMenu(document.querySelector('#site-menu')!, document.querySelector('nav')!);
}
