/** In `sessionStorage`, which lasts as long as the tab. A draft is plain text. */
const PREFIX = `enamel-draft-v1 ${location.pathname}`;
/** Is there from the first run of an edit until the page is left, which a page that has hung never is. */
const RUNNING = `${PREFIX} running`;

/** Drafts that storage has refused. */
const unsaved = new Set<string>();

function read(key: string): string | null {
  try {
    return sessionStorage.getItem(key);
  } catch {
    return null;
  }
}

/** Removes the key for `null`. Returns false if storage is blocked or full. */
function write(key: string, text: string | null): boolean {
  try {
    if (text === null) sessionStorage.removeItem(key);
    else sessionStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

/** A draft is kept under its example's source, so it never lands on another example after the manual has changed. */
export const draftOf = (source: string): string | null => read(`${PREFIX} ${source}`);

export function keepDraft(source: string, text: string): void {
  const isEdited = text !== source;
  if (write(`${PREFIX} ${source}`, isEdited ? text : null) || !isEdited) unsaved.delete(source);
  else unsaved.add(source);
}

export const noteRun = (): void => void write(RUNNING, '');

/** Whether an edit may have hung this page before it was loaded again. */
export const mayHaveHung = (): boolean => read(RUNNING) !== null;

export function watchLeaving(): void {
  addEventListener('pagehide', () => write(RUNNING, null));
  addEventListener('beforeunload', (event) => unsaved.size > 0 && event.preventDefault());
}
