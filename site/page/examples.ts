import { copy } from './copy.js';
import { draftOf, keepDraft, mayHaveHung, noteRun, watchLeaving } from './drafts.js';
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
  noteRun();
  runExample(result, source);
}

const partsOf = (block: Element): Record<'result' | 'listing' | 'button', HTMLElement> => ({
  result: block.previousElementSibling as HTMLElement,
  listing: block.querySelector('pre')!,
  button: block.querySelector<HTMLElement>('[data-action=edit]')!,
});

/** Swaps the listing for a text field that holds `text`. */
function openEditor(block: Element, text: string): HTMLTextAreaElement {
  const { result, listing, button } = partsOf(block);
  listing.hidden = true;
  button.textContent = 'Reset';
  // Half-typed markup may show nothing, which would move the field under the user's hands.
  result.style.minHeight = getComputedStyle(result).height;
  const field = Object.assign(document.createElement('textarea'), {
    value: text,
    ariaLabel: 'Source of the example',
    spellcheck: false,
    autocapitalize: 'off',
  });
  // It only grows, and so never scrolls inside the page, however its lines wrap.
  const fit = (): void => void (field.style.height = `${field.scrollHeight}px`);
  let timer: number;
  field.addEventListener('input', () => {
    fit();
    keepDraft(listing.textContent, field.value);
    clearTimeout(timer);
    timer = window.setTimeout(() => field.isConnected && show(result, field.value), PAUSE);
  });
  listing.after(field);
  fit();
  field.setSelectionRange(0, 0);
  return field;
}

/** Goes back to the listing and what it shows. */
function closeEditor(block: Element, field: HTMLTextAreaElement): void {
  const { result, listing, button } = partsOf(block);
  field.remove();
  listing.hidden = false;
  button.textContent = 'Edit';
  result.style.minHeight = '';
  keepDraft(listing.textContent, listing.textContent);
  if (field.value !== listing.textContent) offerUndo(block, field.value);
  show(result, listing.textContent);
}

/** Adds a button that brings back the text that Reset has discarded. */
function offerUndo(block: Element, text: string): void {
  const { result, listing, button } = partsOf(block);
  const undo = Object.assign(document.createElement('button'), { type: 'button', textContent: 'Undo reset' });
  undo.dataset.action = 'undo';
  undo.addEventListener('click', () => {
    const open = block.querySelector('textarea');
    // What was typed since the reset is offered in its turn.
    if (open) closeEditor(block, open);
    undo.remove();
    openEditor(block, text).focus({ preventScroll: true });
    keepDraft(listing.textContent, text);
    show(result, text);
  });
  block.querySelector('[data-action=undo]')?.remove();
  button.before(undo);
}

function toggleEditor(block: Element, { detail: clicks }: MouseEvent): void {
  const field = block.querySelector('textarea');
  // The first click of a double click has turned Edit into Reset, or back.
  if (clicks > 1) field?.focus({ preventScroll: true });
  else if (field) closeEditor(block, field);
  else openEditor(block, partsOf(block).listing.textContent).focus({ preventScroll: true });
}

/** Runs an example, from its draft if it has one. */
function startExample(block: Element, holdsDraft: boolean): void {
  const { result, listing } = partsOf(block);
  const draft = draftOf(listing.textContent);
  if (draft === null) return runExample(result, listing.textContent);
  openEditor(block, draft);
  if (!holdsDraft) return show(result, draft);
  edited = result;
  showError('The page stopped while an edit was running. Your edit is below, and runs when you change it.');
}

export function startExamples(): void {
  addEventListener('error', ({ message }) => showError(message));
  addEventListener('unhandledrejection', ({ reason }) => showError(String(reason)));
  watchLeaving();
  for (const button of document.querySelectorAll<HTMLElement>('.tools button')) {
    const block = button.closest('.code')!;
    button.addEventListener('click', (event) => {
      if (button.dataset.action === 'edit') toggleEditor(block, event);
      else
        void copy(block.querySelector('textarea')?.value ?? block.querySelector('pre')!.textContent, button);
    });
  }
  const holdsDrafts = mayHaveHung();
  // Last, since an example may have elements of the kinds that are looked for above.
  for (const block of document.querySelectorAll('.example > .code')) startExample(block, holdsDrafts);
}
