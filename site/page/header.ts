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
  system.addEventListener('change', () => show(remembered()));
  button.addEventListener('click', () => show(remembered(button.ariaPressed === 'true' ? 'light' : 'dark')));
}

export function startHeader(): void {
  startScheme(document.querySelector('#site-scheme')!);
  const [menu, nav] = [document.querySelector('#site-menu')!, document.querySelector('nav')!];
  const showCurrent = (): void => {
    nav.scrollTop = (nav.querySelector<HTMLElement>('[aria-current]')?.offsetTop ?? 0) - nav.clientHeight / 2;
  };
  const setOpen = (open: boolean): void => {
    menu.ariaExpanded = String(open);
    showCurrent();
  };
  showCurrent();
  menu.addEventListener('click', () => setOpen(menu.ariaExpanded !== 'true'));
  addEventListener(
    'keydown',
    ({ key }) => key === 'Escape' && menu.ariaExpanded === 'true' && setOpen(false),
  );
}
