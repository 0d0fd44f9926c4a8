import { copy } from './copy.js';
import { runExample } from './run.js';

/** Milliseconds after the last key. */
const PAUSE = 350;

/** The page's errors are taken to come from the example that was edited last. */
let edited: HTMLElement | undefined;

function showError(message: string): void {
  edited?.querySelector(':scope > samp.error')?.remove();
  edited?.append(
    Object.assign(document.createElement('samp'), {
      className: 'error',
      role: 'status',
      textContent: message,
    }),
  );
}

function show(result: HTMLElement, source: string): void {
  edited = result;
  runExample(result, source);
}

/** Swaps the listing for a text field, or goes back to the listing and what it shows. */
function toggleEditor(example: Element, button: HTMLElement): void {
  const [listing, result] = [example.querySelector('pre')!, example.querySelector<HTMLElement>('.result')!];
  const open = example.querySelector('textarea');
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
    rows: listing.textContent.split('\n').length + 1,
    ariaLabel: 'Source of the example',
    spellcheck: false,
    autocapitalize: 'off',
  });
  let timer: number;
  field.addEventListener('input', () => {
    clearTimeout(timer);
    timer = window.setTimeout(() => field.isConnected && show(result, field.value), PAUSE);
  });
  listing.after(field);
  field.focus();
}

export function startExamples(): void {
  for (const example of document.querySelectorAll('.example'))
    runExample(example.querySelector('.result')!, example.querySelector('pre')!.textContent);
  addEventListener('error', ({ message }) => showError(message));
  addEventListener('unhandledrejection', ({ reason }) => showError(String(reason)));
  for (const button of document.querySelectorAll<HTMLElement>('.tools button')) {
    const block = button.closest('.code')!;
    button.addEventListener('click', () => {
      if (button.dataset.action === 'edit') toggleEditor(block.closest('.example')!, button);
      else
        void copy(block.querySelector('textarea')?.value ?? block.querySelector('pre')!.textContent, button);
    });
  }
}
