import { copy } from './copy.js';
import { runExample } from './run.js';

/** Milliseconds after the last key. */
const PAUSE = 350;

/** The page's errors are taken to come from the example that was edited last. */
let edited: HTMLElement | undefined;

/** Chromium blames the call that added a script for the script's syntax errors. */
function showError(message: string): void {
  edited?.querySelector(':scope > samp.error')?.remove();
  edited?.append(
    Object.assign(document.createElement('samp'), {
      className: 'error',
      role: 'status',
      textContent: message.replace(/Failed to execute 'replaceChildren' on 'Element': /, ''),
    }),
  );
}

function show(result: HTMLElement, source: string): void {
  edited = result;
  runExample(result, source);
}

/** Swaps the listing for a text field, or goes back to the listing and what it shows. */
function toggleEditor(block: Element, button: HTMLElement): void {
  const [listing, result] = [block.querySelector('pre')!, block.previousElementSibling as HTMLElement];
  const open = block.querySelector('textarea');
  listing.hidden = !open;
  button.textContent = open ? 'Edit' : 'Reset';
  // Half-typed markup may show nothing, which would move the field under the user's hands.
  result.style.minHeight = open ? '' : getComputedStyle(result).height;
  if (open) {
    open.remove();
    return show(result, listing.textContent);
  }
  const field = Object.assign(document.createElement('textarea'), {
    value: listing.textContent,
    ariaLabel: 'Source of the example',
    spellcheck: false,
    autocapitalize: 'off',
  });
  // It only grows, and so never scrolls inside the page, however its lines wrap.
  const fit = (): void => void (field.style.height = `${field.scrollHeight}px`);
  let timer: number;
  field.addEventListener('input', () => {
    fit();
    clearTimeout(timer);
    timer = window.setTimeout(() => field.isConnected && show(result, field.value), PAUSE);
  });
  listing.after(field);
  fit();
  field.setSelectionRange(0, 0);
  field.focus({ preventScroll: true });
}

export function startExamples(): void {
  addEventListener('error', ({ message }) => showError(message));
  addEventListener('unhandledrejection', ({ reason }) => showError(String(reason)));
  for (const button of document.querySelectorAll<HTMLElement>('.tools button')) {
    const block = button.closest('.code')!;
    button.addEventListener('click', () => {
      if (button.dataset.action === 'edit') toggleEditor(block, button);
      else
        void copy(block.querySelector('textarea')?.value ?? block.querySelector('pre')!.textContent, button);
    });
  }
  // Last, since an example may have elements of the kinds that are looked for above.
  for (const block of document.querySelectorAll('.example > .code'))
    runExample(block.previousElementSibling!, block.querySelector('pre')!.textContent);
}
